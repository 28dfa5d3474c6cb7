#include "classroom/class/student_work.hpp"

#include "mark/questions/sorting.hpp"
#include "mark/sheet/characters.hpp"

namespace fftrace {
namespace {

/// Whether code, with its spaces taken out, has a line such as "even=(0,-15)".
bool gives_numbers_to(const std::string& label, std::string_view code) {
  return any_of(split(code, '\n'), [&](std::string_view line) {
    const std::size_t at = line.find(label + "=");
    if (at == std::string_view::npos || !contains(line, ",")) return false;
    const std::size_t first = line.find_first_not_of("([-", at + label.size() + 1);
    return first < line.size() && is_digit(line[first]);
  });
}

/// Such as "ran out of time" under a heading. More words, or any number, may be an answer.
bool says_next_to_nothing(const SheetLines& lines) {
  constexpr std::size_t most_words = 12;
  std::size_t words = 0;
  for (const SheetLine& line : lines) {
    if (any_of(line.text, is_digit) || has_word(line.text, "see attached photo paper scan same"))
      return false;
    words += words_in(line.text).size();
  }
  return words <= most_words;
}

/// A file that sends one question to a person needs no note under the others.
void drop_repeated_notes(std::vector<Work>& works) {
  for (const Work& doubted : works) {
    if (doubted.status == Status::marked) continue;
    for (Work& work : works) std::erase(work.notes, doubted.why_not_marked());
  }
}

class WorkPile {
 public:
  WorkPile(const HomeworkMarker& marker, const ProgramWorks& programs)
      : marker_(marker), programs_(programs), by_question_(marker.size()) {}

  void add(const OpenedFile& file) {
    if (first_file_ == nullptr) first_file_ = &file;
    if (file.code) code_.push_back(&file);
    if (file.code && file.lines.empty()) return;
    if (file.status != Status::marked)
      return left_over_.push_back({&file, file.status, file.reason});
    try {
      const auto sort = is_numbered() ? sort_for_homework : sort_for_exercise;
      add(file, sort(file.lines, stem_of(file.arrival.own_name), marker_));
    } catch (const std::exception& error) {
      left_over_.push_back({&file, Status::manual, "marking failed: " + reason_from(error)});
    }
  }

  std::vector<Work> choose() {
    std::vector<Work> chosen;
    for (std::size_t question = 0; question < marker_.size(); ++question) {
      if (programs_.contains(question)) {
        chosen.push_back(programs_.at(question));
        continue;
      }
      std::vector<Work> works = std::move(by_question_[question]);
      if (is_only_written(question)) {
        chosen.push_back(only_words(works));
        continue;
      }
      works.insert(works.end(), left_over_.begin(), left_over_.end());
      chosen.push_back(works.empty() ? nothing_for(question) : choose_work(std::move(works)));
    }
    if (!is_numbered()) return chosen;
    for (std::size_t question = 0; question < chosen.size(); ++question) {
      if (!programs_.contains(question) && !is_only_written(question))
        doubt_what_is_missing(chosen[question], chosen);
    }
    drop_repeated_notes(chosen);
    return chosen;
  }

 private:
  [[nodiscard]] bool is_numbered() const { return marker_.homework().is_numbered; }

  [[nodiscard]] bool is_only_written(std::size_t question) const {
    return marker_.homework().questions[question].is_only_written();
  }

  /// There are no values to doubt in it, but it may hold another question's.
  [[nodiscard]] Work only_words(const std::vector<Work>& works) const {
    Work words{!works.empty() ? works[0].file : first_file_};
    words.lines = {{"", 0}};  // so that its file counts among those that were marked
    words.marks.has_spare_values =
        any_of(works, [](const Work& one) { return one.marks.has_spare_values; });
    return words;
  }

  void add(const OpenedFile& file, SortedFile sorted) {
    if (any_file_ == nullptr || file.arrival.attempt > any_file_->arrival.attempt)
      any_file_ = &file;
    for (Share& share : sorted.shares) {
      if (programs_.contains(share.question) && share.marks.has_spare_values && is_numbered())
        sorted.strays.push_back(fmt::format(
            "there are values under question {}, which asks for a program", share.question + 1));
      Work work{&file, Status::marked, "", std::move(share.lines), std::move(share.marks)};
      if (is_numbered() && work.marks.answers() == 0 && says_next_to_nothing(work.lines)) {
        work.marks.has_values = true;
        work.marks.doubts.clear();
      }
      if (!is_only_written(share.question)) settle_status(work);
      by_question_[share.question].push_back(std::move(work));
    }
    for (const std::string& stray : sorted.strays) {
      left_over_.push_back({&file, Status::manual, stray});
      strays_.push_back(left_over_.back());
    }
    if (!sorted.other_exercise.empty()) {
      const std::string reason = fmt::format("{} says that it is for the exercise {}",
                                             sorted.shares.empty() ? "it" : "a part of it",
                                             in_quotes(sorted.other_exercise));
      left_over_.push_back({&file, Status::manual, reason, {}, {}, {}, true});
    } else if (sorted.shares.empty() && sorted.strays.empty() && !file.code) {
      settle_status(left_over_.emplace_back(Work{&file}));
    }
  }

  [[nodiscard]] Work nothing_for(std::size_t question) const {
    Work work{any_file_ != nullptr ? any_file_ : code_.at(0),
              Status::marked,
              "",
              {},
              marker_[question].mark({})};
    const auto names_it = [&](const OpenedFile* file) {
      const std::string text = replaced(lowercase(*file->code), " ", "");
      const auto has_number = [&](const char* word) {
        return contains(text, fmt::format("{}{}", word, question + 1));
      };
      const auto has_values = [&](const std::string& label) {
        return gives_numbers_to(label, text);
      };
      return any_of(std::array{"question", "#q", "%q", "//q", "problem"}, has_number) ||
             any_of(marker_[question].assignment().labels(), has_values);
    };
    if (any_of(code_, names_it)) {
      work.withhold(Status::manual, "its answer may be among the code");
    } else {
      work.notes.emplace_back("nothing was handed in");
    }
    return work;
  }

  /// No points are lost while work that might earn them lies unplaced, or under another heading.
  void doubt_what_is_missing(Work& work, const std::vector<Work>& all) const {
    if (work.marks.is_full()) return;
    for (const Work& stray : strays_) std::erase(work.notes, stray.why_not_marked());
    if (work.status != Status::marked) return;
    if (!strays_.empty()) {
      return work.withhold(Status::manual,
                           fmt::format("in {}, {}", strays_[0].file_name(), strays_[0].reason));
    }
    for (std::size_t k = 0; k < all.size(); ++k) {
      if (&all[k] == &work || !all[k].marks.has_spare_values ||
          work.marks.answers() == work.marks.fields.size())
        continue;
      return work.withhold(Status::manual,
                           fmt::format("what it lacks may stand under question {}", k + 1));
    }
  }

  const HomeworkMarker& marker_;
  const ProgramWorks& programs_;
  std::vector<const OpenedFile*> code_;
  std::vector<std::vector<Work>> by_question_;
  std::vector<Work> left_over_;  // what is no one question's
  std::vector<Work> strays_;     // those of them that have values
  const OpenedFile* first_file_ = nullptr;
  const OpenedFile* any_file_ = nullptr;  // of the latest attempt that has text
};

}  // namespace

std::vector<Work> work_for_each_question(const std::vector<OpenedFile>& files,
                                         const HomeworkMarker& marker,
                                         const ProgramWorks& programs) {
  WorkPile pile(marker, programs);
  for (const OpenedFile& file : files) pile.add(file);
  return pile.choose();
}

}  // namespace fftrace
