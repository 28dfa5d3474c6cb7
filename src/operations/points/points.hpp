#pragma once

#include "operations/planning/planner.hpp"

namespace fftrace {

constexpr OptionSpec at_option = {.name = "at",
                                  .value = "POINTS",
                                  .help = "ordinary points to work at",
                                  .excludes = "size algorithm via-forward root integers",
                                  .takes_list = true};

Operation evaluate_operation();
Operation interpolate_operation();

// multiply --at
DefiningField points_field();
bool has_points(const SavedTrace& saved);
Plan plan_product_at_points(Planner& planner, const Options& options);
Plan open_product_at_points(SavedTrace& saved);

}  // namespace fftrace
