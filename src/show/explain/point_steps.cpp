#include "show/explain/point_steps.hpp"

namespace fftrace {
namespace {

Phrase unknown(Part part, std::size_t index) {
  return math(part == Part::product ? "c_#" : "a_#", index);
}

/// A row of the system as an equation: "a₀ + 2a₁ + 4a₂ = 12".
Phrase row_equation(const Writer& write, const Values& row, Part part) {
  std::vector<Phrase> coefficients;
  std::vector<Phrase> unknowns;
  for (std::size_t k = 0; k + 1 < row.size(); ++k) {
    coefficients.push_back(row[k].is_zero() ? Phrase() : write.value(row[k]));
    unknowns.push_back(unknown(part, k));
  }
  return math("# = #", spell_combination(coefficients, unknowns), write.value(row.back()));
}

Phrase led_by(std::string_view lead, const Outline& one_line) {
  return say("# #: #.", lead, one_line.lines[0].label, one_line.lines[0].text);
}

}  // namespace

Outline point_lines(const Writer& write, const step::Horner& horner, Part part) {
  const Values& running = horner.running;
  const Phrase name = math("#(#)", write.polynomial_name(part), write.value(horner.point));
  Outline outline{
      {{.role = Line::Role::call,
        .label = {},
        .text = say("#: start from the top coefficient, #", name, write.value(running[0]))}}};
  for (std::size_t j = 1; j < running.size(); ++j) {
    const Value coefficient = horner.coefficients[running.size() - 1 - j];
    outline.lines.push_back(
        {.label = {},
         .text = math("#*# + ##", write.factor(running[j - 1]), write.factor(horner.point),
                      as_term(write.value(coefficient)), write.equals(running[j]))});
  }
  outline.lines.push_back(
      {.role = Line::Role::close, .label = {}, .text = name + write.equals(running.back())});
  return outline;
}

Outline point_lines(const Writer& write, const step::Equation& equation, Part part) {
  const Phrase label =
      say("(#) at $# = #$", equation.k + 1, write.variable(), write.value(equation.point));
  return {{{.label = label, .text = row_equation(write, equation.row, part)}}};
}

Outline point_lines(const Writer& write, const step::Eliminate& eliminate, Part part) {
  const Phrase label =
      math("(#) - #*(#)", eliminate.row + 1, write.factor(eliminate.factor), eliminate.pivot + 1);
  return {{{.label = label, .text = row_equation(write, eliminate.after, part)}}};
}

Outline point_lines(const Writer& write, const step::Substitute& substitute, Part part) {
  const std::size_t k = substitute.k;
  const Values& row = substitute.row;
  Phrase rest = write.value(row.back());
  for (std::size_t j = 0; j < substitute.later_coefficients.size(); ++j) {
    if (row[k + 1 + j].is_zero()) continue;
    rest = math("# - #*#", rest, write.factor(row[k + 1 + j]),
                write.factor(substitute.later_coefficients[j]));
  }
  if (!row[k].is_one()) rest = math("#/#", as_factor(rest), write.factor(row[k]));
  const bool is_worked_out = rest == write.value(substitute.coefficient);
  const Phrase result = is_worked_out ? Phrase() : write.equals(substitute.coefficient);
  return {
      {{.label = say("from (#)", k + 1), .text = math("# = ##", unknown(part, k), rest, result)}}};
}

Phrase point_sentence(const Writer& write, const step::Horner& horner, Part part) {
  std::vector<Phrase> running;
  for (const Value& value : horner.running) running.push_back(write.value(value));
  return say("Horner's rule runs through #, so #.", joined(running, math("→")),
             point_lines(write, horner, part).lines.back().text);
}

Phrase point_sentence(const Writer& write, const step::Equation& equation, Part part) {
  return led_by("Equation", point_lines(write, equation, part));
}

Phrase point_sentence(const Writer& write, const step::Eliminate& eliminate, Part part) {
  return led_by("Eliminate by", point_lines(write, eliminate, part));
}

Phrase point_sentence(const Writer& write, const step::Substitute& substitute, Part part) {
  return led_by("Substitute back", point_lines(write, substitute, part));
}

}  // namespace fftrace
