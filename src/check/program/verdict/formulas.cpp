#include "check/program/verdict/formulas.hpp"

namespace fftrace::program {
namespace {

constexpr std::size_t most_formulas = 8;

double largest_entry(const Matrix& matrix) {
  double largest = 0;
  for (const Vector& row : matrix) largest = std::max(largest, largest_in(row));
  return largest;
}

Vector values_of(const Formulas::Row& row) {
  Vector values;
  for (const Numeral& numeral : row) values.push_back(numeral.value);
  return values;
}

}  // namespace

std::size_t terms_in(const Formulas::Row& row) {
  return static_cast<std::size_t>(
      std::count_if(row.begin(), row.end(), [](const Numeral& one) { return !one.text.empty(); }));
}

Formulas::Formulas(LinearView view, const Numerals& numerals)
    : view_(std::move(view)), numerals_(numerals) {
  const double right_size = largest_entry(view_.right);
  noise_ =
      allowed_error / 2 * std::clamp(largest_entry(view_.yours), 1e-6 * right_size, right_size);
  const auto exactly = [&](const Vector& measured) {
    Row row;
    for (const Value& value : measured) row.push_back(numerals.coefficient(value, noise_));
    return row;
  };
  for (const Vector& row : view_.right) right_.push_back(exactly(row));
  for (std::size_t k = 0; k < view_.yours.size(); ++k) {
    const bool is_right = k < right_.size() && is_near(view_.yours[k], view_.right[k], noise_);
    yours_.push_back(is_right ? right_[k] : exactly(view_.yours[k]));
    if (!is_right) wrong_.push_back(k);
  }
}

bool Formulas::foretell(const Trials& trials) const {
  Matrix exact;
  for (const Row& row : yours_) exact.push_back(values_of(row));
  return !trials.empty() && all_of(trials, [&](const Trial& trial) {
    const Vector inputs = view_.inputs_in(trial);
    return is_near(times(exact, inputs), view_.outputs_in(trial),
                   4 * noise_ * length_of(inputs) + view_.rounding);
  });
}

std::size_t Formulas::terms() const {
  std::size_t most = 0;
  for (const std::size_t row : wrong_) most = std::max(most, terms_in(yours_[row]));
  return most;
}

Phrase Formulas::sum_of(const Row& row) const {
  const std::optional<Numeral>& divisor = view_.divisor;
  const auto has_divisor = [&](const Numeral& one) {
    const Value whole = one.value * divisor->value;
    return whole.modular() != nullptr ? (whole * whole).is_one()
                                      : std::abs(size_of(whole) - 1) < 0.01;
  };
  if (!divisor || !any_of(row, has_divisor)) return Numerals::sum(row, view_.inputs);
  Row undivided;
  for (const Numeral& one : row)
    undivided.push_back(numerals_.coefficient(one.value * divisor->value, allowed_error / 2));
  return math("#/#", as_term(Numerals::sum(undivided, view_.inputs)), divisor->text);
}

Phrase Formulas::row_text(std::size_t row) const { return sum_of(yours_[row]); }

void Formulas::add_legend(Description& description) const {
  std::vector<Phrase> meanings = numerals_.roots_in(description.formulas);
  if (!view_.legend.empty()) meanings.insert(meanings.begin(), view_.legend);
  if (!meanings.empty()) description.sentences.push_back(say("Here #.", joined(meanings, "; ")));
}

void Formulas::add_to(Description& description) const {
  for (const std::size_t k : wrong_) {
    if (description.formulas.size() == most_formulas) {
      description.formulas.push_back(say("and # more", wrong_.size() - most_formulas));
      break;
    }
    description.formulas.push_back(
        say("your $# = #$; it should #", view_.outputs[k], row_text(k),
            k < right_.size() ? say("be #", sum_of(right_[k])) : "not be there"));
  }
  add_legend(description);
}

void Formulas::add_coefficients_to(Description& description) const {
  const auto text_of = [](const Numeral& one) { return one.text.empty() ? Phrase(0) : one.text; };
  std::size_t count = 0;
  for (const std::size_t k : wrong_) {
    for (std::size_t j = 0; k < right_.size() && j < right_[k].size(); ++j) {
      if (is_near(yours_[k][j].value, right_[k][j].value, noise_)) continue;
      ++count;
      if (count > most_formulas) continue;
      description.formulas.push_back(say("in your #, # is multiplied by #; it should be by #",
                                         view_.outputs[k], view_.inputs[j], text_of(yours_[k][j]),
                                         text_of(right_[k][j])));
    }
  }
  if (count > most_formulas)
    description.formulas.push_back(say("and # more", count - most_formulas));
  add_legend(description);
}

}  // namespace fftrace::program
