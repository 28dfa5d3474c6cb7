#include "check/answer/closeness.hpp"
#include "check/answer/mistakes.hpp"

namespace fftrace {
namespace {

Phrase transform_name(Part part) {
  if (part == Part::product) return "the inverse transform";
  return part == Part::a ? "the transform of the first factor"
                         : "the transform of the second factor";
}

Phrase site_name(const Site& site) {
  if (site.stage) return say("stage #", *site.stage);
  if (site.depth() == 0) return "the top call";
  return say("the call #", Phrase::code(call_label(site.branches)));
}

/// The top call of the first transform; null if there is none.
const Site* first_site(const Trace& trace) {
  for (const Step& step : trace.steps) {
    if (step.site() != nullptr) return step.site();
  }
  return nullptr;
}

Phrase scale_words(const Writer& write, const Value& factor) {
  const Task& task = write.task();
  const Phrase n = write.size_symbol();
  const double ratio = factor.to_complex().real();
  const double size = std::max(ratio, 1 / ratio);
  Phrase amount = write.decimal(Complex(size));
  if (std::abs(size - static_cast<double>(task.size)) < replay_noise)
    amount = math("# = #", n, task.size);
  if (std::abs(size * size - static_cast<double>(task.size)) < replay_noise)
    amount = Symbol{Symbol::Kind::radical, std::to_string(task.size)};
  const Phrase rule = task.norm == Norm::ortho
                          ? say("each direction is divided by #, once",
                                Symbol{Symbol::Kind::radical, n.symbols()[0].text})
                      : task.norm == Norm::forward
                          ? say("only the forward transform is divided by #, once", n)
                          : say("only the inverse transform is divided by #, once, at its end", n);
  return say("Every value is too # by a factor of #. In this convention #.",
             ratio > 1 ? "large" : "small", amount, rule);
}

Phrase twiddle_words(const Writer& write, const Mistake& mistake, const Phrase& where) {
  using enum Habit::Twiddle;
  const Phrase symbol = math(write.spelling().root);
  const Phrase mend =
      say("In a call or block of size $m$, butterfly $k$ takes $#_m^k$, counting from $k = 0$.",
          symbol);
  switch (mistake.habit.twiddle) {
    case none: return say("You left out the twiddle factors #. #", where, mend);
    case top_root:
    case parent_root:
      return say(
          "You used the root of a larger call #. Each half-size call takes the square of its "
          "parent's root.",
          where);
    case child_root: return say("You used $#^{2k}$ for $#^k$ #. #", symbol, symbol, where, mend);
    case no_power:
      return say("You multiplied by the root itself, and not by its power $k$, #. #", where, mend);
    case one_ahead: return say("You used $#^{k+1}$ for $#^k$ #. #", symbol, symbol, where, mend);
    case no_radical:
      return say("You took the parts of an eighth root of unity as 1 #. They are $#/2 ≈ #$.", where,
                 Symbol{Symbol::Kind::radical, "2"}, Phrase::signed_number("0.707"));
    case other_root: {
      const Modular used = *mistake.habit.root->modular();
      return say("You used # as the root, which has order #. This task's root is #, of order #.",
                 used.residue, used.order(), write.task().root.residue, write.task().size);
    }
    case radians_as_degrees:
      return "You took the twiddles' angles, which are in radians, as degrees. Set your calculator "
             "to radians.";
    case degrees_as_radians:
      return "You took the twiddles' angles, which you had in degrees, as radians. Set your "
             "calculator to degrees.";
    case hastily_advanced:  // only a program does this, and it has words of its own
    case right: break;
  }
  return say("The twiddle has the wrong sign in its exponent #. #", where, mend);
}

Phrase butterfly_words(const Method& method, const Habit& habit, const Phrase& where) {
  using enum Habit::Wiring;
  const Phrase mend = method.algorithm == Algorithm::dif
                          ? say("From the pair $(p, q)$, the upper output is $p + q$ and the lower "
                                "is $(p - q)*ω^k$.")
                          : say("From even $E$ and odd $O$, entry $k$ is $E + ω^k*O$, and the "
                                "entry half a length on is $E - ω^k*O$.");
  switch (habit.wiring) {
    case exchanged: return say("You exchanged the two outputs #. #", where, mend);
    case plus_twice: return say("You added for both outputs #. #", where, mend);
    case lower_reversed: return say("You subtracted the wrong way round #. #", where, mend);
    case lower_crossed:
    case crossed: return say("You exchanged the two inputs, as in $O - ω^k*E$, #. #", where, mend);
    default: break;
  }
  return say("You wrote each butterfly's two outputs side by side #. #", where, mend);
}

Phrase twist_words(const Mistake& mistake) {
  const bool is_back = mistake.scope.kind == Target::twist_back;
  const Phrase mend = is_back ? say("After the inverse transform, multiply entry $j$ by $ψ^{-j}$.")
                              : say("Before the transform, multiply entry $j$ by $ψ^j$.");
  if (mistake.habit.weight == Habit::Weight::none)
    return say(is_back ? "You did not twist back. #" : "You left out the twist. #", mend);
  return say("You twisted #with the powers of #. #", is_back ? "back " : "",
             mistake.habit.weight == Habit::Weight::squared ? math("ω = ψ^2")
             : is_back                                      ? math("ψ")
                                                            : math("ψ^{-1}"),
             mend);
}

Phrase where_parts_were_dropped(const Mistake& mistake, const Phrase& in_steps) {
  if (mistake.moment == Mistake::Moment::answer) return "of the answer";
  if (mistake.moment == Mistake::Moment::input) return "of the input";
  if (mistake.scope.kind == Target::pointwise) return "of the pointwise products";
  return in_steps;
}

}  // namespace

Phrase sign_words(const Task& task, bool runs_backward) {
  const Writer write(task);
  if (task.arithmetic == Arithmetic::modular) {
    const Modular right = runs_backward ? task.root.inverse() : task.root;
    return say("You used the root #, where this transform needs its inverse, #.",
               right.inverse().residue, right.residue);
  }
  const auto root = [&](int sign) {
    return math(sign > 0 ? "e^{2π#/#}" : "e^{-2π#/#}", write.spelling().imaginary_unit,
                write.size_symbol());
  };
  const int sign = runs_backward ? -task.sign : task.sign;
  if (runs_backward)
    return say(
        "You used #, the forward root; the inverse needs its conjugate, #. Flip the sign of every "
        "twiddle's imaginary part.",
        root(-sign), root(sign));
  return say(
      "You used #; this course uses #. Flip the sign of every twiddle's imaginary part. For a real "
      "input, the wrong sign lists all entries but the first backwards.",
      root(-sign), root(sign));
}

Phrase place_of(const Scope& scope, const Trace& trace) {
  const Step* step = scope.step ? &trace.steps[*scope.step] : nullptr;
  const Part part = step != nullptr ? step->part() : scope.part.value_or(Part::none);
  const Phrase of_part = part == Part::none ? Phrase() : say(" of #", transform_name(part));
  const bool staged = trace.method.is_staged();
  if (step != nullptr) {
    return say("at # $k = #$ in ##", step->is<step::Sum>() ? "the sum" : "the butterfly",
               step->combination()->k, site_name(*step->site()), of_part);
  }
  if (!scope.size)
    return part == Part::none ? Phrase("throughout") : say("in #", transform_name(part));
  if (staged) return say("in the stage with blocks of ##", *scope.size, of_part);
  return scope.size == trace.task.size ? say("in the top call#", of_part)
                                       : say("in the calls of size ##", *scope.size, of_part);
}

Phrase describe(const Mistake& mistake, const Trace& trace, bool in_part) {
  const Writer write(trace.task);
  const Phrase where =
      in_part && mistake.scope.is_throughout() ? "here" : place_of(mistake.scope, trace);
  const Site* first = first_site(trace);
  const bool whole_run = mistake.scope.is_throughout();
  switch (mistake.id) {
    case MistakeId::sign: return sign_words(trace.task, first->runs_backward);
    case MistakeId::scale: return scale_words(write, *mistake.factor);
    case MistakeId::descending:
      if (mistake.scope.kind == Target::reverse)
        return "You convolved without reversing the shorter sequence first, so it slid along "
               "backwards.";
      if (mistake.habit.order == Habit::Order::second_reversed)
        return "You reversed the second sequence first. Take it as it stands: convolving does the "
               "reversing.";
      if (first != nullptr && first->direction == Direction::inverse &&
          mistake.moment == Mistake::Moment::input)
        return "You took the values in reverse order. Start with the one at index 0.";
      return "You took the coefficients from the highest power down. Start with the constant term.";
    case MistakeId::zero_dropped:
      return "You left out a zero of the input, so the entries after it moved up. A missing power "
             "has the coefficient 0, and keeps its place.";
    case MistakeId::imaginary_lost:
      return say(
          "You dropped the imaginary parts #. Keep both parts of every value, even where the input "
          "is real.",
          where_parts_were_dropped(mistake, where));
    case MistakeId::bit_reversed:
      return say(
          "You left out the # reversal ##. Entry $j$ changes places with the entry whose index "
          "is $j$ read backwards in #.",
          first->radix == 2 ? "bit" : "digit",
          trace.method.algorithm == Algorithm::dif ? "after the last stage"
                                                   : "before the first stage",
          whole_run ? Phrase() : say(" #", where), base_name(*first));
    case MistakeId::root_direction:
      if (mistake.scope.kind == Target::reverse_tail)
        return "You left out the reversal. After the forward transform, reverse all entries but "
               "the first.";
      if (mistake.scope.part == Part::product && !mistake.scope.size && !trace.method.via_forward) {
        return say("You used the forward root in the inverse transform too. Interpolation needs #.",
                   write.root(trace.task.size, 1, true, true));
      }
      return say(
          "You used the opposite root #, and only there. Every twiddle must turn the same way.",
          where);
    case MistakeId::halves_swapped:
      if (mistake.scope.kind == Target::split_or_combination)
        return "You counted from 1, so even and odd changed names. The first entry has the index "
               "0, and is an even one.";
      return say(
          "You # #. The even half is entries 0, 2, 4, and so on; the twiddle goes with the odd "
          "half.",
          mistake.habit.order == Habit::Order::unchanged ? "cut the vector in the middle"
                                                         : "exchanged the even and odd halves",
          where);
    case MistakeId::i_squared:
      return say(
          "You took $#^2$ as $+1$. It is $-1$, so the product of two imaginary parts is "
          "subtracted.",
          write.spelling().imaginary_unit);
    case MistakeId::parts_added:
      return say(
          "You added each value's real and imaginary parts together. They stay apart: $2 + 3#$ is "
          "not 5.",
          write.spelling().imaginary_unit);
    case MistakeId::twist: return twist_words(mistake);
    case MistakeId::angle_unit:
    case MistakeId::twiddle: return twiddle_words(write, mistake, where);
    case MistakeId::butterfly: return butterfly_words(trace.method, mistake.habit, where);
    case MistakeId::no_recursion:
      return "You did only the butterflies of the top call, on halves that were not transformed. "
             "In a program, use what the two recursive calls return, and do not pass them copies.";
    default: break;  // the rest are no habit at some steps: they are worded where they are found
  }
  return {};
}

}  // namespace fftrace
