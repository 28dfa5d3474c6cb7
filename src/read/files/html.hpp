#pragma once

#include "read/markup/document_text.hpp"

namespace fftrace {

bool looks_like_html(std::string_view text);

/// Reads it as a browser would, however ill-formed. Struck-out and deleted text is left out.
DocumentText read_html(std::string_view html);

}  // namespace fftrace
