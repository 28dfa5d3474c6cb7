#pragma once

#include <string>

#include "core/base/json.hpp"
#include "show/output/output.hpp"

namespace fftrace {

/// All that the page's script shows of a trace: figures, pseudocode and words, ready made.
/// src/app/web/types.d.ts describes it as `TraceModel`.
Json viewer_model(const Exhibit& exhibit, const Output& output);

/// The same with its last moment and that moment's main figure alone, which is quicker to make.
Json result_model(const Exhibit& exhibit, const Output& output);

/// One offline page that steps through the trace.
std::string viewer_page(const Exhibit& exhibit, const Output& output);

}  // namespace fftrace
