#pragma once

#include "read/markup/document_text.hpp"

namespace fftrace {

inline bool is_rtf(std::string_view text) { return text.starts_with("{\\rtf"); }

/// Struck-out, deleted and hidden text is left out. Word's equations count as pictures.
DocumentText read_rtf(std::string_view rtf);

}  // namespace fftrace
