// Mistakes that a program makes within the recursion. Each is a habit with which the trace of the
// same input is replayed, just as for an answer that was worked by hand.
#include "check/answer/replay.hpp"
#include "check/program/verdict/known.hpp"
#include "core/algorithm/transform.hpp"

namespace fftrace::program {
namespace {

using HabitAt = std::function<Habit(const Step&)>;

/// The recursive FFT of x on the program's own root, with no scaling.
Trace trace_on(const Vector& x, const Brief& brief) {
  Trace trace;
  Task& task = trace.task;
  task.inputs = {Values(x)};
  task.size = x.size();
  task.arithmetic = brief.is_modular() ? Arithmetic::modular : Arithmetic::decimal;
  task.sign = brief.calling.goal == Goal::ifft ? -brief.sign : brief.sign;
  if (brief.is_modular()) task.root = *brief.own_root(x.size()).modular();
  trace.method.algorithm = Algorithm::recursive;

  Recorder recorder(true);
  trace.result = transform(task.inputs[0], Direction::forward, {task, trace.method, recorder});
  trace.steps = std::move(recorder.steps());
  return trace;
}

Vector replayed(const Vector& x, const Brief& brief, const HabitAt& habit_at) {
  const Trace trace = trace_on(x, brief);
  const Flow flow = flow_of(trace);
  const auto habits = [&](std::size_t index) { return habit_at(trace.steps[index]); };
  const Values result = gathered(Replay(trace, flow, true).run({}, habits), flow.result);
  return {result.begin(), result.end()};
}

HabitAt in_every_butterfly(const Habit& habit) {
  return [habit](const Step& step) { return step.is<step::Butterfly>() ? habit : Habit(); };
}

HabitAt in_last_butterflies(Habit::Wiring wiring) {
  return [wiring](const Step& step) {
    const step::Combination* butterfly = step.combination();
    const bool is_last = butterfly != nullptr && butterfly->k + 1 == butterfly->site.size / 2;
    return is_last ? Habit{.wiring = wiring} : Habit();
  };
}

HabitAt in_every_split(Habit::Order order) {
  return [order](const Step& step) {
    return step.is<step::Split>() ? Habit{.order = order} : Habit();
  };
}

Habit without_recursion(const Step& step) {
  if (step.depth() == 0) return {};
  if (step.is<step::Split>()) return {.order = Habit::Order::unchanged};
  return {.wiring = Habit::Wiring::skipped};
}

Habit without_last_stage(const Step& step) {
  return step.depth() == 0 ? Habit{.wiring = Habit::Wiring::skipped} : Habit();
}

/// Each call takes the root of one that is twice as large, so far as the prime has such a root.
HabitAt with_half_angles(const Brief& brief) {
  return [&brief](const Step& step) -> Habit {
    if (!step.is<step::Butterfly>()) return {};
    const std::size_t whole_size = step.site()->size << step.depth();
    if (2 * whole_size > brief.largest) return {.twiddle = Habit::Twiddle::parent_root};
    return {.twiddle = Habit::Twiddle::other_root, .root = brief.own_root(2 * whole_size)};
  };
}

/// A program with a mistake may have its scaling, or leave that to its caller.
bool gave_scaled_or_not(const Trial& trial, const Vector& unscaled, const Brief& brief) {
  return trial.gave_roughly(scaled(unscaled, brief.scale(trial.call.size))) ||
         trial.gave_roughly(unscaled);
}

class StepMistakes {
 public:
  explicit StepMistakes(const Brief& brief) : brief_(brief) {}

  std::vector<Known> list() {
    add_splits();
    add_twiddles();
    if (!brief_.is_modular()) add_complex_products();
    add_butterflies();
    add_loop_bounds();
    add_divisions();
    return std::move(known_);
  }

 private:
  void add(const HabitAt& habit_at, MistakeId id, const char* effect, const char* advice) {
    known_.push_back({id, effect, advice, [&brief = brief_, habit_at](const Trial& trial) {
                        return gave_scaled_or_not(trial, replayed(trial.call.a, brief, habit_at),
                                                  brief);
                      }});
  }

  void add_splits() {
    add(without_recursion, MistakeId::no_recursion,
        "The halves are combined without being transformed.",
        "Use what the two recursive calls return, and do not pass them copies.");
    add(in_every_split(Habit::Order::unchanged), MistakeId::bit_reversed,
        "The input is taken in bit-reversed order.",
        "In a loop, the reordering is left out or done twice, as by a swap with no `i < j` guard. "
        "In "
        "a recursion, the input is cut in the middle and not into even and odd entries.");
    add(in_every_split(Habit::Order::halves_exchanged), MistakeId::halves_swapped,
        "The even and the odd halves have changed places.",
        "The even entries are those at 0, 2, 4 and so on, counted from 0. An input that is taken "
        "in reverse order gives the same results.");
  }

  void add_twiddles() {
    using enum Habit::Twiddle;
    add(in_every_butterfly({.twiddle = none}), MistakeId::twiddle, "Every twiddle is 1.",
        "The root is never applied or never advanced, or its angle comes out as 0, as by a "
        "division "
        "of whole numbers.");
    add(in_every_butterfly({.twiddle = no_power}), MistakeId::twiddle,
        "Every butterfly of a call uses $ω$ itself.", "Butterfly $k$ needs $ω^k$.");
    add(with_half_angles(brief_), MistakeId::twiddle, "Every angle is half of what it should be.",
        "A call of size $n$ turns by $2π/n$.");
    add(in_every_butterfly({.twiddle = top_root}), MistakeId::twiddle,
        "Every call uses the root of the whole transform.",
        "A call of half the size needs the square of the root.");
  }

  void add_complex_products() {
    add(in_every_butterfly({.twiddle = Habit::Twiddle::hastily_advanced}), MistakeId::complex_parts,
        "As the twiddle is advanced, its real part is overwritten before its imaginary part uses "
        "it.",
        "Keep the old real part in a variable of its own.");
    add(in_every_butterfly({.wiring = Habit::Wiring::hastily_multiplied}), MistakeId::complex_parts,
        "In the product with the twiddle, the real part is overwritten before the imaginary part "
        "uses it.",
        "Keep the old real part in a variable of its own.");
  }

  void add_butterflies() {
    using enum Habit::Wiring;
    add(in_every_butterfly({.wiring = twiddle_on_even}), MistakeId::butterfly,
        "The twiddle multiplies the even half.", "It belongs on the odd half.");
    add(in_every_butterfly({.wiring = overwritten}), MistakeId::butterfly,
        "$y_k$ is overwritten before $y_{k+n/2}$ uses it.",
        "Keep both old values before you write either new one.");
    add(in_every_butterfly({.wiring = plus_twice}), MistakeId::butterfly,
        "Both outputs of each butterfly are the sum.", "The second is the difference.");
    add(in_every_butterfly({.wiring = lower_reversed}), MistakeId::butterfly,
        "Each difference is taken the wrong way round.",
        "It is the even value less the twiddled odd one.");
  }

  void add_loop_bounds() {
    for (const Habit::Wiring wiring : {Habit::Wiring::left_zero, Habit::Wiring::skipped}) {
      add(in_last_butterflies(wiring), MistakeId::loop_bound,
          "The last butterfly of each call is left out.",
          "The loop is one short: $k$ runs from 0 to $n/2 - 1$, both included.");
    }
    add(without_last_stage, MistakeId::loop_bound, "The last stage is left out.",
        "The loop over lengths is one short: it must include $n$ itself.");
  }

  /// A factor at each level comes out as one factor of the whole result, so these need no replay.
  void add_divisions() {
    known_.push_back(
        {MistakeId::scale, "It divides by the call's own $n$ at every level.",
         "Divide by $n$ once, outside the recursion.", [&brief = brief_](const Trial& trial) {
           Value divisor = brief.scale(trial.call.size);
           for (std::size_t n = 2; n <= trial.call.size; n *= 2) divisor = divisor * whole(n);
           return gave_scaled_or_not(trial, scaled(trial.right, divisor.inverse()), brief);
         }});
    known_.push_back({MistakeId::scale, "It halves at every level, and also divides by $n$.",
                      "Do one or the other.", [&brief = brief_](const Trial& trial) {
                        const std::size_t n = trial.call.size;
                        const Value divisor = brief.scale(n) * whole(n * n);
                        return trial.gave_roughly(scaled(trial.right, divisor.inverse()));
                      }});
  }

  const Brief& brief_;
  std::vector<Known> known_;
};

}  // namespace

std::vector<Known> known_in_steps(const Brief& brief) { return StepMistakes(brief).list(); }

}  // namespace fftrace::program
