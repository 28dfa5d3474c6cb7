#pragma once

#include "operations/interface/fields.hpp"

// Values as magnitudes and phases: the fields that ask for those, and how they go wrong.
namespace fftrace {

/// Only if the task is in polar form. They follow from the result.
void add_polar_fields(FieldList& fields);

/// For an answer that writes each of `cells` as r∠θ.
std::vector<Misstep> polar_missteps(const Cells& cells);

}  // namespace fftrace
