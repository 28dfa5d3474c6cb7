#include "show/explain/writer.hpp"

#include <fmt/format.h>

#include <bit>

#include "core/base/text.hpp"
#include "core/number/forms.hpp"

namespace fftrace {
namespace {

Phrase letter(char name) { return Symbol{Symbol::Kind::variable, std::string(1, name)}; }

}  // namespace

Writer::Writer(const Task& task)
    : task_(task), spelling_{"i", "ω", task.sign, task.display.digits} {
  // W is e^(−2πj/N) whatever the task's sign; mod a prime it is simply the root.
  if (is_dsp())
    spelling_ = {"j", "W", task.arithmetic == Arithmetic::modular ? task.sign : -1,
                 task.display.digits};
}

Writer Writer::in_decimals(int places) const {
  Writer rounding = *this;
  rounding.only_decimals_ = true;
  rounding.spelling_.digits = std::min(places, spelling_.digits);
  return rounding;
}

bool Writer::needs_decimal(const Value& value) {
  return value.exact() != nullptr && 24 % value.exact()->order() != 0;
}

bool Writer::is_too_long(const Value& value) const {
  constexpr std::size_t most_terms = 6;
  if (only_decimals_ && value.exact() != nullptr) return !Values{value}.is_whole();
  if (!needs_decimal(value)) return false;
  const Exact& number = *value.exact();
  if (std::has_single_bit(number.order())) return number.terms().size() > most_terms;
  return power_form(number, spelling_.root_direction).terms.size() > most_terms &&
         !number.to_turn();
}

Phrase Writer::decimal(const Value& value) const {
  return spell_decimal(value.to_complex(), spelling_);
}

Phrase Writer::value(const Value& value) const {
  return is_too_long(value) ? decimal(value) : spell(value, spelling_);
}

Phrase Writer::with_decimal(const Value& value) const {
  if (is_too_long(value) || !needs_decimal(value)) return this->value(value);
  return math("# ≈ #", this->value(value), decimal(value));
}

Phrase Writer::equals(const Value& value) const {
  return math(is_too_long(value) ? "≈ #" : "= #", with_decimal(value));
}

Phrase Writer::vector(const Values& values) const {
  std::vector<Phrase> entries;
  for (const Value& entry : values) entries.push_back(value(entry));
  return tuple_of(entries);
}

Phrase Writer::brief_vector(const Values& values, std::size_t longest) const {
  if (values.size() <= longest) return vector(values);
  return tuple_of(
      {value(values[0]), value(values[1]), value(values[2]), math("…"), value(values.back())});
}

Phrase Writer::polynomial(const Values& coefficients) const {
  std::vector<Phrase> spelt;
  for (const Value& coefficient : coefficients)
    spelt.push_back(coefficient.is_zero() ? Phrase() : value(coefficient));
  return spell_polynomial(spelt, variable());
}

Phrase Writer::variable() const { return letter(task_.display.variable); }

Phrase Writer::size_symbol() const {
  return letter(is_dsp() || task_.display.notation == Notation::indexed ? 'N' : 'n');
}

Phrase Writer::full_twiddle(const Step& step, std::size_t exponent) const {
  Symbol symbol = root(*step.size, exponent, runs_backward(step), false).symbols()[0];
  if (symbol.above.empty()) symbol.above = "1";
  return symbol;
}

Phrase Writer::twiddle_of_size(const Step& step, const Phrase& size, const Phrase& exponent) const {
  return root(size, exponent, runs_backward(step), false);
}

Phrase Writer::root(const Phrase& size, const Phrase& exponent, bool backward, bool local) const {
  const bool negated =
      backward != (spelling_.root_direction != task_.sign) && exponent != Phrase(0);
  Phrase symbol = Symbol{Symbol::Kind::variable, spelling_.root};
  if (!local || task_.display.notation != Notation::even_odd) symbol = math("#_#", symbol, size);
  if (exponent == Phrase(1) && !negated) return symbol;
  return math(negated ? "#^{-#}" : "#^#", symbol, negated ? as_term(exponent) : exponent);
}

Phrase Writer::twiddle(const Step& step, const Phrase& exponent) const {
  return root(*step.size, exponent, runs_backward(step), !step.stage);
}

Phrase Writer::polynomial_name(Part part) const {
  const std::size_t index = part == Part::b ? 1 : part == Part::product ? 2 : 0;
  return letter(
      std::string_view(task_.display.notation == Notation::indexed ? "pqr" : "ABC")[index]);
}

Phrase Writer::part_name(const Step& step, std::size_t part, std::size_t radix) const {
  const Phrase name = polynomial_name(step.part);
  switch (task_.display.notation) {
    case Notation::clrs: return math("a^{[#]}", part);
    case Notation::indexed: return math("#_#", name, *step.call + path_digits[part]);
    case Notation::dsp:
      return input(step, part == 0 ? math("#n", radix) : math("#n + #", radix, part));
    case Notation::even_odd: break;
  }
  return math("#_#", name, radix == 2 ? Phrase(part == 0 ? "e" : "o") : Phrase(part));
}

Phrase Writer::part_output(const Step& step, std::size_t part, std::size_t radix) const {
  const Phrase name = part_name(step, part, radix);
  switch (task_.display.notation) {
    case Notation::clrs: return math("y_k^{[#]}", part);
    case Notation::indexed:
      return math("#(#)", name, root(*step.size / radix, math("k"), runs_backward(step), false));
    case Notation::dsp:
      return radix == 2 ? math(part == 0 ? "E[k]" : "O[k]") : math("X_#[k]", part);
    case Notation::even_odd: break;
  }
  return math("#(#)", name, twiddle(step, math("#k", radix)));
}

Phrase Writer::output(const Step& step, const Phrase& k) const {
  if (is_dsp())
    return math("#[#]", letter(is_inverse(step) ? 'u' : step.part == Part::b ? 'H' : 'X'), k);
  if (task_.display.notation != Notation::indexed) return math("y_#", k);
  return math("#_#(#)", polynomial_name(step.part), *step.call,
              root(*step.size, k, runs_backward(step), false));
}

Phrase Writer::input(const Step& step, const Phrase& k) const {
  if (is_dsp())
    return math("#[#]",
                letter(step.part == Part::product ? 'Y'
                       : is_inverse(step)         ? 'X'
                       : step.part == Part::b     ? 'h'
                                                  : 'x'),
                k);
  return math("#_#", letter(is_inverse(step) ? 'v' : step.part == Part::b ? 'b' : 'a'), k);
}

Phrase Writer::coefficient(Part part, std::size_t k) const {
  if (is_dsp()) return math(part == Part::product ? "y[#]" : "x[#]", k);
  return math(part == Part::product ? "c_#" : "a_#", k);
}

std::string part_word(std::size_t part, std::size_t radix) {
  if (radix == 2) return part == 0 ? "even" : "odd";
  return fmt::format("part {}", part);
}

std::string call_word(const Task& task, const std::string& path) {
  if (path.empty()) return "";
  const auto radix = static_cast<std::size_t>(prime_factors(task.size).at(path.size() - 1));
  return part_word(path_digits.find(path.back()), radix);
}

std::string call_label(const Task& task, const std::string& path) {
  std::vector<std::string> words;
  for (std::size_t length = 1; length <= path.size(); ++length)
    words.push_back(replaced(call_word(task, path.substr(0, length)), " ", ""));
  return joined(words, ".");
}

std::string binary_index(std::size_t index, std::size_t size) {
  return fmt::format("{:0{}b}", index, std::max(1, std::countr_zero(size)));
}

}  // namespace fftrace
