#include "operations/match/agreements.hpp"

#include <set>

#include "operations/convolution/sliding.hpp"

namespace fftrace {
namespace {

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
Values agreements_of_bits(const Job& job) {
  const Task& task = job.task;
  Recorder& recorder = job.recorder;
  const Value one = task.number(Complex(*joint_alphabet(task).rbegin()));
  std::vector<Values> signs = task.inputs;
  for (std::size_t k = 0; k < 2; ++k) {
    recorder.enter(k == 0 ? Part::a : Part::b);
    recorder.apply(step::Encode{one}, signs[k],
                   [&] { signs[k] = indicator(signs[k], one, Rational(-1)); });
  }
  Values sums = sliding_dot_products(signs[0], signs[1], job);
  const std::size_t m = signs[1].size();
  recorder.apply(step::Tally{m}, sums, [&] {
    for (std::size_t k = 0; k < sums.size(); ++k)
      sums.set(k, (sums[k] + whole(m)) * Rational(1, 2));
  });
  return sums;
}

}  // namespace

std::vector<Value> symbols_to_convolve(const Task& task) {
  if (joint_alphabet(task).size() <= 2) return {};
  std::vector<Value> symbols;
  for (const double symbol : alphabet_of(task.inputs[1]))
    symbols.push_back(task.number(Complex(symbol)));
  return symbols;
}

Values count_agreements(const Job& job) {
  const Task& task = job.task;
  // Sums of so few ones are always near enough to round.
  Method counting = job.method;
  if (task.arithmetic == Arithmetic::decimal) counting.product->integers = IntegerMethod::rounding;
  const std::vector<Value> symbols = symbols_to_convolve(task);
  if (symbols.empty()) return agreements_of_bits({task, counting, job.recorder});

  Values total;
  total.resize(task.inputs[0].size() - task.inputs[1].size() + 1);
  for (const Value& symbol : symbols) {
    step::CountSymbol count{symbol, indicator(task.inputs[0], symbol, Value()),
                            indicator(task.inputs[1], symbol, Value())};
    Recorder silent(false);
    count.agreements =
        sliding_dot_products(count.text_marks, count.pattern_marks, {task, counting, silent});
    job.recorder.counts() += silent.counts();
    for (std::size_t k = 0; k < total.size(); ++k) total.set(k, total[k] + count.agreements[k]);
    job.recorder.add(std::move(count));
  }
  return total;
}

}  // namespace fftrace
