#include "check/program/verdict/known.hpp"

namespace fftrace::program {

std::optional<Known> known_mistake(const Brief& brief, const Trials& trials, std::size_t smallest) {
  const auto shows_it = [&](const Trial& trial) {
    return trial.call.size == smallest && !trial.is_right;
  };
  Trials tried = of_kind(trials, Call::Kind::seeded);
  if (!any_of(tried, shows_it)) tried = trials;
  // Size 1 is often a case of its own.
  std::erase_if(tried, [&](const Trial& trial) {
    return !trial.record.has_values() || (trial.call.size == 1 && smallest > 1);
  });
  if (!any_of(tried, shows_it)) return std::nullopt;
  for (Known& known : brief.is_product() ? known_in_products(brief) : known_in_transforms(brief)) {
    if (all_of(tried, known.fits)) return std::move(known);
  }
  return std::nullopt;
}

}  // namespace fftrace::program
