#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/algorithm/powers.hpp"
#include "core/algorithm/recorder.hpp"

// An observer is what a transform tells its steps to. These are the two that fftrace uses.
namespace fftrace {

/// Counts operations and forgets everything else, so the transform runs at full speed.
template <class Number>
class Tally {
 public:
  [[nodiscard]] const Counts& counts() const { return counts_; }

  void butterfly(const Butterfly<Number>& /*butterfly*/) {
    counts_.multiplications += 1;
    counts_.additions += 2;
  }
  void butterfly_in_time(std::size_t /*block*/, const Butterfly<Number>& b) { butterfly(b); }
  void butterfly_in_frequency(std::size_t /*block*/, const Butterfly<Number>& b) { butterfly(b); }
  void summed(std::span<Number> terms, const auto&... /*rest*/) {
    counts_.multiplications += terms.size() - 1;
    counts_.additions += terms.size() - 1;
  }

  void called(const auto&... /*event*/) {}
  void reached_base(const auto&... /*event*/) {}
  void split(const auto&... /*event*/) {}
  void returned(const auto&... /*event*/) {}
  void permuted(const auto&... /*event*/) {}
  void began_stage(const auto&... /*event*/) {}
  void ended_stage(const auto&... /*event*/) {}

 private:
  Counts counts_;
};

/// Counts as well, and writes each event down as a step.
template <class Number>
class Scribe {
 public:
  explicit Scribe(Recorder& recorder) : recorder_(recorder) {}

  [[nodiscard]] const Counts& counts() const { return tally_.counts(); }

  void called(std::span<Number> a, const Powers<Number>& omega) {
    std::string path;
    if (!calls_.empty()) path = calls_.back().path + path_digits.at(calls_.back().children++);
    calls_.push_back({path, a.size(), 0});
    add({.kind = StepKind::call, .root = root_of(omega), .inputs = Values::copy_of(a)});
  }

  void reached_base(std::span<Number> y) {
    add({.kind = StepKind::base, .inputs = Values::copy_of(y), .outputs = Values::copy_of(y)});
  }

  void split(std::span<Number> a, std::span<Number> parts, std::size_t radix) {
    add({.kind = StepKind::split,
         .radix = radix,
         .inputs = Values::copy_of(a),
         .outputs = Values::copy_of(parts)});
  }

  void butterfly(const Butterfly<Number>& b) { add(butterfly_step(b, &Step::product)); }

  void summed(std::span<Number> terms, const Powers<Number>& omega, std::size_t k,
              const Number& sum) {
    tally_.summed(terms);
    Step step{.kind = StepKind::sum, .k = k, .inputs = Values::copy_of(terms), .outputs = {sum}};
    for (std::size_t j = 0; j < terms.size(); ++j) {
      step.powers.push_back(j * k % omega.order());
      step.weights.push_back(value_of(omega.power(step.powers.back())));
    }
    add(std::move(step));
  }

  void returned(std::span<Number> y) {
    add({.kind = StepKind::returned, .outputs = Values::copy_of(y)});
    calls_.pop_back();
  }

  void permuted(std::span<Number> from, const std::vector<std::size_t>& order,
                std::span<Number> to) {
    add({.kind = StepKind::permute,
         .positions = order,
         .inputs = Values::copy_of(from),
         .outputs = Values::copy_of(to)});
  }

  void began_stage(std::span<Number> values, const Powers<Number>& omega) {
    block_size_ = omega.order();
    add({.kind = StepKind::stage,
         .size = block_size_,
         .stage = ++stage_,
         .root = root_of(omega),
         .inputs = Values::copy_of(values)});
  }

  void butterfly_in_time(std::size_t block, const Butterfly<Number>& b) {
    add_in_stage(block, butterfly_step(b, &Step::product));
  }

  void butterfly_in_frequency(std::size_t block, const Butterfly<Number>& b) {
    add_in_stage(block, butterfly_step(b, &Step::difference));
  }

  void ended_stage(std::span<Number> values) {
    add({.kind = StepKind::stage_result,
         .size = block_size_,
         .stage = stage_,
         .outputs = Values::copy_of(values)});
  }

 private:
  struct OpenCall {
    std::string path;
    std::size_t size;
    std::size_t children;
  };

  static Value value_of(Turn twiddle) { return twiddle; }
  static Value value_of(Rotation twiddle) { return Complex(twiddle.cosine, twiddle.sine); }
  static Value value_of(Modular twiddle) { return twiddle; }
  static Value root_of(const Powers<Number>& omega) {
    return value_of(omega.power(1 % omega.order()));
  }

  Step butterfly_step(const Butterfly<Number>& b, std::optional<Value> Step::*between) {
    tally_.butterfly(b);
    Step step{.kind = StepKind::butterfly,
              .k = b.k,
              .twiddle = value_of(b.twiddle),
              .inputs = {b.upper_in, b.lower_in},
              .outputs = {b.upper_out, b.lower_out}};
    step.*between = b.between;
    return step;
  }

  void add_in_stage(std::size_t block, Step step) {
    step.size = block_size_;
    step.stage = stage_;
    step.positions = {block + *step.k, block + *step.k + block_size_ / 2};
    add(std::move(step));
  }

  void add(Step step) {
    step.call = calls_.back().path;
    if (!step.size) step.size = calls_.back().size;
    recorder_.add(std::move(step));
  }

  Recorder& recorder_;
  Tally<Number> tally_;
  std::vector<OpenCall> calls_;
  std::size_t stage_ = 0;
  std::size_t block_size_ = 0;
};

}  // namespace fftrace
