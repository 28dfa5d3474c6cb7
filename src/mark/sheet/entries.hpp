#pragma once

#include "mark/sheet/sheet.hpp"

namespace fftrace {

/// Makes one statement of "X(0) = 12", "X(1) = …" and the rest, in whatever order they came. What
/// stands in the brackets is an index, or a point of the task: A(2) is the value at 2. It takes the
/// statements from the sheet.
std::vector<Statement> with_entries_gathered(Sheet& sheet, const Assignment& assignment,
                                             const Context& context);

}  // namespace fftrace
