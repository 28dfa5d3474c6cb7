#pragma once

#include <string>
#include <vector>

#include "read/files/archive.hpp"
#include "read/input/grid.hpp"
#include "read/input/html_text.hpp"

namespace fftrace {

struct Sheet {
  std::string name;
  Grid grid;
};

inline bool is_xlsx(const Archive& archive) { return archive.has("xl/workbook.xml"); }

/// The visible sheets of an xlsx file that hold anything. A date comes out as a date, not a number.
std::vector<Sheet> read_xlsx(const Archive& archive, std::size_t unpacked_limit);

inline bool is_docx(const Archive& archive) { return archive.has("word/document.xml"); }

/// Equations come out as LaTeX. Deleted and struck-out text is left out.
DocumentText read_docx(const Archive& archive, std::size_t unpacked_limit);

}  // namespace fftrace
