#pragma once

#include <string>
#include <vector>

#include "read/files/archive.hpp"
#include "read/markup/document_text.hpp"
#include "read/table/grid.hpp"

namespace fftrace {

struct Tab {
  std::string name;
  Grid grid;
};

inline bool is_xlsx(const Archive& archive) { return archive.has("xl/workbook.xml"); }

/// Whether a cell that shows 75% comes out as 0.75 or as "75%".
enum class Percentages { as_fractions, as_shown };

/// The visible tabs of an xlsx file that hold anything. A date comes out as a date, not a number.
std::vector<Tab> read_xlsx(const Archive& archive, std::size_t unpacked_limit,
                           Percentages percentages = Percentages::as_fractions);

bool is_docx(const Archive& archive);

/// Equations come out as LaTeX. Deleted and struck-out text is left out.
DocumentText read_docx(const Archive& archive, std::size_t unpacked_limit);

/// LibreOffice's own formats, for text and for spreadsheets.
inline bool is_odt(const Archive& archive) { return archive.has("content.xml"); }

DocumentText read_odt(const Archive& archive, std::size_t unpacked_limit);

}  // namespace fftrace
