#include "core/algorithm/applications.hpp"

#include <set>

#include "core/algorithm/convolution.hpp"

namespace fftrace {
namespace {

/// Convolution slides a reversed sequence, so one that is reversed first slides the right way
/// round.
Values sliding_dot_products(const Values& fixed, Values moving, const Task& task,
                            Recorder& recorder) {
  std::vector<std::size_t> backwards(moving.size());
  for (std::size_t k = 0; k < backwards.size(); ++k) backwards[k] = backwards.size() - 1 - k;
  recorder.enter(Part::b);
  recorder.apply(step::Reverse{backwards}, moving, [&] { moving = moving.picked(backwards); });
  recorder.enter(Part::none);
  Values sums = convolve(fixed, moving, task, recorder);
  keep({step::Trim::Keeps::overlap, moving.size() - 1}, sums, fixed.size() - moving.size() + 1,
       recorder);
  return sums;
}

std::set<double> alphabet_of(const Values& text) {
  std::set<double> symbols;
  for (const Value& symbol : text) symbols.insert(symbol.to_complex().real());
  return symbols;
}

std::set<double> joint_alphabet(const Task& task) {
  std::set<double> symbols = alphabet_of(task.inputs[0]);
  symbols.merge(alphabet_of(task.inputs[1]));
  return symbols;
}

/// 1 where the text has `symbol`, and `otherwise` elsewhere.
Values indicator(const Values& text, const Value& symbol, const Value& otherwise) {
  const Value one = symbol.like(Rational(1));
  const Value other = symbol.like(otherwise);
  Values marks = text;
  for (std::size_t k = 0; k < text.size(); ++k) marks.set(k, text[k] == symbol ? one : other);
  return marks;
}

/// With ±1 for the two symbols, a place that agrees adds 1 and one that does not takes 1 away.
Values agreements_of_bits(const Task& task, Recorder& recorder) {
  const Value one = task.number(Complex(*joint_alphabet(task).rbegin()));
  std::vector<Values> signs = task.inputs;
  for (std::size_t k = 0; k < 2; ++k) {
    recorder.enter(k == 0 ? Part::a : Part::b);
    recorder.apply(step::Encode{one}, signs[k],
                   [&] { signs[k] = indicator(signs[k], one, Rational(-1)); });
  }
  Values sums = sliding_dot_products(signs[0], signs[1], task, recorder);
  const std::size_t m = signs[1].size();
  recorder.apply(step::Tally{m}, sums, [&] {
    for (std::size_t k = 0; k < sums.size(); ++k)
      sums.set(k, (sums[k] + whole(m)) * Rational(1, 2));
  });
  return sums;
}

Values kernel_of(const Task& task) {
  const std::size_t length = 2 * task.radius + 1;
  if (task.window == Window::average)
    return Values(std::vector<Value>(length, task.number(1 / whole(length))));
  // Three standard deviations reach to the window's end.
  const double deviation = static_cast<double>(task.radius) / 3;
  std::vector<Complex> weights(length);
  double total = 0;
  for (std::size_t k = 0; k < length; ++k) {
    const double distance = (static_cast<double>(k) - static_cast<double>(task.radius)) / deviation;
    weights[k] = std::exp(-distance * distance / 2);
    total += weights[k].real();
  }
  for (Complex& weight : weights) weight /= total;
  return Values(std::move(weights));
}

}  // namespace

Values correlate(const Task& task, Recorder& recorder) {
  return sliding_dot_products(task.inputs[0], task.inputs[1], task, recorder);
}

std::vector<Value> symbols_to_convolve(const Task& task) {
  if (joint_alphabet(task).size() <= 2) return {};
  std::vector<Value> symbols;
  for (const double symbol : alphabet_of(task.inputs[1]))
    symbols.push_back(task.number(Complex(symbol)));
  return symbols;
}

Values count_agreements(const Task& task, Recorder& recorder) {
  // Sums of so few ones are always near enough to round.
  Task counting = task;
  if (task.arithmetic == Arithmetic::decimal) counting.integer_method = IntegerMethod::rounding;
  const std::vector<Value> symbols = symbols_to_convolve(task);
  if (symbols.empty()) return agreements_of_bits(counting, recorder);

  Values total;
  total.resize(task.inputs[0].size() - task.inputs[1].size() + 1);
  for (const Value& symbol : symbols) {
    step::CountSymbol count{symbol, indicator(task.inputs[0], symbol, Value()),
                            indicator(task.inputs[1], symbol, Value())};
    Recorder silent(false);
    silent.counts() = recorder.counts();
    count.agreements =
        sliding_dot_products(count.text_marks, count.pattern_marks, counting, silent);
    recorder.counts() = silent.counts();
    for (std::size_t k = 0; k < total.size(); ++k) total.set(k, total[k] + count.agreements[k]);
    recorder.add(std::move(count));
  }
  return total;
}

std::vector<std::size_t> best_offsets(const Values& scores) {
  const double noise = scores.decimals() != nullptr ? 1e-13 * scores.largest_part() : 0;
  std::vector<std::size_t> best = {0};
  for (std::size_t k = 1; k < scores.size(); ++k) {
    const double lead = (scores[k] - scores[best[0]]).to_complex().real();
    if (lead > noise) best.clear();
    if (lead >= -noise) best.push_back(k);
  }
  return best;
}

Values smooth(const Task& task, Recorder& recorder) {
  const Values kernel = kernel_of(task);
  recorder.enter(Part::b);
  recorder.add(step::Window{kernel});
  recorder.enter(Part::none);
  Values smoothed = convolve(task.inputs[0], kernel, task, recorder);
  keep({step::Trim::Keeps::middle, task.radius}, smoothed, task.inputs[0].size(), recorder);
  return smoothed;
}

Values multiply_integers(const Task& task, Recorder& recorder) {
  step::Carry carrying{convolve(task.inputs[0], task.inputs[1], task, recorder)};
  std::vector<Exact> digits;
  std::int64_t carry = 0;
  for (std::size_t k = 0; k < carrying.coefficients.size() || carry > 0; ++k) {
    if (recorder.keeps_steps()) carrying.carries.push_back(Rational(carry));
    if (k < carrying.coefficients.size())
      carry += std::llround(carrying.coefficients[k].to_complex().real());
    digits.emplace_back(carry % 10);
    carry /= 10;
  }
  while (digits.size() > 1 && digits.back().is_zero()) digits.pop_back();
  Values product(std::move(digits));
  if (recorder.keeps_steps()) carrying.digits = product;
  recorder.add(std::move(carrying));
  return product;
}

}  // namespace fftrace
