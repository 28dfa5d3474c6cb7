#pragma once

#include "operations/interface/fields.hpp"

namespace fftrace {

/// The parts and their transforms, the stages, the butterflies and the unscaled result.
void add_transform_fields(FieldList& fields);

}  // namespace fftrace
