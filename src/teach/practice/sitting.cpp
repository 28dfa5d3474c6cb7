#include "teach/practice/sitting.hpp"

#include "mark/feedback/remarks.hpp"
#include "teach/practice/picking.hpp"

namespace fftrace {
namespace {

/// Those of one question, without its prefix.
Entries entries_under(const std::string& prefix, const Entries& all) {
  Entries own{{}, {}, {}, all.is_on_network};
  for (const auto& [key, text] : all.typed) {
    if (key.starts_with(prefix)) own.typed[key.substr(prefix.size())] = text;
  }
  for (const auto& [key, text] : all.tried_first) {
    if (key.starts_with(prefix)) own.tried_first[key.substr(prefix.size())] = text;
  }
  for (const std::string& key : all.revealed) {
    if (key.starts_with(prefix)) own.revealed.insert(key.substr(prefix.size()));
  }
  return own;
}

BoxMark as_box_mark(const FieldMark& field) {
  return {field.verdict, field.verdict == Verdict::correct
                             ? joined({"Correct.", field.comment}, " ")
                             : joined(remarks_on(field), " ")};
}

/// One thing that was to be done, and what came of it at first and in the end.
struct Outcome {
  std::string key;
  Phrase name;
  const BoxMark& mark;
  const BoxMark* slip;  // null if it was not wrong at first
  bool is_typed = true;
};

void review(const Outcome& outcome, const Entries& own, Standing& standing) {
  const Verdict verdict = outcome.mark.verdict;
  const bool is_open = verdict == Verdict::blank || verdict == Verdict::unreadable;
  if (is_open && standing.first_open.empty()) standing.first_open = outcome.name;
  const auto add = [&](const Answers& answers, const Phrase& remark) {
    const Phrase text = outcome.is_typed ? Phrase::code(printable(answers.at(outcome.key))) : "";
    standing.review.rows.push_back({outcome.name, text, remark});
  };
  if (verdict == Verdict::wrong) {
    add(own.typed, outcome.mark.remark);
  } else if (outcome.slip != nullptr) {
    add(own.tried_first, say("Mended. At first: #", outcome.slip->remark));
  } else if (own.revealed.contains(outcome.key)) {
    standing.review.rows.push_back({outcome.name, "", "You asked for the answer."});
  }
}

void keep_verdicts_back(Standing& standing) {
  for (auto& [key, mark] : standing.marks) {
    mark = mark.verdict == Verdict::unreadable ? BoxMark{mark.verdict, mark.remark} : BoxMark();
  }
  standing.score = 0;
  standing.review.rows.clear();
}

}  // namespace

Sitting::Sitting(Homework homework, const std::optional<std::string>& seed, Purpose purpose)
    : homework_(std::move(homework)), assigned_(homework_, seed), purpose_(purpose) {
  for (const Assignment& assignment : assigned_.questions) {
    drills_.emplace_back(assignment);
    markers_.emplace_back(assignment);
  }
}

const Drill* Sitting::drill(std::size_t question) const {
  const Drill& drill = drills_[question];
  const Assignment& assignment = drill.assignment();
  const bool fills_all = all_of(
      assignment.asked, [&](std::size_t index) { return drill.fills(assignment.fields[index]); });
  return drill.diagrams().empty() || (purpose_ == Purpose::homework && !fills_all) ? nullptr
                                                                                   : &drill;
}

std::string Sitting::prefix(std::size_t question) const {
  return homework_.is_numbered ? fmt::format("Q{} ", question + 1) : "";
}

void Sitting::add_network(std::size_t question, const Entries& own, Standing& standing) const {
  Attempt& attempt = standing.attempts.emplace_back();
  const Drill* network = drill(question);
  if (network == nullptr) return;
  attempt = network->follow(own.typed, own.tried_first);
  for (const auto& [key, mark] : attempt.marks) standing.marks[prefix(question) + key] = mark;
  if (!own.is_on_network) return;

  for (const Diagram& diagram : network->diagrams()) {
    const auto add = [&](const std::string& key, const Phrase& name, bool is_typed) {
      if (!attempt.marks.contains(key)) return;
      const BoxMark* slip = attempt.slips.contains(key) ? &attempt.slips[key] : nullptr;
      review({key, prefix(question) + diagram.in_full(name), attempt.marks[key], slip, is_typed},
             own, standing);
    };
    for (const Pick& pick : diagram.picks)
      add(pick.key(), pick_name(pick, network->assignment().trace), false);
    for (const Box& box : diagram.boxes) add(box.key(), box.name, true);
  }
}

void Sitting::add_fields(std::size_t question, const Entries& own, Standing& standing) const {
  const Assignment& assignment = assigned_.questions[question];
  const Drill* network = own.is_on_network ? drill(question) : nullptr;
  // A field that was typed as a whole takes the place of what the network gives it.
  const auto is_typed_whole = [&](const std::string& label) {
    return own.typed.contains(label) && !trimmed(own.typed.at(label)).empty();
  };
  Answers& answers = standing.worksheet.emplace_back(standing.attempts[question].fields);
  if (assignment.asked.empty()) return;
  for (const std::size_t index : assignment.asked) {
    const std::string& label = assignment.fields[index].label;
    std::string& answer = answers[label];
    if (is_typed_whole(label)) answer = own.typed.at(label);
  }
  const Marks marks = markers_[question].mark_answers(answers);
  standing.score += marks.score();

  for (std::size_t k = 0; k < marks.fields.size(); ++k) {
    const std::string& label = marks.fields[k].label;
    const BoxMark& mark = standing.marks[prefix(question) + label] = as_box_mark(marks.fields[k]);
    const bool is_from_network = network != nullptr && !is_typed_whole(label) &&
                                 network->fills(assignment.fields[assignment.asked[k]]);
    if (is_from_network) continue;
    BoxMark slip;
    if (own.tried_first.contains(label)) {
      Answers at_first = answers;
      at_first[label] = own.tried_first.at(label);
      slip = as_box_mark(markers_[question].mark_answers(at_first).fields[k]);
    }
    review({label, prefix(question) + assignment.fields[assignment.asked[k]].meaning, mark,
            slip.verdict == Verdict::wrong ? &slip : nullptr},
           {answers, own.tried_first, own.revealed}, standing);
  }
}

void Sitting::add_written_answer(std::size_t question, const Entries& own,
                                 Standing& standing) const {
  if (!homework_.questions[question].written.is_asked()) return;
  const std::string label(written_label);
  const std::string text = own.typed.contains(label) ? own.typed.at(label) : "";
  standing.worksheet.back()[label] = text;
  if (trimmed(text).empty() && !own.revealed.contains(label) && standing.first_open.empty())
    standing.first_open = prefix(question) + "the written answer";
}

Standing Sitting::standing(const Entries& entries) const {
  Standing standing;
  for (std::size_t question = 0; question < assigned_.questions.size(); ++question) {
    const Entries own = entries_under(prefix(question), entries);
    add_network(question, own, standing);
    add_fields(question, own, standing);
    add_written_answer(question, own, standing);
  }
  if (purpose_ == Purpose::homework) keep_verdicts_back(standing);
  return standing;
}

}  // namespace fftrace
