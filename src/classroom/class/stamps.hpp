#pragma once

#include "classroom/platform/hand_in.hpp"
#include "mark/exercise/homework.hpp"

// Short texts that change when a question or a hand-in does. They are saved with marks and answers,
// so what they are made from may never change.
namespace fftrace {

/// Of the numbers that one student is given, which is all that their answers depend on.
std::string numbers_stamp(const Assignment& assignment);

/// Of what each question sets, asks and is worth, with a dot between questions. Titles, words and
/// hints do not count. Nor do a rubric's points, but each of its lines adds a dash and a stamp.
std::string questions_stamp(const Homework& homework);

/// Of the bytes of those files that have one of these names, in any order.
std::string files_stamp(const std::vector<HandedFile>& files,
                        const std::vector<std::string>& names);

/// What a mark by hand was given for: "QUESTIONS:FILES". A part that is not known is empty.
std::string work_stamp(const std::string& questions, const std::string& files);

struct WorkChange {
  std::string whole = {};                   ///< What has changed for every question, if anything.
  std::vector<std::size_t> questions = {};  ///< By index.

  /// "question 2 has changed"; none if nothing has.
  [[nodiscard]] std::optional<std::string> in_words() const;
};

/// Between the work that a mark was given for, and the work that there is now.
WorkChange change_since(std::string_view marked_on, std::string_view now);

}  // namespace fftrace
