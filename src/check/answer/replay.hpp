#pragma once

#include <functional>
#include <map>
#include <vector>

#include "core/trace/flow.hpp"

namespace fftrace {

/// How one step is carried out. The defaults are the right way.
struct Habit {
  /// What butterfly k multiplies by, in place of ωᵏ.
  enum class Twiddle {
    right,
    none,
    top_root,     ///< A power of the whole transform's root.
    parent_root,  ///< A power of the root of the call above.
    child_root,   ///< ω²ᵏ
    no_power,     ///< ω
    one_ahead,    ///< ωᵏ⁺¹
    no_radical,   ///< 1 + i for (1 + i)/√2.
    other_root,
    radians_as_degrees,  ///< From a calculator that is set to degrees.
    degrees_as_radians,
    hastily_advanced  ///< ω is multiplied on k times, each with its real part overwritten too soon.
  };
  /// What a butterfly gives, in place of e + ωo and e − ωo.
  enum class Wiring {
    right,
    exchanged,           ///< e − ωo and e + ωo
    plus_twice,          ///< e + ωo and e + ωo
    lower_reversed,      ///< e + ωo and ωo − e
    lower_crossed,       ///< e + ωo and o − ωe
    crossed,             ///< o + ωe and o − ωe
    skipped,             ///< e and o
    left_zero,           ///< 0 and 0
    twiddle_on_even,     ///< ωe + o and ωe − o
    overwritten,         ///< e + ωo and (e + ωo) − ωo
    hastily_multiplied,  ///< ωo has its real part overwritten too soon.
  };
  enum class Order {
    right,
    unchanged,
    halves_exchanged,
    interleaved,
    reversed,
    second_reversed,
    zeros_last
  };
  /// What a twist multiplies entry j by, in place of ψʲ.
  enum class Weight { right, none, inverse, squared };

  bool opposite_root = false;
  Twiddle twiddle = Twiddle::right;
  Wiring wiring = Wiring::right;
  Order order = Order::right;
  Weight weight = Weight::right;
  bool real_only = false;
  bool adds_parts = false;  ///< Writes a + bi as a + b.
  bool i_squared_is_one = false;
  std::optional<Value> root = {};  ///< For Twiddle::other_root.
  int grain = 0;  ///< If not 0, twiddles and factors are rounded to multiples of 1/grain.

  /// Takes on whatever `other` does differently from the right way.
  void add(const Habit& other);
  friend bool operator==(const Habit&, const Habit&) = default;
};

/// Values that a student wrote down, in place of those that the steps would give.
using Overrides = std::map<Cell, Value>;

/// Runs a trace's own steps again, along its data flow, with other values or other habits.
class Replay {
 public:
  /// With `in_decimals`, exact values are replayed as decimals, which is much faster.
  Replay(const Trace& trace, const Flow& flow, bool in_decimals);

  using Habits = std::function<Habit(std::size_t step)>;

  /// Every cell's value. `on_input` is the habit with which the inputs are copied down.
  /// Cells past `last` are not worked again.
  [[nodiscard]] std::vector<Value> run(const Overrides& overrides, const Habits& habits = {},
                                       const Habit& on_input = {},
                                       Cell last = std::numeric_limits<Cell>::max()) const;

  /// Works one step, which must read something, on these values of the cells.
  void redo(std::size_t index, const Habit& habit, std::vector<Value>& cells) const;

 private:
  [[nodiscard]] Value twiddle(const Site& site, std::size_t power, const Habit& habit) const;
  [[nodiscard]] Value number(const Value& value, int grain = 0) const;

  const Trace& trace_;
  const Flow& flow_;
  bool in_decimals_;
  std::vector<Value> start_;   // the trace's values, of which those that no step makes are kept
  std::vector<Value> powers_;  // of the forward root
};

/// The values of `cells`.
Values gathered(const std::vector<Value>& values, const Cells& cells);

}  // namespace fftrace
