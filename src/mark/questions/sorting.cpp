#include "mark/questions/sorting.hpp"

#include <set>

#include "mark/questions/sections.hpp"
#include "mark/sheet/headings.hpp"

namespace fftrace {
namespace {

/// A section, marked against each question when that is first asked for.
class SectionTrial {
 public:
  SectionTrial(const Section& section, const HomeworkMarker& marker)
      : section_(section), marker_(marker), marks_(marker.size()) {}

  const Marks& as(std::size_t question) {
    if (!marks_[question]) marks_[question] = marker_[question].mark(section_.lines);
    return *marks_[question];
  }
  Share share_for(std::size_t question) { return {question, section_.lines, as(question)}; }

  template <class Test>
  std::vector<std::size_t> questions_where(Test test) {
    std::vector<std::size_t> questions;
    for (std::size_t k = 0; k < marks_.size(); ++k) {
      if (test(as(k))) questions.push_back(k);
    }
    return questions;
  }

  /// Those with a right value in it, the one with most first.
  std::vector<std::size_t> questions_shown() {
    auto shown = questions_where([](const Marks& marks) { return right_fields(marks) > 0; });
    std::stable_sort(shown.begin(), shown.end(), [&](std::size_t a, std::size_t b) {
      return right_fields(as(a)) > right_fields(as(b));
    });
    return shown;
  }

  /// A date or a student's number is no work.
  bool has_work() {
    const auto is_work = [](const FieldMark& field) {
      return field.verdict != Verdict::blank && field.label != "size";
    };
    const bool has_digits = any_of(section_.lines, [](const SheetLine& line) {
      return any_of(line.text, is_digit) && !line.text.starts_with("# ");
    });
    return has_digits && !questions_where([&](const Marks& marks) {
                            return marks.has_spare_values || any_of(marks.fields, is_work);
                          }).empty();
  }

  [[nodiscard]] std::size_t first_line() const {
    for (const SheetLine& line : section_.lines) {
      if (any_of(line.text, is_digit)) return line.number;
    }
    return 0;
  }

 private:
  const Section& section_;
  const HomeworkMarker& marker_;
  std::vector<std::optional<Marks>> marks_;
};

bool is_understood(const Marks& marks) { return marks.answers() > 0 && marks.doubts.empty(); }

double total_score(const SortedFile& file) {
  double total = 0;
  for (const Share& share : file.shares) total += share.marks.score();
  return total;
}

class Sorter {
 public:
  Sorter(const HomeworkMarker& marker, std::optional<std::size_t> named)
      : marker_(marker), homework_(marker.homework()), named_(named) {}

  SortedFile sort(const SheetLines& lines) {
    SortedFile file;
    for (const Section& section : cut_at_headings(lines, homework_)) {
      if (is_foreign(section.exercise)) {
        file.other_exercise = section.exercise;
      } else {
        take(section, file);
      }
    }
    return joined_by_question(std::move(file));
  }

 private:
  [[nodiscard]] bool is_foreign(const std::string& id) const {
    return !id.empty() && !is_same_id(id, homework_.id) && !is_same_id(id, homework_.title) &&
           !any_of(homework_.questions,
                   [&](const Exercise& one) { return is_same_id(id, one.id); });
  }

  [[nodiscard]] std::optional<std::size_t> numbered(const Section& section) const {
    const bool exists = section.number > 0U && section.number <= marker_.size();
    return exists ? std::optional(*section.number - 1) : std::nullopt;
  }

  /// The one question that it says it is, by its heading or by an id.
  [[nodiscard]] std::optional<std::size_t> claimed_by(const Section& section) const {
    if (section.number) return section.is_firm ? numbered(section) : std::nullopt;
    const auto has_id = [&](const Exercise& one) { return is_same_id(section.exercise, one.id); };
    const std::vector<Exercise>& questions = homework_.questions;
    if (is_same_id(section.exercise, homework_.id) ||
        std::count_if(questions.begin(), questions.end(), has_id) != 1)
      return std::nullopt;
    return std::find_if(questions.begin(), questions.end(), has_id) - questions.begin();
  }

  void take(const Section& section, SortedFile& file) const {
    SectionTrial trial(section, marker_);
    const auto claimed = claimed_by(section);
    if (!claimed && !trial.has_work()) return;
    if (claimed && homework_.questions[*claimed].is_only_written())
      return file.shares.push_back(trial.share_for(*claimed));
    const auto hinted = numbered(section) ? numbered(section)
                        : section.number  ? std::nullopt
                                          : named_;
    const auto likely = claimed ? claimed : hinted;
    const bool is_plain = likely && !trial.as(*likely).has_spare_values &&
                          (claimed || evidence_in(trial.as(*likely)) == Evidence::clear);
    if (!is_plain && take_in_parts(section, likely, file)) return;
    if (claimed) return take_as_claimed(trial, *claimed, file);
    if (is_plain && right_fields(trial.as(*likely)) > 1)
      return file.shares.push_back(trial.share_for(*likely));
    take_unclaimed(trial, hinted, file);
  }

  static void take_as_claimed(SectionTrial& trial, std::size_t question, SortedFile& file) {
    Share share = trial.share_for(question);
    if (may_have_other_numbers(share.marks) && share.marks.answers() > 0) {
      const std::vector<std::size_t> shown = trial.questions_shown();
      if (!shown.empty() && right_fields(trial.as(shown[0])) > right_fields(share.marks)) {
        // Neither it nor its follow-through may count, for it says one thing and is another.
        return file.strays.push_back(
            fmt::format("what is headed as question {}, on line {}, has the numbers of question {}",
                        question + 1, trial.first_line(), shown[0] + 1));
      }
    }
    file.shares.push_back(std::move(share));
  }

  static void take_unclaimed(SectionTrial& trial, std::optional<std::size_t> hinted,
                             SortedFile& file) {
    const std::vector<std::size_t> shown = trial.questions_shown();
    if (shown.size() > 1 && trial.as(shown[0]).has_spare_values) {
      for (const std::size_t question : shown) {
        Marks& marks = file.shares.emplace_back(trial.share_for(question)).marks;
        if (!marks.is_full()) marks.doubts = {"its lines cannot be told from another question's"};
      }
    } else {
      take_as_one(trial, hinted, file);
    }
  }

  static void take_as_one(SectionTrial& trial, std::optional<std::size_t> hinted,
                          SortedFile& file) {
    if (const auto question = question_of(trial, hinted))
      return file.shares.push_back(trial.share_for(*question));
    file.strays.push_back(
        fmt::format("nothing shows which question line {} answers", trial.first_line()));
  }

  /// Right values speak first, then a hint, then a known mistake, and last the labels alone.
  static std::optional<std::size_t> question_of(SectionTrial& trial,
                                                std::optional<std::size_t> hinted) {
    if (const std::vector<std::size_t> shown = trial.questions_shown(); !shown.empty()) {
      const auto is_as_good = [&](std::size_t question) {
        return right_fields(trial.as(question)) == right_fields(trial.as(shown[0]));
      };
      if (hinted && is_as_good(*hinted)) return hinted;
      return shown.size() == 1 || !is_as_good(shown[1]) ? std::optional(shown[0]) : std::nullopt;
    }
    if (hinted && is_understood(trial.as(*hinted))) return hinted;
    const auto explained = trial.questions_where([](const Marks& marks) {
      return is_understood(marks) && evidence_in(marks) == Evidence::faint;
    });
    if (explained.size() == 1) return explained[0];
    const auto fitting = trial.questions_where(is_understood);
    return fitting.size() == 1 ? std::optional(fitting[0]) : std::nullopt;
  }

  /// Tries the ways to cut a section, and takes the best of those that find several questions.
  bool take_in_parts(const Section& section, std::optional<std::size_t> likely,
                     SortedFile& file) const {
    std::optional<SortedFile> best;
    for (const std::vector<Section>& cut : guessed_cuts(section.lines, marker_)) {
      SortedFile parts;
      for (const Section& part : cut) {
        SectionTrial trial(part, marker_);
        if (trial.has_work())
          take_as_one(trial, &part == cut.data() ? likely : numbered(part), parts);
      }
      parts = joined_by_question(std::move(parts));
      if (parts.shares.size() > 1 && (!best || merit_of(parts) > merit_of(*best)))
        best = std::move(parts);
    }
    if (!best) return false;
    std::move(best->shares.begin(), best->shares.end(), std::back_inserter(file.shares));
    file.strays.insert(file.strays.end(), best->strays.begin(), best->strays.end());
    return true;
  }

  /// The fewer loose ends, the better; then the higher score.
  static std::pair<std::ptrdiff_t, double> merit_of(const SortedFile& file) {
    const auto is_loose = [](const Share& share) {
      return !share.marks.doubts.empty() || share.marks.has_spare_values;
    };
    return {
        -std::ssize(file.strays) - std::count_if(file.shares.begin(), file.shares.end(), is_loose),
        total_score(file)};
  }

  /// A question that is taken up again further down is marked as one sheet.
  [[nodiscard]] SortedFile joined_by_question(SortedFile file) const {
    std::map<std::size_t, Share> shares;
    std::set<std::size_t> joined_up;
    for (Share& share : file.shares) {
      Share& whole = shares[share.question];
      if (!whole.marks.has_values) {
        whole = std::move(share);
      } else if (share.marks.has_values) {
        whole.lines.emplace_back();
        whole.lines.insert(whole.lines.end(), share.lines.begin(), share.lines.end());
        joined_up.insert(share.question);
      }
    }
    file.shares.clear();
    for (auto& [question, share] : shares) {
      if (joined_up.contains(question)) share.marks = marker_[question].mark(share.lines);
      file.shares.push_back(std::move(share));
    }
    return file;
  }

  const HomeworkMarker& marker_;
  const Homework& homework_;
  std::optional<std::size_t> named_;  // the question that the file's name suggests
};

std::optional<std::size_t> question_named_by(std::string_view stem, const Homework& homework) {
  for (std::size_t k = 0; k < homework.questions.size(); ++k) {
    if (is_same_id(stem, homework.questions[k].id)) return k;
  }
  const auto number = question_in_name(stem);
  return number > 0U && number <= homework.questions.size() ? std::optional(*number - 1)
                                                            : std::nullopt;
}

}  // namespace

SortedFile sort_for_homework(const SheetLines& lines, std::string_view stem,
                             const HomeworkMarker& marker) {
  return Sorter(marker, question_named_by(stem, marker.homework())).sort(lines);
}

}  // namespace fftrace
