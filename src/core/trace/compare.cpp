#include "core/trace/compare.hpp"

#include <fmt/ranges.h>

#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "core/number/spelling.hpp"

namespace fftrace {
namespace {

/// Compares fields and remembers the first difference.
class FieldComparer {
 public:
  explicit FieldComparer(bool shape_only) : shape_only_(shape_only) {}

  [[nodiscard]] const std::string& difference() const { return difference_; }
  void set_scale(double largest_part) { noise_ = 1e-11 * largest_part; }

  template <class Plain>
  void compare(std::string_view name, const std::optional<Plain>& saved,
               const std::optional<Plain>& fresh) {
    if (saved && fresh) {
      compare(name, *saved, *fresh);
    } else if (saved || fresh) {
      differ(fmt::format("{} {}", name, fresh ? "is missing" : "does not belong here"));
    }
  }

  void compare(std::string_view name, const std::string& saved, const std::string& fresh) {
    if (saved != fresh) differ(name, in_quotes(saved), in_quotes(fresh));
  }

  void compare(std::string_view name, std::uint64_t saved, std::uint64_t fresh) {
    if (saved != fresh) differ(name, std::to_string(saved), std::to_string(fresh));
  }

  void compare(std::string_view name, const std::vector<std::size_t>& saved,
               const std::vector<std::size_t>& fresh) {
    if (saved != fresh) differ(name, fmt::format("{}", saved), fmt::format("{}", fresh));
  }

  void compare(std::string_view name, const Value& saved, const Value& fresh) {
    if (!agree(saved, fresh, 1e-11 * extent(fresh.to_complex())))
      differ(name, shown(saved), shown(fresh));
  }

  void compare(std::string_view name, const Values& saved, const Values& fresh) {
    if (saved.size() != fresh.size()) {
      return differ(fmt::format("{} has {}, but should have {}", name,
                                counted(saved.size(), "value"), fresh.size()));
    }
    for (std::size_t k = 0; k < fresh.size() && difference_.empty(); ++k) {
      if (agree(saved[k], fresh[k], noise_)) continue;
      differ(fmt::format("{}[{}]", name, k), shown(saved[k]), shown(fresh[k]));
    }
  }

 private:
  [[nodiscard]] bool agree(const Value& saved, const Value& fresh, double noise) const {
    if (shape_only_ || saved == fresh) return true;
    return fresh.arithmetic() == Arithmetic::decimal &&
           extent(saved.to_complex() - fresh.to_complex()) <= std::max(noise, noise_);
  }

  static std::string shown(const Value& value) {
    return shortened(plain_text(spell(value, {.digits = 12})), 200);
  }

  void differ(std::string_view name, const std::string& saved, const std::string& fresh) {
    differ(fmt::format("{} is {}, but should be {}", name, shortened(saved, 200),
                       shortened(fresh, 200)));
  }

  void differ(std::string description) {
    if (difference_.empty()) difference_ = std::move(description);
  }

  bool shape_only_;
  double noise_ = 0;
  std::string difference_;
};

std::optional<Discrepancy> compare_traces(const Trace& saved, const Trace& fresh, bool shape_only) {
  const bool decimal = fresh.task.arithmetic == Arithmetic::decimal;
  FieldComparer comparer(shape_only);
  for (std::size_t index = 0; index < std::max(saved.steps.size(), fresh.steps.size()); ++index) {
    if (index == saved.steps.size())
      return Discrepancy{index, "it is missing: the steps end too soon"};
    if (index == fresh.steps.size())
      return Discrepancy{index, "it is one too many: the run has ended"};
    const Step& step = saved.steps[index];
    const Step& right = fresh.steps[index];
    if (decimal)
      comparer.set_scale(std::max(right.inputs.largest_part(), right.outputs.largest_part()));
    comparer.compare("kind", std::string(name_of(step.kind)), std::string(name_of(right.kind)));
    comparer.compare("transform", std::string(name_of(step.part)),
                     std::string(name_of(right.part)));
    for_each_field(
        [&](const char* name, const auto& a, const auto& b) { comparer.compare(name, a, b); }, step,
        right);
    if (!comparer.difference().empty()) return Discrepancy{index, comparer.difference()};
  }

  if (decimal) comparer.set_scale(fresh.result.largest_part());
  comparer.compare("result", saved.result, fresh.result);
  comparer.compare("best", saved.best, fresh.best);
  comparer.compare("the number of peaks", saved.peaks.size(), fresh.peaks.size());
  for (std::size_t k = 0; k < std::min(saved.peaks.size(), fresh.peaks.size()); ++k) {
    // A fit is found by search, so another machine may end it a little elsewhere.
    const auto measures = [](const Peak& peak) {
      return Values(std::vector<Complex>{peak.frequency, peak.amplitude, peak.fitted_frequency});
    };
    comparer.set_scale(1e6 * measures(fresh.peaks[k]).largest_part());
    comparer.compare(fmt::format("peaks[{}].bin", k), saved.peaks[k].bin, fresh.peaks[k].bin);
    comparer.compare(fmt::format("peaks[{}]: (frequency, amplitude, fitted_frequency)", k),
                     measures(saved.peaks[k]), measures(fresh.peaks[k]));
  }
  if (!shape_only) {
    comparer.compare("counts.multiplications", saved.counts.multiplications,
                     fresh.counts.multiplications);
    comparer.compare("counts.additions", saved.counts.additions, fresh.counts.additions);
    comparer.compare("counts.scalings", saved.counts.scalings, fresh.counts.scalings);
  }
  if (comparer.difference().empty()) return std::nullopt;
  return Discrepancy{std::nullopt, comparer.difference()};
}

}  // namespace

std::optional<Discrepancy> first_difference_in_shape(const Trace& saved, const Trace& fresh) {
  return compare_traces(saved, fresh, true);
}

std::optional<Discrepancy> first_difference(const Trace& saved, const Trace& fresh) {
  return compare_traces(saved, fresh, false);
}

}  // namespace fftrace
