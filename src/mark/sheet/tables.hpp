#pragma once

#include "mark/sheet/lines.hpp"

namespace fftrace {

/// Writes each table among the lines as `label = value` lines. Its cells may be parted by tabs, by
/// bars, or by being set under each other; its labels may run down a column or along a row.
SheetLines with_tables_unfolded(const SheetLines& lines, const Names& names);

}  // namespace fftrace
