#pragma once

#include "classroom/class/desk.hpp"
#include "core/base/json.hpp"

namespace fftrace::web {

/// The class that was marked last, which later questions are about.
const Desk& open_desk();

/// Those of a mark as the page keeps it, where "score" and "comment" stand apart from the
/// "columns".
MarkColumns columns_in(const Json& mark);

}  // namespace fftrace::web
