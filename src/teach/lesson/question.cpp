#include "teach/lesson/question.hpp"

#include "read/answer/answer.hpp"

#include "check/answer/check.hpp"

namespace fftrace::lesson {
namespace {

bool is_given(const Operand& answer, const Values& values) { return agrees(answer, {values}, {}); }

Phrase cause_of_error(const Typed& typed, const Operand& answer) {
  for (const Pitfall& pitfall : typed.pitfalls) {
    if (is_given(answer, pitfall.values)) return pitfall.cause;
  }
  const std::size_t wanted = typed.answer.size();
  if (answer.values.size() != wanted) {
    return say("You gave #, and the answer has #. Commas go only between numbers.",
               counted(answer.values.size(), "number"), wanted);
  }
  if (typed.task) {
    const std::vector<Finding> findings = check_answer(*typed.task, answer).findings;
    if (!findings.empty()) return say("##", findings[0].hedge(), findings[0].explanation);
  }
  if (wanted == 1)
    return is_given(answer, {-typed.answer[0]}) ? "Only the sign is wrong."
                                                : "Try again, or take the hint.";
  if (is_rearrangement(answer, typed.answer)) return "The numbers are right, but not their order.";
  const std::vector<bool> entries = judge(answer, {typed.answer}, {});
  const auto first = std::find(entries.begin(), entries.end(), false) - entries.begin();
  return say("Counting from the left, number # is the first that is wrong.", first + 1);
}

/// Empty if there is nothing wrong.
Phrase objection_to(const Question& question, const Reply& reply, int sign) {
  if (const auto* target = std::get_if<Challenge>(&question.form))
    return target->objection(reply.setting);
  if (const auto* choices = std::get_if<std::vector<Choice>>(&question.form)) {
    const std::size_t index = whole_number(reply.text).value_or(choices->size());
    if (index >= choices->size()) refuse("it is not one of the choices");
    return (*choices)[index].objection;
  }
  const auto& typed = std::get<Typed>(question.form);
  const Operand answer = read_plain_answer(reply.text, {.sign = sign});
  if (answer.uses_root) refuse("it has the root's letter in it");
  if (answer.variable != '\0' && typed.answer.size() == 1)
    refuse("it has the letter {} in it", answer.variable);
  return is_given(answer, typed.answer) ? Phrase() : cause_of_error(typed, answer);
}

Phrase how_to_answer(const Question& question) {
  const auto* typed = std::get_if<Typed>(&question.form);
  if (typed == nullptr) return "Choose one.";
  if (typed->answer.size() == 1) return "Type just one number, with no words or names.";
  return say("Type just # numbers, with commas between, and no words or names.",
             typed->answer.size());
}

}  // namespace

BoxMark judge_reply(const Question& question, const Reply& reply, int sign) {
  if (trimmed(reply.text).empty() && !std::holds_alternative<Challenge>(question.form))
    return {Verdict::blank, "There is no answer to check yet."};
  try {
    const Phrase objection = objection_to(question, reply, sign);
    if (!objection.empty()) return {Verdict::wrong, say("Not yet. #", objection)};
    return {Verdict::correct, say("Right. #", question.solution)};
  } catch (const Error& error) {
    return {Verdict::unreadable,
            say("This cannot be checked: #. #", printable(error.what()), how_to_answer(question))};
  }
}

}  // namespace fftrace::lesson
