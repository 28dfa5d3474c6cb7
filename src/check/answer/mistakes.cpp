#include "check/answer/mistakes.hpp"

#include "core/base/text.hpp"

#include <numeric>
#include <set>

namespace fftrace {
namespace {

bool weighs(const Step& step) {
  return step.is<step::Rework>() && step.get<step::Rework>().kind == step::Rework::Kind::weigh;
}

bool is_target(const Step& step, Target target) {
  switch (target) {
    case Target::split: return step.is<step::Split>();
    case Target::split_or_combination:
      return step.is<step::Split>() || step.combination() != nullptr;
    case Target::permute: return step.is<step::Permute>();
    case Target::returned: return step.is<step::Return>();
    case Target::pad: return step.is<step::Pad>();
    case Target::reverse: return step.is<step::Reverse>();
    case Target::reverse_tail: return step.is<step::ReverseTail>();
    case Target::pointwise: return step.is<step::Pointwise>();
    case Target::multiplication:
      return step.combination() != nullptr ||
             step.is<step::Pointwise, step::Products, step::Horner>();
    case Target::twist: return weighs(step);
    case Target::twist_of_factor: return weighs(step) && step.part() != Part::none;
    case Target::twist_back: return weighs(step) && step.part() == Part::none;
    case Target::combination: break;
  }
  return step.combination() != nullptr;
}

bool has_inner_zero(const Values& input) {
  for (std::size_t k = 1; k < input.size(); ++k) {
    if (input[k - 1].is_zero() && !input[k].is_zero()) return true;
  }
  return false;
}

class MistakeLister {
 public:
  MistakeLister(const Trace& trace, const Marking& marking)
      : trace_(trace), task_(trace.task), marking_(marking) {
    for (const Step& step : trace.steps) {
      if (step.combination() != nullptr) sizes_.insert(step.site()->size);
    }
  }

  std::vector<Mistake> list() {
    add_reading_and_writing();
    if (marking_.scaling) add_scalings(*marking_.scaling);
    if (marking_.is_twisted) add_twists();
    if (!is_modular() && task_.size <= largest_by_hand) add_complex_arithmetic();
    if (!trace_.method.uses_fft()) return std::move(mistakes_);
    add_directions();
    add_orders();
    add_twiddles();
    add_wirings();
    // A long transform comes from a program, whose bug is at every level, and each try takes long.
    constexpr std::size_t largest_tried_by_level = 256;
    if (task_.size > largest_tried_by_level)
      std::erase_if(mistakes_,
                    [](const Mistake& mistake) { return mistake.scope.size.has_value(); });
    return std::move(mistakes_);
  }

 private:
  template <class... Kinds>
  [[nodiscard]] bool has_step() const {
    return any_of(trace_.steps, [](const Step& step) { return step.is<Kinds...>(); });
  }
  [[nodiscard]] bool is_modular() const { return task_.arithmetic == Arithmetic::modular; }

  void add(MistakeId id, const Habit& habit, const Scope& scope, bool is_common = false) {
    mistakes_.push_back({.id = id, .habit = habit, .scope = scope, .is_common = is_common});
  }

  /// Throughout; then in each transform of a product; then, if `by_size`, at each level.
  void add_in_each_scope(MistakeId id, const Habit& habit, Target kind, bool is_common,
                         bool by_size = true) {
    if (!any_of(trace_.steps, [&](const Step& step) { return is_target(step, kind); })) return;
    std::vector<std::optional<Part>> parts = {std::nullopt};
    if (trace_.method.is_product()) parts.insert(parts.end(), {Part::product, Part::a, Part::b});
    for (const std::optional<Part> part : parts) {
      const bool is_sign = id == MistakeId::root_direction && !part;
      add(is_sign ? MistakeId::sign : id, habit, {kind, part},
          (is_common && !part) || (id == MistakeId::root_direction && part == Part::product));
      if (!by_size || sizes_.size() < 2) continue;
      for (const std::size_t size : sizes_) add(id, habit, {kind, part, size});
    }
  }

  void add_at_each_butterfly(MistakeId id, const Habit& habit) {
    if (task_.size > largest_by_hand) return;
    for (std::size_t index = 0; index < trace_.steps.size(); ++index) {
      if (trace_.steps[index].is<step::Butterfly, step::DifButterfly>())
        add(id, habit, {.kind = Target::combination, .step = index});
    }
  }

  void add_reading_and_writing() {
    using enum Mistake::Moment;
    const Habit reversed{.order = Habit::Order::reversed};

    if (!task_.inputs.empty()) {
      mistakes_.push_back({.id = MistakeId::descending,
                           .habit = reversed,
                           .moment = marking_.recovers_coefficients ? answer : input,
                           .is_common = true});
    }
    if (task_.inputs.size() == 2 && !has_step<step::Reverse>()) {
      mistakes_.push_back({.id = MistakeId::descending,
                           .habit = {.order = Habit::Order::second_reversed},
                           .moment = input});
    }
    if (any_of(task_.inputs, has_inner_zero) && task_.size <= largest_by_hand) {
      mistakes_.push_back({.id = MistakeId::zero_dropped,
                           .habit = {.order = Habit::Order::zeros_last},
                           .moment = input});
    }
    if (marking_.recovers_coefficients && trace_.method.uses_fft())
      mistakes_.push_back({.id = MistakeId::descending, .habit = reversed, .moment = input});
    if (has_step<step::Reverse>())
      add(MistakeId::descending, {.order = Habit::Order::unchanged}, {Target::reverse});
    if (marking_.pads_coefficients && has_step<step::Pad>())
      add(MistakeId::descending, reversed, {Target::pad});
    if (is_modular()) return;
    mistakes_.push_back({.id = MistakeId::imaginary_lost,
                         .habit = {.real_only = true},
                         .moment = answer,
                         .is_common = true});
    mistakes_.push_back(
        {.id = MistakeId::imaginary_lost, .habit = {.real_only = true}, .moment = input});
    add_in_each_scope(MistakeId::imaginary_lost, {.real_only = true}, Target::combination, false);
    if (trace_.method.is_product())
      add(MistakeId::imaginary_lost, {.real_only = true}, {Target::pointwise});
  }

  void add_complex_arithmetic() {
    const Habit squares_to_one{.i_squared_is_one = true};
    if (has_step<step::Pointwise>()) add(MistakeId::i_squared, squares_to_one, {Target::pointwise});
    add(MistakeId::i_squared, squares_to_one, {Target::multiplication});
    if (has_step<step::Pointwise>())
      add(MistakeId::i_squared, squares_to_one, {Target::combination});
    mistakes_.push_back({.id = MistakeId::parts_added,
                         .habit = {.adds_parts = true},
                         .moment = Mistake::Moment::answer});
  }

  void add_twists() {
    using enum Habit::Weight;
    std::vector<Target> targets = {Target::twist_back, Target::twist_of_factor};
    if (!trace_.method.is_product())
      targets = {marking_.recovers_coefficients ? Target::twist_back : Target::twist};
    for (const Target target : targets) {
      for (const Habit::Weight weight : {none, inverse, squared})
        add(MistakeId::twist, {.weight = weight}, {target});
    }
  }

  void add_scalings(Marking::Scaling scaling) {
    if (task_.size == 1) return;  // every factor would be 1
    const Rational n = whole(task_.size);
    // Values are too large by n only where there was a division to forget.
    const bool divides = scaling.divides;
    std::vector<Value> factors = {1 / n};
    if (divides || task_.norm != Norm::backward) factors.emplace_back(n);
    if (!is_modular())
      factors.insert(factors.end(),
                     {Complex(std::sqrt(n.to_double())), Complex(1 / std::sqrt(n.to_double()))});
    const std::size_t common = factors.size();
    if (!divides && task_.norm == Norm::backward && !is_modular()) factors.emplace_back(n);
    if (divides) factors.insert(factors.end(), {n * n, 1 / (n * n)});
    // Dividing in every call, or by the length before padding.
    Rational every_level = n;
    for (const std::size_t size : sizes_) every_level = every_level / whole(size);

    if (divides) factors.emplace_back(every_level);
    // Dividing a half by its own length.
    if (divides && task_.size > 2 && task_.size <= largest_by_hand && !is_modular())
      factors.emplace_back(2 / n);

    if (divides && !is_modular()) factors.emplace_back(n / whole(scaling.unpadded_length));

    for (std::size_t k = 0; k < factors.size(); ++k) {
      mistakes_.push_back({.id = MistakeId::scale,
                           .moment = Mistake::Moment::answer,
                           .factor = factors[k],
                           .is_common = k < common});
    }
  }

  void add_directions() {
    add_in_each_scope(MistakeId::root_direction, {.opposite_root = true}, Target::combination,
                      true);
    if (trace_.method.via_forward)
      add(MistakeId::root_direction, {.order = Habit::Order::unchanged}, {Target::reverse_tail});
  }

  void add_orders() {
    using enum Habit::Order;
    add_in_each_scope(MistakeId::bit_reversed, {.order = unchanged}, Target::permute, true, false);
    add_in_each_scope(MistakeId::halves_swapped, {.order = unchanged}, Target::split, false);
    if (!has_step<step::Butterfly, step::DifButterfly>()) return;
    add_in_each_scope(MistakeId::halves_swapped, {.order = halves_exchanged}, Target::split, true);
    if (has_step<step::Split>() && !has_step<step::Sum, step::FourButterfly>()) {
      // Counting from 1 only exchanges the halves' names, and the result comes out right.
      add(MistakeId::halves_swapped, {.wiring = Habit::Wiring::crossed, .order = halves_exchanged},
          {Target::split_or_combination});
      add_in_each_scope(MistakeId::butterfly, {.order = interleaved}, Target::returned, false);
      // The halves are used as they were split off; or as the splits within them left them.
      for (const Habit::Order order : {unchanged, right}) {
        add(MistakeId::no_recursion, {.wiring = Habit::Wiring::skipped, .order = order},
            {.kind = Target::split_or_combination, .is_below_top = true}, order == unchanged);
      }
    }
  }

  void add_twiddles() {
    using enum Habit::Twiddle;
    add_in_each_scope(MistakeId::twiddle, {.twiddle = none}, Target::combination, true);
    add_in_each_scope(MistakeId::twiddle, {.twiddle = top_root}, Target::combination, true);
    for (const Habit::Twiddle rule : {parent_root, child_root, no_power, one_ahead}) {
      add_in_each_scope(MistakeId::twiddle, {.twiddle = rule}, Target::combination, false);
    }
    add_at_each_butterfly(MistakeId::twiddle, {.opposite_root = true});
    if (!is_modular()) {
      for (const Habit::Twiddle rule : {radians_as_degrees, degrees_as_radians})
        add(MistakeId::angle_unit, {.twiddle = rule}, {Target::combination});
      return add_in_each_scope(MistakeId::twiddle, {.twiddle = no_radical}, Target::combination,
                               true, false);
    }

    const Modular generator = smallest_generator(task_.root.modulus);
    if (generator != task_.root)
      add(MistakeId::twiddle, {.twiddle = other_root, .root = generator}, {Target::combination});
    for (std::size_t k = 2; k + 1 < std::min<std::size_t>(task_.size, 32); ++k) {
      if (std::gcd(k, task_.size) == 1)
        add(MistakeId::twiddle, {.twiddle = other_root, .root = task_.root.power(k)},
            {Target::combination});
    }
  }

  void add_wirings() {
    using enum Habit::Wiring;
    if (!has_step<step::Butterfly, step::DifButterfly>()) return;
    for (const Habit::Wiring wiring :
         {exchanged, plus_twice, lower_reversed, lower_crossed, crossed}) {
      add_in_each_scope(MistakeId::butterfly, {.wiring = wiring}, Target::combination,
                        wiring == exchanged || wiring == plus_twice);
    }
    add_at_each_butterfly(MistakeId::butterfly, {.wiring = exchanged});
  }

  const Trace& trace_;
  const Task& task_;
  const Marking& marking_;
  std::set<std::size_t> sizes_;

  std::vector<Mistake> mistakes_;
};

}  // namespace

std::size_t precedence(MistakeId id) {
  constexpr auto names = names_of(MistakeId{});
  std::size_t place = 0;
  while (names.at(place).value != id) ++place;
  return place;
}

bool Scope::covers(const Step& candidate, std::size_t index) const {
  if (!kind || !is_target(candidate, *kind) || (is_below_top && candidate.depth() == 0))
    return false;
  return (!part || part == candidate.part()) && (!size || size == candidate.site()->size) &&
         (!step || step == index);
}

std::vector<Mistake> possible_mistakes(const Trace& trace, const Marking& marking) {
  return MistakeLister(trace, marking).list();
}

}  // namespace fftrace
