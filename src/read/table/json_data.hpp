#pragma once

#include "core/base/json.hpp"
#include "read/table/grid.hpp"

namespace fftrace {

/// A list of numbers, pairs or records, or an object of lists, as a table.
/// Of a saved trace, its result.
Grid grid_of_json(const Json& json);

}  // namespace fftrace
