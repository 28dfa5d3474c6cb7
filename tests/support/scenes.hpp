#pragma once

#include "show/figure/scene.hpp"
#include "support/support.hpp"

/// The first label that leaves the page or touches anything, or "".
std::string first_fault(const Scene& scene);

Strings texts_of(const Scene& scene);
