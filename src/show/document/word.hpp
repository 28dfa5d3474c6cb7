#pragma once

#include <vector>

#include "read/files/archive.hpp"
#include "show/explain/explanation.hpp"

namespace fftrace {

/// The parts of a Word document with a form to type in: headings, paragraphs and blanks. Zipped,
/// they are a .docx file.
std::vector<ArchiveEntry> docx_parts(const Explanation& form);

}  // namespace fftrace
