#include "operations/product/product.hpp"

#include <bit>

#include "core/base/limits.hpp"
#include "operations/convolution/factors.hpp"
#include "operations/integers/integers.hpp"
#include "operations/points/points.hpp"
#include "operations/product/by_blocks.hpp"
#include "operations/product/by_terms.hpp"
#include "operations/product/negacyclic_product.hpp"
#include "operations/product/problems.hpp"

namespace fftrace {
namespace {

Plan plan_linear(Planner& planner, std::shared_ptr<const Problem> problem) {
  planner.read_factors();
  const Factors factors = Factors::of(planner.task());
  planner.set_size_to_hold(factors.product_length());
  const Method method = settle_product(planner);
  if (is_spoiled_by_wrapping(planner.task())) {
    planner.note(
        fmt::format("warning: the product has {0} coefficients but n = {1}, so it wraps round; use "
                    "--size {0} or more",
                    factors.product_length(), planner.task().size));
  }
  return planner.finish(std::move(problem), method);
}

/// Whether the algorithm and the modulus allow transforms of length n, with steps.
bool has_transforms(const SharedOptions& asked, std::size_t n) {
  if (asked.modulus && (*asked.modulus - 1) % n != 0) return false;
  if (asked.method.is_staged()) return std::has_single_bit(n);
  if (asked.method.algorithm == Algorithm::direct) return true;
  return longest_sum(Algorithm::recursive, n) <=
         (asked.wants_exact ? limits::exact_direct_sum : limits::traced_direct_sum);
}

/// Transforms of the period itself where they can be had; otherwise a linear product, folded.
std::size_t cyclic_size(const SharedOptions& asked, Factors factors) {
  if (asked.root || has_transforms(asked, factors.period)) return factors.period;
  const std::size_t linear = std::bit_ceil(std::max(factors.product_length(), factors.period));
  const bool has_root = !asked.modulus || (*asked.modulus - 1) % linear == 0;
  return has_root ? linear : factors.period;
}

bool is_cyclic(const Options& options) { return options.flag("cyclic"); }

enum class Technique { fft, sum, matrix, overlap_add, overlap_save };

constexpr auto names_of(Technique /*tag*/) {
  using enum Technique;
  return std::to_array<Named<Technique>>({{fft, "fft"},
                                          {sum, "sum"},
                                          {matrix, "matrix"},
                                          {overlap_add, "overlap-add"},
                                          {overlap_save, "overlap-save"}});
}

Plan plan_by_terms(Planner& planner, const Options& options, Mode mode, bool as_matrix) {
  for (const char* name : {"algorithm", "radix", "via-forward", "root"}) {
    if (options.has(name))
      refuse_at(name, "--{} does not go with --by {}, which makes no transform", name,
                options.text("by"));
  }
  is_cyclic(options) ? planner.read_operands() : planner.read_factors();
  const Factors factors = Factors::of(planner.task());
  const std::size_t period =
      is_cyclic(options) ? planner.shared().size.value_or(factors.longer()) : 0;
  if (period == 0 && planner.shared().size && planner.task().sequences.empty())
    refuse_at("size",
              "a linear convolution by terms has no --size; for one that wraps round at that "
              "length, add --cyclic");
  planner.set_size_without_root(period > 0 ? period : factors.product_length());
  if (period > 0) planner.wrap_round(period);
  const bool are_whole = all_of(planner.task().inputs, std::mem_fn(&Values::is_whole));
  planner.set_arithmetic(
      planner.arithmetic(are_whole || factors.a * factors.b <= limits::traced_products));
  return planner.finish(by_terms_problem(period, mode, as_matrix), {.by_terms = true});
}

Plan plan_by_blocks(Planner& planner, const Options& options, Mode mode, bool saves) {
  planner.read_factors();
  const Factors factors = Factors::of(planner.task());
  const std::size_t n = planner.shared().size.value_or(std::bit_ceil(2 * factors.shorter()));
  planner.set_size(n, {factors.shorter()});
  if (factors.b > factors.a) {
    planner.swap_operands();
    planner.note("the second sequence is the longer, so it is the one that is cut into blocks");
  }
  const Task& task = planner.task();
  if (is_cyclic(options)) planner.wrap_round(factors.longer());

  // A product of integers is exact: by exact numbers, unless rounding is sure to give it.
  const Method& method = planner.shared().method;
  const bool needs_exact =
      all_of(task.inputs, std::mem_fn(&Values::is_whole)) && !is_safe_to_round(task, method);
  planner.set_arithmetic(planner.arithmetic(
      needs_exact || (n <= largest_exact_by_default && factors.longer() <= limits::exact_size)));
  return planner.finish(by_blocks_problem(is_cyclic(options) ? factors.longer() : 0, mode, saves),
                        method);
}

Plan plan_convolve(const Request& request, const OperandReader& read) {
  Planner planner(request, read);
  const Mode mode = request.options.choice<Mode>("mode").value_or(Mode::full);
  if (request.options.flag("negacyclic")) return plan_negacyclic_product(planner, false);
  const Technique technique = request.options.choice<Technique>("by").value_or(Technique::fft);
  if (technique == Technique::sum || technique == Technique::matrix)
    return plan_by_terms(planner, request.options, mode, technique == Technique::matrix);
  if (technique != Technique::fft)
    return plan_by_blocks(planner, request.options, mode, technique == Technique::overlap_save);
  if (!is_cyclic(request.options)) return plan_linear(planner, convolution_problem(0, mode));

  planner.read_operands();
  Factors factors = Factors::of(planner.task());
  factors.period = planner.shared().size.value_or(factors.longer());
  planner.set_size(cyclic_size(planner.shared(), factors), factors.advice());
  planner.wrap_round(factors.period);
  const Method method = settle_product(planner);
  return planner.finish(convolution_problem(factors.period, Mode::full), method);
}

Plan open_convolve(SavedTrace& saved) {
  const JsonField options = saved.options();
  if (options.flag_at("negacyclic")) return open_negacyclic_product(saved, false);
  const std::size_t period = options.find("period") ? options["period"].index() : 0;
  const Mode mode = options.find("mode") ? options["mode"].choice<Mode>() : Mode::full;
  const Technique technique =
      options.find("by") ? options["by"].choice<Technique>() : Technique::fft;
  const Task& task = saved.trace().task;
  if (technique == Technique::sum || technique == Technique::matrix)
    return {
        by_terms_problem(period, mode, technique == Technique::matrix), task, {.by_terms = true}};
  if (technique != Technique::fft)
    return {by_blocks_problem(period, mode, technique == Technique::overlap_save), task,
            saved.trace().method};
  return {convolution_problem(period, mode), task, saved.product_method()};
}

Plan plan_multiply(const Request& request, const OperandReader& read) {
  Planner planner(request, read);
  if (request.options.flag("negacyclic")) return plan_negacyclic_product(planner, true);
  if (request.options.flag("integers")) return plan_integer_product(planner);
  if (request.options.has("at")) return plan_product_at_points(planner, request.options);
  return plan_linear(planner, polynomial_product_problem());
}

Plan open_multiply(SavedTrace& saved) {
  if (saved.options().flag_at("negacyclic")) return open_negacyclic_product(saved, true);
  const std::optional<JsonField> integers = saved.options().find("integers");
  if (integers && integers->flag()) return open_integer_product(saved);
  if (has_points(saved)) return open_product_at_points(saved);
  Plan plan{polynomial_product_problem(), saved.trace().task, saved.product_method()};
  plan.task.size = saved.size_saved_as_period().value_or(plan.task.size);
  return plan;
}

}  // namespace

Operation multiply_operation() {
  return {
      .name = "multiply",
      .guide = {.usage = "A B",
                .summary = "multiply two polynomials",
                .labels = {"First factor", "Second factor"},
                .operands = {"x + 1", "x + 2"},
                .examples = {R"(multiply "x + 1" "x + 2" --at "0 1 2 3")",
                             "multiply 386 47 --integers"}},
      .own_options = {at_option, integers_option, negacyclic_option},
      .takes = {Takes::sign, Takes::norm, Takes::transforms, Takes::via_forward, Takes::modulus},
      .plan = plan_multiply,
      .open = open_multiply,
      .defining_fields = {points_field(), {"integers", false}, negacyclic_field()}};
}

Operation convolve_operation() {
  constexpr OptionSpec cyclic = {.name = "cyclic",
                                 .value = "",
                                 .help = "wrap round: the circular convolution",
                                 .excludes = "mode"};
  constexpr OptionSpec mode = {.name = "mode",
                               .value = "full|same|valid",
                               .help = "how much to keep, as in NumPy (default full)",
                               .neutral = "full"};
  constexpr OptionSpec by = {
      .name = "by",
      .value = "fft|sum|matrix|overlap-add|overlap-save",
      .help = "how to work it out; for blocks, --size is that of each transform",
      .neutral = "fft"};
  return {
      .name = "convolve",
      .guide = {.usage = "A B",
                .summary = "convolve two sequences",
                .labels = {"First sequence", "Second sequence"},
                .operands = {"1, 2, 3", "4, 5"},
                .examples = {R"(convolve "1 2 3" "0 1 1/2" --mode same)",
                             R"(convolve "1 2 3" "4 5 6" --cyclic --by matrix)"}},
      .own_options = {cyclic, by, mode, negacyclic_option},
      .takes = {Takes::sign, Takes::norm, Takes::transforms, Takes::via_forward, Takes::modulus},
      .plan = plan_convolve,
      .open = open_convolve,
      .defining_fields = {{"period", 0}, {"mode", "full"}, negacyclic_field()},
      .fills_size = [](const Options& options) {
        return is_cyclic(options) || options.flag("negacyclic");
      }};
}

}  // namespace fftrace
