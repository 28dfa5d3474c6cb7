#pragma once

#include "operations/interface/fields.hpp"

namespace fftrace {

/// The field with this label, in any case and spacing, or null.
const Field* find_field(const std::vector<Field>& fields, std::string_view label);

}  // namespace fftrace
