#pragma once

#include <vector>

#include "read/files/archive.hpp"
#include "show/explain/explanation.hpp"

namespace fftrace {

/// The parts of a Word document of headings, paragraphs, tables and blanks to type in. Zipped,
/// they are a .docx file.
std::vector<ArchiveEntry> docx_parts(const Explanation& form);

}  // namespace fftrace
