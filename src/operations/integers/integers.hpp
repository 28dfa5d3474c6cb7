#pragma once

#include "operations/planning/planner.hpp"

// multiply --integers
namespace fftrace {

constexpr OptionSpec integers_option = {
    .name = "integers",
    .value = "",
    .help = "multiply two integers of any length, by their digits",
    .excludes = "mod"};

Plan plan_integer_product(Planner& planner);
Plan open_integer_product(SavedTrace& saved);

}  // namespace fftrace
