#include "operations/request/checks.hpp"

#include <bit>
#include <numeric>

#include "core/algorithm/integer_product.hpp"
#include "core/base/limits.hpp"
#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "core/number/spelling.hpp"
#include "operations/request/application_options.hpp"

namespace fftrace {
namespace {

std::size_t longest_input(const Task& task) {
  if (task.is_product()) return std::max(task.factor_lengths()[0], task.factor_lengths()[1]);
  return task.inputs.empty() ? 1 : task.inputs[0].size();
}

void require_operands(const Task& task) {
  const std::size_t wanted = takes_a_size(task.operation) ? 0 : operand_count(task.operation);
  if (task.inputs.size() != wanted || any_of(task.inputs, std::mem_fn(&Values::empty))) {
    refuse("{} takes {}, none of them empty", name_of(task.operation), counted(wanted, "input"));
  }
  for (const Values& input : task.inputs) {
    if (input.decimals() != nullptr && !all_of(*input.decimals(), is_finite)) {
      refuse("overflow: an input passes 1.8e308, the limit of decimals; use --exact");
    }
  }
  const bool needs_points =
      task.operation == Operation::evaluate || task.operation == Operation::interpolate;
  if (needs_points && task.points.empty())
    refuse("{} needs its points, as in --at \"0 1 2\"", name_of(task.operation));

  const bool stray =
      (!task.points.empty() && !needs_points && task.operation != Operation::multiply) ||
      ((task.period > 0 || task.mode != Mode::full) && task.operation != Operation::convolve) ||
      (task.period > 0 && task.mode != Mode::full);
  if (stray) refuse("these options do not go with {}", name_of(task.operation));
}

void require_points(const Task& task) {
  const std::size_t n = task.points.size();
  if (task.size != n) refuse("the size is {}, but there are {}", task.size, counted(n, "point"));
  if (n * longest_input(task) > limits::horner_terms)
    refuse("points times coefficients pass the limit of {}", limits::horner_terms);
  if (task.arithmetic == Arithmetic::exact &&
      n * longest_input(task) > limits::exact_horner_terms) {
    refuse("points times coefficients pass the limit of {} for exact numbers; use --decimal",
           limits::exact_horner_terms);
  }
  if (task.operation == Operation::evaluate) return;

  if (n > limits::interpolation_points)
    refuse("{} points pass the limit of {} for interpolation", n, limits::interpolation_points);
  if (task.operation == Operation::interpolate && task.inputs[0].size() != n) {
    refuse("there are {} but {}; give one value for each point",
           counted(task.inputs[0].size(), "value"), counted(n, "point"));
  }
  if (task.is_product() && n < task.product_length()) {
    refuse("the product has {0} coefficients, so it needs {0} points, and --at gives {1}",
           task.product_length(), n);
  }
  for (std::size_t j = 0; j < n; ++j) {
    for (std::size_t k = j + 1; k < n; ++k) {
      if (task.points[j] != task.points[k]) continue;
      refuse("the point {} is repeated, as points {} and {}; interpolation needs distinct points",
             plain_text(spell(task.points[j], {})), j + 1, k + 1);
    }
  }
}

void require_transform_size(const Task& task) {
  const std::size_t room = task.period > 0 ? task.period : task.size;
  if (room < longest_input(task)) {
    refuse("--size {0} is too small for an input of {1} values; use --size {1} or more", room,
           longest_input(task));
  }
  if (task.period > task.size ||
      (task.period > 0 && task.period < task.size && task.size < task.product_length())) {
    refuse("transforms of size {} cannot give a cyclic convolution of length {}", task.size,
           task.period);
  }
  if (task.wraps() && task.mode != Mode::full) {
    refuse("--mode {} needs the whole product; use --size {} or more", name_of(task.mode),
           task.product_length());
  }
  if (task.integer_method == IntegerMethod::residues) return;  // its transforms have their own size
  if (task.is_staged() && !std::has_single_bit(task.size)) {
    refuse(
        "--algorithm {} needs a power of two; use --size {}, or --algorithm recursive for n = {}",
        name_of(task.algorithm), std::bit_ceil(task.size), task.size);
  }
  if (std::uint64_t{task.size} * longest_sum(task.algorithm, task.size) >
      limits::direct_sum_terms) {
    refuse(
        "n = {} needs direct sums of {} terms each, past the limit of {} terms in all; use the "
        "recursive algorithm with --size {}",
        task.size, longest_sum(task.algorithm, task.size), limits::direct_sum_terms,
        std::bit_ceil(task.size));
  }
}

void require_integer_method(const Task& task) {
  const bool rounds = task.integer_method == IntegerMethod::rounding;
  const bool fits = task.is_product() && task.inputs.size() == 2 && task.uses_fft() &&
                    task.arithmetic == (rounds ? Arithmetic::decimal : Arithmetic::exact) &&
                    all_of(task.inputs, std::mem_fn(&Values::is_whole)) &&
                    (!rounds || rounding_is_safe(task.inputs[0], task.inputs[1], task));
  if (!fits) refuse("the method {} does not fit these inputs", name_of(task.integer_method));
  if (rounds) return;
  const std::uint64_t primes = primes_needed(task.inputs[0], task.inputs[1]);
  const std::size_t n = task.residue_size;
  if (n > limits::values) refuse("n = {} passes the limit of {} values", n, limits::values);
  if (n * primes * primes > limits::residue_work) {
    refuse(
        "this product needs {} primes at n = {}, and n times the square of that passes the limit "
        "of {}",
        primes, n, limits::residue_work);
  }
  if ((n != task.size && n < task.product_length()) || !has_residue_transforms(task))
    refuse("the method residues does not fit these inputs");
}

void require_exact_limits(const Task& task) {
  if (task.size > limits::exact_size && task.points.empty()) {
    refuse("n = {} passes the limit of {} for exact numbers; leave out --exact", task.size,
           limits::exact_size);
  }
  if (task.uses_fft() && longest_sum(task.algorithm, task.size) > limits::exact_direct_sum) {
    refuse("a direct sum of {} terms passes the limit of {} for exact numbers; leave out --exact",
           longest_sum(task.algorithm, task.size), limits::exact_direct_sum);
  }
  if (exact_order(task) > limits::exact_root_order) {
    refuse(
        "these values need roots of unity past order {}, the limit for exact numbers; use "
        "--decimal",
        limits::exact_root_order);
  }
}

}  // namespace

std::uint64_t exact_order(const Task& task) {
  std::uint64_t order = task.points.empty() ? task.size : 1;
  const auto include = [&](const Values& values) {
    for (std::size_t k = 0; k < values.size() && values.arithmetic() == Arithmetic::exact &&
                            order <= limits::exact_root_order;
         ++k) {
      order = std::lcm<std::uint64_t>(order, values[k].exact()->order());
    }
  };
  std::for_each(task.inputs.begin(), task.inputs.end(), include);
  include(task.points);
  return order;
}

std::uint64_t require_prime(const Rational& number) {
  const std::int64_t value = number.to_integer().value_or(0);
  if (value < 2)
    refuse("--mod takes a prime below the limit of 2^63, not {}",
           shortened(number.to_string(), 30));
  const auto modulus = static_cast<std::uint64_t>(value);
  if (is_prime(modulus)) return modulus;
  std::uint64_t below = modulus;
  while (!is_prime(below)) --below;
  refuse("--mod takes a prime, and {} is divisible by {}; the prime before it is {}", modulus,
         prime_factors(modulus)[0], below);
}

void require_root(const Task& task) {
  const std::uint64_t p = task.root.modulus;
  const std::size_t n = task.size;
  if (n > limits::values) refuse("n = {} passes the limit of {} values", n, limits::values);
  const std::size_t least =
      task.is_product() && task.period == 0 ? task.product_length() : longest_input(task);
  if ((p - 1) % n != 0) {
    std::vector<std::string> sizes;
    for (std::size_t size = least;
         size <= std::min<std::uint64_t>(p - 1, limits::values) && sizes.size() < 4; ++size) {
      if ((p - 1) % size == 0) sizes.push_back(std::to_string(size));
    }
    std::uint64_t prime = p / n * n + 1;
    if (prime > (std::uint64_t{1} << 62U)) prime = n + 1;
    while (!is_prime(prime)) prime += n;
    const std::string by_size =
        sizes.empty() || task.period > 0
            ? ""
            : fmt::format("{}{}, or ", takes_a_size(task.operation) ? "the size " : "--size ",
                          listed(sizes, "or"));
    refuse("no root of order {0} exists mod {1}, because {0} does not divide {2}; use {3}--mod {4}",
           n, p, p - 1, by_size, prime);
  }

  const std::uint64_t order = task.root.order();
  if (order == n) return;
  std::vector<std::uint64_t> roots;
  const Modular root = standard_root(p, n);
  for (std::size_t k = 1; k <= n && roots.size() < 8; ++k) {
    if (std::gcd(k, n) == 1) roots.push_back(root.power(k).residue);
  }
  std::sort(roots.begin(), roots.end());
  std::vector<std::string> choices;
  std::transform(roots.begin(), roots.end(), std::back_inserter(choices),
                 [](std::uint64_t r) { return std::to_string(r); });
  const bool other_size_fits =
      order >= least && order <= limits::values && !takes_a_size(task.operation);
  refuse("{} {} mod {}, but n = {} needs a root of order {}; use --root {}{}", task.root.residue,
         order == 0 ? "is no root of unity" : fmt::format("has order {}", order), p, n, n,
         listed(choices, "or"), other_size_fits ? fmt::format(", or --size {}", order) : "");
}

bool has_transform_of_size(const Task& task, bool exact) {
  if (task.arithmetic == Arithmetic::modular && (task.root.modulus - 1) % task.size != 0)
    return false;
  if (task.is_staged()) return std::has_single_bit(task.size);
  return task.algorithm == Algorithm::direct ||
         longest_sum(task.algorithm, task.size) <=
             (exact ? limits::exact_direct_sum : limits::traced_direct_sum);
}

bool has_residue_transforms(const Task& task) {
  const std::uint64_t n = task.residue_size;
  const std::uint64_t primes = primes_needed(task.inputs[0], task.inputs[1]);
  if (task.is_staged() && !std::has_single_bit(n)) return false;
  return n * primes * primes <= limits::residue_work &&
         n * primes * longest_sum(task.algorithm, task.residue_size) <= limits::direct_sum_terms;
}

void require_runnable(const Task& task) {
  require_operands(task);
  if (task.size == 0) refuse("the size must be at least 1");
  if (task.size > limits::values)
    refuse("n = {} passes the limit of {} values", task.size, limits::values);
  if (task.operation == Operation::matrix && task.size > limits::matrix_size) {
    refuse("n = {} passes the limit of {} for a matrix", task.size, limits::matrix_size);
  }
  if (task.is_application()) require_sound_application(task);
  if (!task.points.empty()) require_points(task);
  if (task.uses_fft()) require_transform_size(task);
  if (task.integer_method != IntegerMethod::none) require_integer_method(task);
  if (task.arithmetic == Arithmetic::exact && task.integer_method == IntegerMethod::none)
    require_exact_limits(task);
  if (task.arithmetic == Arithmetic::modular && task.points.empty()) {
    require_root(task);
    if (task.norm == Norm::ortho)
      refuse(
          "the unitary form divides by √n, which has no agreed meaning mod {}; use --norm backward",
          task.root.modulus);
  }
}

}  // namespace fftrace
