#include "mark/grade/marker.hpp"

#include <set>

#include "core/base/limits.hpp"
#include "mark/exercise/sheets.hpp"
#include "mark/grade/check.hpp"
#include "mark/grade/own_working.hpp"
#include "read/input/vector_text.hpp"
#include "show/explain/summary.hpp"

namespace fftrace {
namespace {

/// Reads "(0 + 1, 2·3) = (1, 6)" by what it comes to.
Operand read_answer(const std::string& text, Context context) {
  context.most_terms = limits::worksheet_terms;
  try {
    return read_vector(text, context);
  } catch (const Error&) {
    const std::size_t last = text.rfind('=');
    if (last == std::string::npos || !contains("([{", trimmed(text).substr(0, 1))) throw;
    return read_vector(text.substr(last + 1), context);
  }
}

/// `line` is 0 for a value that was not typed on a sheet.
std::string unreadable_comment(const Error& error, std::size_t line) {
  std::vector<std::string> where;
  if (line > 0)
    where.push_back(fmt::format("line {}", line + (error.place() ? error.place()->line - 1 : 0)));
  if (error.place())
    where.push_back(fmt::format("character {} of the value", error.place()->column));
  return fmt::format("This cannot be read{}{}: {}", where.empty() ? "" : " at ",
                     joined(where, ", "), error.what());
}

void say_why(FieldMark& mark, Phrase why) {
  mark.comment = std::move(why);
  mark.comment_says_why = true;
}

/// The marking of one sheet.
class SheetMarking {
 public:
  SheetMarking(const Marker& marker, const std::vector<LabelledLine>& lines)
      : marker_(marker), assignment_(marker.assignment()) {
    marks_.name = sheet_heading(lines, "name");
    marks_.exercise = sheet_heading(lines, "exercise");
    marks_.seed = sheet_heading(lines, "seed");
    WrittenAnswers found = find_answers(assignment_, lines);
    written_ = std::move(found.by_label);
    for (std::string& text : found.notes) note(std::move(text));
  }

  Marks run() {
    std::map<std::size_t, FieldMark> marked;
    for (std::size_t index = 0; index < assignment_.fields.size(); ++index) {
      if (holds(assignment_.asked, index)) marked[index] = mark_field(assignment_.fields[index]);
    }
    for (const std::size_t index : assignment_.asked)
      marks_.fields.push_back(std::move(marked[index]));
    return std::move(marks_);
  }

 private:
  void note(std::string text) {
    constexpr std::size_t most_notes = 12;
    if (marks_.notes.size() < most_notes) marks_.notes.push_back(std::move(text));
  }

  FieldMark mark_field(const Field& field) {
    FieldMark mark;
    mark.label = field.label;
    mark.max_points = field.points;
    mark.expected = marker_.right_answer(field.label);
    const auto written = written_.find(field.label);
    if (written == written_.end()) return mark;

    mark.given = printable(shortened(written->second->value, 2000));
    try {
      const Run& own = path().assignment().trace;
      const Operand answer =
          read_answer(written->second->value, context_of(*own.problem, own.task));
      if (only_restates(assignment_.marking, answer, written->second->value)) {
        mark.verdict = Verdict::wrong;
        say_why(mark, "This only restates the task; work it out.");
        return mark;
      }
      judge_field(field, field.label == "result" ? as_result(answer, assignment_.marking) : answer,
                  mark);
    } catch (const Error& error) {
      mark.verdict = Verdict::unreadable;
      mark.comment = unreadable_comment(error, written->second->line);
    }
    if (mark.verdict == Verdict::correct || mark.verdict == Verdict::follow_through)
      mark.points = field.points;
    return mark;
  }

  /// The marker for the size or root that the student chose.
  [[nodiscard]] const Marker& path() const { return own_path_ ? *own_path_ : marker_; }

  void judge_field(const Field& field, const Operand& answer, FieldMark& mark) {
    const bool is_result = field.label == "result";
    const Allowance allowance{marker_.tolerance(), assignment_.input_is_rounded,
                              is_result && assignment_.marking.may_pad_result};
    const Expected truth = field.cells.empty()
                               ? Expected{field.expected}
                               : marker_.diagnoser().expected(field.cells, {}, answer);
    const std::vector<bool> entries = judge(answer, truth, allowance);
    mark.verdict = holds(entries, false) ? Verdict::wrong : Verdict::correct;
    if (mark.verdict == Verdict::wrong)
      mark.comment = wrong_entries_text(entries, answer.values.size(), field.expected.size());
    if (field.label == "size" || field.label == "root") return judge_choice(field, answer, mark);

    if (field.cells.empty() && mark.verdict == Verdict::wrong &&
        is_rearrangement(answer, field.expected)) {
      say_why(mark, "The right values are all there, but in another order.");
    }
    const Field* own = find_field(path().assignment().fields, field.label);
    if (own == nullptr || own->cells.empty()) return;
    std::optional<Field> longer;
    if (has_strayed_ && allowance.may_pad && answer.values.size() > own->cells.size())
      own = &longer.emplace(untrimmed(*own, path().assignment().flow, answer.values.size()));
    const Expected carried =
        has_strayed_ || answer.has_decimals ? follow(*own, answer, allowance) : truth;
    const std::vector<bool> own_entries = judge(answer, carried, allowance);
    const bool follows = !holds(own_entries, false);
    const bool is_trivial = working_.rests_on_trivial_work(path().assignment().flow, own->cells) ||
                            variety(carried.values) == 0;

    if (mark.verdict == Verdict::correct) {
      // The other sign, used both ways, gives the right product.
      if (has_strayed_ && !follows && !conventions_.has(MistakeId::sign)) {
        mark.comment = "This is right, but does not follow from your earlier values.";
        note(fmt::format("{} is right, but does not follow from the working before it",
                         field.label));
      }
    } else if (follows && is_trivial) {
      say_why(
          mark,
          "This follows from your earlier values, but those are trivial or not this task's, so it "
          "earns no follow-through.");
    } else if (follows) {
      mark.verdict = Verdict::follow_through;
      mark.comment =
          "This is not the right value, but it follows correctly from your earlier ones.";
    } else {
      mark.findings =
          path().diagnoser().diagnose(answer, own->cells, working_.unrounded, allowance);
      if (mark.findings.empty() && is_rearrangement(answer, field.expected))
        say_why(mark, "The right values are all there, but in another order.");
      else if (own_entries != entries)
        mark.comment =
            say("Going by your earlier values: #",
                wrong_entries_text(own_entries, answer.values.size(), carried.values.size()));
      if (!is_trivial) charge_convention_once(mark);
    }
    const bool unexplained = mark.verdict == Verdict::wrong && mark.findings.empty();
    const bool is_foreign =
        unexplained && is_other_input(*own, path().assignment().flow, answer, entries);
    const Field* meant = unexplained ? field_with_value(assignment_, answer) : nullptr;
    if (meant != nullptr && meant != &field) {
      say_why(mark,
              say("This is the right value of #, not of this field.", Phrase::code(meant->label)));
    } else if (is_foreign && !std::exchange(has_foreign_, true)) {
      note(fmt::format("the numbers in {} are not this task's", field.label));
    }
    const bool makes_trivial =
        mark.verdict == Verdict::wrong &&
        (is_foreign || variety(answer.values) == 0 || (follows && is_trivial) ||
         (unexplained && 2 * variety(answer.values) <= variety(field.expected)));
    remember(*own, answer, own_entries, carried.values, makes_trivial);
    has_strayed_ = has_strayed_ || mark.verdict != Verdict::correct;
    conventions_.learn(mark.label, mark.findings);
  }

  void charge_convention_once(FieldMark& mark) const {
    const std::optional<std::string> first = conventions_.first_seen_in(mark.findings);
    if (!first) return;
    mark.verdict = Verdict::follow_through;
    mark.comment =
        say("This repeats the mistake in #, which is charged only there.", Phrase::code(*first));
    mark.findings.resize(1);
  }

  /// What the field comes to from the student's earlier values, whether they kept working with
  /// their decimals or with what those stand for.
  [[nodiscard]] Expected follow(const Field& own, const Operand& answer,
                                const Allowance& allowance) const {
    Expected from_unrounded = path().diagnoser().expected(own.cells, working_.unrounded, answer);
    if (working_.typed == working_.unrounded || agrees(answer, from_unrounded, allowance))
      return from_unrounded;
    Expected from_typed = path().diagnoser().expected(own.cells, working_.typed, answer);
    return agrees(answer, from_typed, allowance) ? from_typed : from_unrounded;
  }

  void remember(const Field& own, const Operand& answer, const std::vector<bool>& right_entries,
                const Values& carried, bool makes_trivial) {
    if (answer.values.size() != own.cells.size()) return;
    const Task& task = assignment_.trace.task;
    for (std::size_t k = 0; k < own.cells.size(); ++k) {
      const Value value = carried_form(answer.values[k], task).value_or(carried[k]);
      working_.typed[own.cells[k]] = value;
      working_.unrounded[own.cells[k]] = right_entries[k] ? carried[k] : value;
      if (makes_trivial) working_.trivial.insert(own.cells[k]);
    }
  }

  /// Another size or root is wrong, but later fields are then followed through with it.
  void judge_choice(const Field& field, const Operand& answer, FieldMark& mark) {
    if (mark.verdict == Verdict::correct || answer.values.size() != 1) return;
    const Task& task = assignment_.trace.task;
    if (own_path_ && field.label == "root" &&
        agrees(answer, {{path().assignment().trace.task.root_power(1)}}, {})) {
      mark.verdict = Verdict::follow_through;
      mark.comment = "This is the root for the size that you chose.";
      return;
    }
    const std::optional<Rational> chosen = answer.values[0].to_rational();
    if (!chosen || (field.label == "size" && *chosen * 2 < whole(task.size))) return;
    const std::optional<std::size_t> needed = assignment_.marking.product_length;
    if (field.label == "size" && needed && *chosen < whole(*needed)) {
      mark.findings.push_back(
          {MistakeId::padding,
           say("The product has # coefficients, so with fewer points than that it wraps round.",
               *needed)});
    }
    Exercise changed;
    changed.request = path().assignment().request;
    changed.request.options.set(field.label, chosen->to_string());
    try {
      own_path_ = std::make_unique<Marker>(assign(changed), marker_.tolerance());
      has_strayed_ = true;
    } catch (const Error&) {
      mark.comment += " No transform of this task can be made with it.";
    }
  }

  const Marker& marker_;
  const Assignment& assignment_;
  std::unique_ptr<Marker> own_path_;
  std::map<std::string, const LabelledLine*> written_;
  Working working_;
  bool has_strayed_ = false;
  bool has_foreign_ = false;
  Conventions conventions_;
  Marks marks_;
};

}  // namespace

double Marks::score() const {
  double total = 0;
  for (const FieldMark& field : fields) total += field.points;
  return total;
}

double Marks::max_score() const {
  double total = 0;
  for (const FieldMark& field : fields) total += field.max_points;
  return total;
}

bool Marks::is_blank() const {
  return all_of(fields, [](const FieldMark& field) { return field.verdict == Verdict::blank; });
}

Marker::Marker(Assignment assignment, std::optional<double> tolerance)
    : assignment_(std::move(assignment)),
      tolerance_(tolerance),
      task_text_(std::make_shared<Phrase>(assignment_.trace.story(limits::exercise_size).title)) {
  const Writer write(assignment_.trace.task);
  for (const std::size_t index : assignment_.asked) {
    const Field& field = assignment_.fields[index];
    const Phrase phrase = field_value(write, field);
    right_answers_[field.label] =
        std::make_shared<RightAnswer>(RightAnswer{phrase, plain_text(phrase)});
  }
}

std::size_t Marker::count_answers(const std::vector<LabelledLine>& lines) const {
  std::set<const Field*> filled;
  std::size_t bare = 0;
  for (const LabelledLine& line : lines) {
    if (is_left_blank(line.value)) continue;
    const Field* field = find_field(assignment_.fields, line.label);
    if (field != nullptr && right_answers_.contains(field->label)) filled.insert(field);
    if (line.label.empty() && bare < 2 && is_bare_vector(line.value)) ++bare;
  }
  return filled.empty() && bare == 1 && right_answers_.contains("result") ? 1 : filled.size();
}

bool Marker::is_blank_sheet(const std::vector<LabelledLine>& lines) const {
  const auto is_field = [&](const LabelledLine& line) {
    return find_field(assignment_.fields, line.label) != nullptr;
  };
  const auto is_stray_work = [&](const LabelledLine& line) {
    return !knows(line.label) && is_bare_vector(line.value);
  };
  return any_of(lines, is_field) && !any_of(lines, is_stray_work);
}

bool Marker::knows(std::string_view label) const {
  return is_heading(label) || find_field(assignment_.fields, label) != nullptr;
}

Marks Marker::mark(const std::vector<LabelledLine>& lines) const {
  return SheetMarking(*this, lines).run();
}

}  // namespace fftrace
