#pragma once

#include "classroom/platform/hand_in.hpp"
#include "mark/exercise/homework.hpp"

// Short texts that change when a question or a hand-in does. They are saved with marks and answers,
// so what they are made from may never change.
namespace fftrace {

/// Of the numbers that one student is given, which is all that their answers depend on.
std::string numbers_stamp(const Assignment& assignment);

/// Of what each question sets, asks and is worth, with a dot between questions. Titles, words and
/// hints do not count.
std::string questions_stamp(const Homework& homework);

/// Of the bytes of those files that have one of these names, in any order.
std::string files_stamp(const std::vector<HandedFile>& files,
                        const std::vector<std::string>& names);

/// What a mark by hand was given for: "QUESTIONS:FILES". A part that is not known is empty.
std::string work_stamp(const std::string& questions, const std::string& files);

/// "question 2 has changed", if the mark was not given for the work that there is now.
std::optional<std::string> change_since(std::string_view marked_on, std::string_view now);

}  // namespace fftrace
