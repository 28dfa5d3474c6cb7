#include "classroom/class/question_mark.hpp"

#include <set>

#include "classroom/platform/table_file.hpp"

namespace fftrace {
namespace {

std::vector<std::string> clauses_of(std::string_view cell) {
  std::vector<std::string> clauses;
  for (const std::string_view clause : split(cell, ';')) {
    if (!trimmed(clause).empty()) clauses.emplace_back(trimmed(clause));
  }
  return clauses;
}

/// From "1 3" or "none".
std::vector<bool> ticks_in(const std::string& list, std::size_t lines) {
  if (lines == 0) refuse("this question has no rubric");
  std::vector<bool> ticks(lines);
  const std::string numbers = list == "none" ? "" : replaced(list, ",", " ");
  for (const std::string_view word : split(numbers, ' ')) {
    if (word.empty()) continue;
    const std::size_t line = whole_number(word).value_or(0);
    if (line == 0 || line > lines)
      refuse("the rubric has lines 1 to {}, and no line {}", lines, in_quotes(word));
    ticks[line - 1] = true;
  }
  return ticks;
}

Difference difference_in(const std::string& clause) {
  if (const std::size_t equals = clause.find('='); equals != std::string::npos) {
    return {lowercase(trimmed(clause.substr(0, equals))), Difference::Kind::value,
            std::string(trimmed(clause.substr(equals + 1)))};
  }
  const std::string words = lowercase(clause);
  if (!words.ends_with(" wrong") && !words.ends_with(" blank")) {
    refuse(
        "{} is not understood; write points, 'right', 'blank', 'as read', 'rubric 1 3', "
        "'mistake sign', 'result[2] = 5' or 'result[2] wrong'",
        in_quotes(clause));
  }
  return {std::string(trimmed(words.substr(0, words.rfind(' ')))),
          words.ends_with("wrong") ? Difference::Kind::wrong : Difference::Kind::blank};
}

class QuestionMarkReader {
 public:
  explicit QuestionMarkReader(const Assignment& assignment)
      : assignment_(assignment), lines_(assignment.exercise.written.rubric.size()) {}

  QuestionMark read(std::string_view cell) {
    for (const std::string& clause : clauses_of(cell)) add(clause, lowercase(clause));
    if (mark_.differences.empty()) return mark_;
    if (assignment_.asked.empty()) refuse("this question has no values to differ in");
    say_of_values(QuestionMark::Source::entered);
    return mark_;
  }

 private:
  void add(const std::string& clause, const std::string& words) {
    if (words == "draft") {
      mark_.is_draft = true;
    } else if (is_one_of(words, {"right", "blank"})) {
      add_whole_verdict(words == "right");
    } else if (words == "values right") {
      say_of_values(QuestionMark::Source::entered);
    } else if (words == "as read") {
      say_of_values(QuestionMark::Source::as_read);
    } else if (words.starts_with("rubric ")) {
      if (std::exchange(has_listed_ticks_, true)) refuse("it has 'rubric' twice");
      mark_.ticks = ticks_in(words.substr(words.find(' ') + 1), lines_);
    } else if (words.starts_with("mistake ")) {
      mark_.differences.mistakes.emplace_back(trimmed(words.substr(words.find(' '))));
    } else if (!is_letter(words[0])) {
      if (mark_.points) refuse("it has points twice");
      mark_.points = typed_score(clause, assignment_.max_score());
    } else {
      mark_.differences.places.push_back(difference_in(clause));
    }
  }

  void add_whole_verdict(bool is_right) {
    say_of_values(QuestionMark::Source::entered);
    if (lines_ > 0 && !mark_.ticks) mark_.ticks = std::vector(lines_, is_right);
    if (is_right) return;
    for (const std::size_t index : assignment_.asked)
      mark_.differences.places.push_back(
          {assignment_.fields[index].label, Difference::Kind::blank});
    mark_.is_blank = true;
  }

  void say_of_values(QuestionMark::Source source) {
    if (mark_.values != QuestionMark::Source::unsaid && mark_.values != source)
      refuse("'as read' does not go with values that are entered by hand");
    mark_.values = source;
  }

  const Assignment& assignment_;
  std::size_t lines_;
  QuestionMark mark_;
  bool has_listed_ticks_ = false;
};

/// A program has sizes, and no values to enter.
Marks with_every_size(Marks marks, bool passes) {
  for (FieldMark& size : marks.fields) {
    size.verdict = passes ? Verdict::correct : Verdict::blank;
    size.points = passes ? size.max_points : 0;
  }
  return marks;
}

}  // namespace

QuestionMark QuestionMark::parse(std::string_view cell, const Assignment& assignment) {
  return QuestionMarkReader(assignment).read(cell);
}

bool is_draft(std::string_view cell) { return holds(clauses_of(lowercase(cell)), "draft"); }

std::string as_draft(std::string_view cell) {
  return fmt::format("{}{}", is_draft(cell) ? "" : "draft; ", cell);
}

bool say_the_same(std::string_view cell, std::string_view other) {
  const auto meaning_of = [](std::string_view text) {
    std::set<std::string> clauses;
    for (const std::string& clause : clauses_of(text)) {
      const auto points = number_in(trimmed(clause.substr(0, clause.find('/'))));
      clauses.insert(points ? score_text(*points) : replaced(lowercase(clause), " ", ""));
    }
    return clauses;
  };
  return meaning_of(cell) == meaning_of(other);
}

MarkedQuestion marked_by_hand(MarkedQuestion question, const QuestionMark& mark,
                              const Marker& marker) {
  if (mark.values == QuestionMark::Source::as_read && question.marks.answers() == 0)
    refuse("no value of this question was read, so none can count 'as read'");
  if (mark.values == QuestionMark::Source::entered) {
    question.marks = marker.assignment().asked.empty()
                         ? with_every_size(marker.mark({}), !mark.is_blank)
                         : EnteredSheet(marker, mark.differences).marks();
    question.notes = question.marks.notes;
    if (mark.is_blank) question.notes.clear();
  }
  if (mark.points) question.notes.clear();
  if (mark.values != QuestionMark::Source::unsaid || mark.points)
    question.is_in_doubt = question.is_unread = false;
  question.hand_points = mark.points;
  question.ticks = mark.ticks;
  question.is_by_hand = true;
  return question;
}

double typed_score(const std::string& text, double most) {
  const std::size_t slash = text.find('/');
  const bool is_out_of_most = slash == std::string::npos ||
                              number_in(trimmed(std::string_view(text).substr(slash + 1))) == most;
  const auto score = number_in(trimmed(std::string_view(text).substr(0, slash)));
  constexpr double rounding = 1e-4;  // of the maximum as it is shown
  if (!score || !is_out_of_most || !(*score >= 0 && *score <= most + rounding))
    refuse("the score {} is not a number from 0 to {}", in_quotes(text), score_text(most));
  return std::min(*score, most);
}

}  // namespace fftrace
