#include "operations/convolution/factors.hpp"

#include <bit>

#include "core/algorithm/integer_product.hpp"
#include "core/base/limits.hpp"

namespace fftrace {
namespace {

/// Whether the algorithm can transform at length n modulo each prime, within the limits.
bool has_residue_transforms(const Task& task, const Method& method, std::size_t n) {
  if (method.is_staged() && !std::has_single_bit(n)) return false;
  const std::uint64_t primes = primes_needed(task.inputs[0], task.inputs[1]);
  return n * primes * primes <= limits::residue_work &&
         n * primes * longest_sum(*method.algorithm, n) <= limits::direct_sum_terms;
}

/// The transforms that were asked for, where they can be had; otherwise an FFT at a power of two.
Method by_residues(const Task& task, Method method) {
  method.product = {IntegerMethod::residues, task.size};
  method.radix = 2;  // no step of these transforms is shown
  if (has_residue_transforms(task, method, task.size)) return method;
  if (method.algorithm == Algorithm::direct) method.algorithm = Algorithm::recursive;
  if (!std::has_single_bit(task.size))
    method.product->residue_size = std::bit_ceil(Factors::of(task).product_length());
  return method;
}

bool can_round(const Task& task, const Method& method) {
  // A factor of zeros makes any error bound zero, but the other must still fit a double.
  const auto fits_doubles = [](const Values& input) { return input.largest_part() < 0x1p53; };
  return all_of(task.inputs, fits_doubles) &&
         rounding_is_safe(task.inputs[0], task.inputs[1], *method.algorithm, task.size);
}

bool multiplies_integers(const Task& task) {
  return task.inputs.size() == 2 && all_of(task.inputs, std::mem_fn(&Values::is_whole));
}

[[noreturn]] void refuse_method(const Method& method) {
  refuse("the method {} does not fit these inputs", name_of(method.integer_method()));
}

void require_residues(const Task& task, const Method& method) {
  if (task.arithmetic != Arithmetic::exact || !multiplies_integers(task)) refuse_method(method);
  if (method.radix != 2) refuse_method(method);
  const std::size_t n = method.product->residue_size;
  require_within_limit(n);
  const std::uint64_t primes = primes_needed(task.inputs[0], task.inputs[1]);
  if (n * primes * primes > limits::residue_work) {
    refuse(
        "this product needs {} primes at n = {}, and n times the square of that passes the limit "
        "of {}",
        primes, n, limits::residue_work);
  }
  const bool gives_product = n == task.size || n >= Factors::of(task).product_length();
  if (!gives_product || !has_residue_transforms(task, method, n)) refuse_method(method);
}

}  // namespace

bool is_spoiled_by_wrapping(const Task& task) {
  const auto without_last_zeros = [](const Values& input) {
    std::size_t length = input.size();
    while (length > 0 && input[length - 1].is_zero()) --length;
    return length;
  };
  const Factors factors{without_last_zeros(task.inputs[0]), without_last_zeros(task.inputs[1])};
  return factors.shorter() > 0 && factors.wrap_at(task.size);
}

bool is_safe_to_round(const Task& task, const Method& method) {
  return multiplies_integers(task) && can_round(task, method);
}

Method plain_product_method(const Planner& planner) {
  Method method = planner.shared().method;
  method.product.emplace();
  return method;
}

Method settle_product(Planner& planner) {
  const Task& task = planner.task();
  Method method = plain_product_method(planner);
  const Arithmetic usual = planner.usual_arithmetic();
  if (usual == Arithmetic::modular || !multiplies_integers(task)) {
    planner.set_arithmetic(usual);
    return method;
  }
  if (usual == Arithmetic::decimal && can_round(task, method)) {
    planner.set_arithmetic(usual);
    method.product->integers = IntegerMethod::rounding;
    return method;
  }

  planner.set_arithmetic(Arithmetic::exact);
  if (usual == Arithmetic::decimal) {
    planner.note(
        "these integers are too large for decimals to get their product right, so it is computed "
        "exactly");
  }
  // Exact roots of unity have steps to show, and serve as far as they were wanted.
  const std::size_t largest_at_roots =
      usual == Arithmetic::exact ? limits::exact_size : largest_exact_by_default;
  if (task.size <= largest_at_roots) return method;
  const Method chosen = by_residues(task, method);
  if (chosen.algorithm != method.algorithm) {
    planner.note(
        fmt::format("direct sums modulo each prime would take too long, so this product is "
                    "computed by the recursive algorithm at length {}",
                    chosen.product->residue_size));
  }
  return chosen;
}

void require_no_wrapping(const Task& task, Factors factors) {
  if (!factors.wrap_at(task.size)) return;
  refuse_at("size", "--size {} is too small for this {}; use --size {} or more", task.size,
            task.operation, factors.product_length());
}

void require_factors_fit(const Task& task, Factors factors) {
  const std::size_t period = factors.period;
  require_room(period > 0 ? period : task.size, factors.longer());
  // Either the transforms wrap just at the period, or they hold a linear product to be folded.
  const bool can_fold = task.size > period && task.size >= factors.product_length();
  if (period > 0 && period != task.size && !can_fold) {
    refuse_at("size", "transforms of size {} cannot give a cyclic convolution of length {}",
              task.size, period);
  }
}

void require_product_method(const Task& task, const Method& method, Factors factors) {
  if (method.integer_method() == IntegerMethod::residues) return require_residues(task, method);
  require_transforms(task, method);
  if (method.integer_method() == IntegerMethod::rounding) {
    const bool is_safe =
        task.arithmetic == Arithmetic::decimal && multiplies_integers(task) &&
        rounding_is_safe(task.inputs[0], task.inputs[1], *method.algorithm, task.size);
    if (!is_safe) refuse_method(method);
  }
  require_arithmetic(task, method, factors.advice());
}

}  // namespace fftrace
