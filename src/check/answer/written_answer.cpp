#include "check/answer/written_answer.hpp"

#include <cmath>
#include <numbers>
#include <tuple>
#include "core/base/limits.hpp"
#include "core/number/polar.hpp"
#include "read/sequence/definition.hpp"
#include "read/sequence/numbering.hpp"
#include "read/table/printout.hpp"

namespace fftrace {
namespace {

/// "X[k] = 2δ[k − 1] + 2δ[k − 3]" or "{1, ↑3, 5}"
std::optional<Operand> as_numbered(std::string_view text, const Plan& plan) {
  Context context = context_of(*plan.problem, plan.task);
  context.sampling = Sampling{.size = plan.task.size,
                              .is_linear = plan.problem->marking(plan.task).may_pad_result};
  try {
    if (!marks_its_places(text) && !begins_with_heading(lexemes_of(text, Dialect::book)))
      return std::nullopt;
    Operand answer = read_numbered(text, context);
    if (!answer.formula.empty()) answer.notes.emplace_back("read the answer as a formula");
    return answer;
  } catch (const Error& error) {
    if (marks_its_places(text)) throw FieldError("answer", error);
    return std::nullopt;
  }
}

/// Rows that only a line break ends are not counted, since programs wrap long ones.
void require_rows(const Operand& answer, std::string_view text, const Plan& plan) {
  const std::size_t rows = plan.problem->marking(plan.task).result_rows;
  const std::size_t count = answer.values.size();
  if (rows == 0 || count != plan.task.size || answer.columns <= 1 || answer.columns == count ||
      answer.columns == count / rows || (contains(trimmed(text), "\n") && !contains(text, "[[")))
    return;
  refuse_at("answer", "its first row has {} entries, and the result is {} × {}", answer.columns,
            rows, count / rows);
}

/// An entry whose magnitude and phase are each right, to the digits given, is the right value.
/// Their rounding would otherwise add up to more than its real and imaginary parts allow.
Operand with_polar_entries_judged(const Layout& layout, const Values& right) {
  Operand answer = layout.operand;
  if (!layout.polar || right.size() != answer.values.size()) return answer;
  Operand sizes = *layout.polar;
  Values right_sizes;
  for (std::size_t k = 0; k < right.size(); ++k) {
    (*sizes.values.decimals())[k].imag(0);
    right_sizes.push_back(Complex(std::abs(right[k].to_complex())));
  }
  const std::vector<bool> size_is_right = judge(sizes, {right_sizes}, {});
  for (std::size_t k = 0; k < right.size(); ++k) {
    constexpr double coarsest_phase = 0.05;
    constexpr double float_noise = 1e-5;
    const double gap = std::remainder(
        layout.polar->values[k].to_complex().imag() - phase_of(right[k].to_complex()),
        2 * std::numbers::pi);
    const bool phase_is_right =
        right[k].is_zero() ||
        std::abs(gap) <= std::min(layout.polar->slack[k].imag(), coarsest_phase) + float_noise;
    if (size_is_right[k] && phase_is_right) answer.values.set(k, right[k]);
  }
  return answer;
}

/// A program in floats may be some tens of roundings out, which is more than hand work is allowed.
Operand with_float_noise_removed(Operand answer, const Values& right) {
  constexpr double noise_share = 5e-6;
  constexpr double most_noise = 1e-3;
  const double noise = std::min(noise_share * right.largest_part(), most_noise);
  if (right.size() != answer.values.size() || right.arithmetic() == Arithmetic::modular)
    return answer;
  for (std::size_t k = 0; k < right.size(); ++k) {
    const double last_place = extent(answer.slack[k]);
    const bool is_fine = last_place > 0 && last_place < noise;
    if (is_fine && extent((answer.values[k] - right[k]).to_complex()) <= noise)
      answer.values.set(k, right[k]);
  }
  return answer;
}

/// Keeps the best of the readings of one answer.
class Chooser {
 public:
  explicit Chooser(std::optional<double> tolerance) : tolerance_(tolerance) {}

  [[nodiscard]] bool is_empty() const { return !best_; }
  [[nodiscard]] bool has_right_one() const { return best_ && best_->is_correct(); }
  Check best() { return std::move(*best_); }

  void try_plain(const Plan& plan, Operand answer) {
    if (!has_right_one()) keep_if_better(check_answer(plan, std::move(answer), tolerance_));
  }

  void try_layouts(const Plan& plan, const std::vector<Layout>& layouts) {
    const Marking marking = plan.problem->marking(plan.task);
    if (layouts.empty() || marking.as_result) return;
    const Values right = run(plan, Steps::left_out).result;
    const std::size_t n = right.size();
    std::vector<Operand> readings;
    for (Layout layout : layouts) {
      const auto in_place = [&](const Operand& numbers) {
        return listed_from(marking.first_index, n, numbers, !marking.may_pad_result);
      };
      layout.operand = in_place(layout.operand);
      if (layout.polar) layout.polar = in_place(*layout.polar);
      const std::size_t length = layout.operand.values.size();
      const bool is_half =
          marking.result_is_bins && length > 1 && length >= n / 2 && length <= n / 2 + 1;
      const bool is_padded =
          marking.may_pad_result && (length == plan.task.size || layout.operand.is_numbered);
      if (length != n && !is_half && !is_padded) continue;
      // A product's 3, 0, 2, 0 is more likely 3 + 2x² than two complex numbers.
      if ((layout.pairs_by_guess && marking.may_pad_result && right.is_real()) ||
          (layout.polar && right.arithmetic() == Arithmetic::modular))
        continue;
      Operand reading = with_polar_entries_judged(layout, right);
      readings.push_back(layout.is_plain_list
                             ? std::move(reading)
                             : with_float_noise_removed(std::move(reading), right));
      readings.back().notes = {"read the answer " + layout.how};
    }

    const Allowance allowance{tolerance_, plan.input_is_rounded, marking.may_pad_result};
    std::stable_partition(readings.begin(), readings.end(), [&](const Operand& reading) {
      return agrees(reading, {right}, allowance);
    });
    // Looking for a cause takes long in a long transform.
    const std::size_t most_tried = n <= limits::exercise_size ? 12 : 3;
    readings.resize(std::min(readings.size(), most_tried));
    for (Operand& reading : readings) {
      if (has_right_one()) return;
      Check check = check_answer(plan, std::move(reading), tolerance_);
      // Half as many entries as there should be are no reading, unless they are just that half.
      if (check.answer.values.size() >= n || is_explained(check) || is_empty())
        keep_if_better(std::move(check));
    }
  }

 private:
  static bool is_explained(const Check& check) {
    return !check.findings.empty() && check.findings[0].id != MistakeId::slip;
  }

  /// Right; or else explained by one cause, or by two; or else of the right length, with most
  /// entries right.
  static auto merit_of(const Check& check) {
    const bool has_one_cause =
        is_explained(check) && (check.findings.size() == 1 || check.findings[1].is_alternative);
    const bool is_whole = check.answer.values.size() == check.trace.result.size();
    return std::tuple(check.is_correct(), has_one_cause, is_explained(check), is_whole,
                      is_whole ? std::count(check.entries.begin(), check.entries.end(), true) : 0);
  }

  void keep_if_better(Check check) {
    if (!best_ || merit_of(check) > merit_of(*best_)) best_ = std::move(check);
  }

  std::optional<double> tolerance_;
  std::optional<Check> best_;
};

}  // namespace

Check check_written(const Plan& plan, const WrittenAnswer& written,
                    std::optional<double> tolerance) {
  std::vector<const Plan*> plans = {&plan};
  if (plan.unpadded) plans.push_back(plan.unpadded.get());

  Chooser chooser(tolerance);
  std::optional<Error> error;
  for (const Plan* one : plans) {
    try {
      Context context = context_of(*one->problem, one->task);
      context.sampling.reset();
      chooser.try_plain(*one, written.read(context));
    } catch (const Error& refusal) {
      if (!error) error = refusal;
    }
  }
  std::optional<Operand> numbered;
  if (chooser.is_empty()) numbered = as_numbered(written.text, plan);
  if (numbered) {
    chooser.try_plain(plan, std::move(*numbered));
  } else if (!chooser.has_right_one() && !plan.task.inputs.empty() &&
             plan.task.arithmetic != Arithmetic::letters) {
    const std::vector<Layout> layouts = layouts_of_printout(written.text, plan.task.inputs[0]);
    for (const Plan* one : plans) chooser.try_layouts(*one, layouts);
  }
  if (chooser.is_empty()) throw FieldError("answer", *error);

  Check check = chooser.best();
  require_rows(check.answer, written.text, plan);
  if (plan.unpadded) {
    const std::size_t n = check.trace.task.size;
    check.length_taken = say(
        n == plan.task.size
            ? "This was judged as the transform padded to length #. That of length # would do too."
            : "This was judged as the transform of length #, with no padding. That padded to # "
              "would do too.",
        n, n == plan.task.size ? plan.unpadded->task.size : plan.task.size);
  }
  return check;
}

}  // namespace fftrace
