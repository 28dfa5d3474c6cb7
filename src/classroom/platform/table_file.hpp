#pragma once

#include <map>
#include <memory>
#include <optional>

#include "read/table/grid.hpp"
#include "read/text/code_page.hpp"

namespace fftrace {

/// A table from CSV or xlsx, of which parts can be written back as they came.
class TableFile {
 public:
  explicit TableFile(std::string bytes);

  [[nodiscard]] const Grid& grid() const { return grid_; }
  [[nodiscard]] char delimiter() const { return delimiter_; }
  [[nodiscard]] bool is_from_text() const { return !written_.empty(); }
  [[nodiscard]] const std::optional<CodePage>& code_page() const { return code_page_; }

  /// New cells, by row and column.
  using Changes = std::map<std::pair<std::size_t, std::size_t>, std::string>;

  /// These rows and columns as CSV, in the file's own encoding, delimiter and line ends. A cell
  /// without a change keeps its bytes. No `columns` stands for all that a row has.
  [[nodiscard]] std::string excerpt(const std::vector<std::size_t>& rows,
                                    const std::vector<std::size_t>& columns,
                                    const Changes& changes) const;

  /// The whole file with more rows at its end, if its encoding can hold them.
  [[nodiscard]] std::optional<std::string> extended(
      const std::vector<std::vector<std::string>>& rows) const;

 private:
  struct WrittenRow {
    std::vector<std::string> cells;
    std::string end;
  };

  void keep_as_written();
  [[nodiscard]] std::string cell_text(std::size_t row, std::size_t column,
                                      const Changes& changes) const;
  [[nodiscard]] std::string encoded(const std::string& text) const;

  std::unique_ptr<std::string> decoded_;  // which the grid points into
  Grid grid_;
  char delimiter_ = ',';
  std::string encoding_ = "UTF-8";
  std::optional<CodePage> code_page_;  // in place of that, if it has one
  std::string original_;               // as UTF-8
  std::vector<WrittenRow> written_;
};

/// A header's letters and digits, in lower case.
std::string name_key(std::string_view text);
std::vector<std::string> name_words(std::string_view text);

/// Whether a row is empty, or only a rule of dashes.
bool is_filler(const Grid& grid, std::size_t row);

/// An id without what a spreadsheet adds to it: "5502" for "5502.0", "5,502" or "5.502E+03".
std::string plain_id(std::string_view cell);

/// The same for "S 0102", "s0102" and, as Excel drops zeros in front of a number, "0102" and "102".
std::string loose_id(std::string_view id);

/// A number with a decimal point or a decimal comma.
std::optional<double> number_in(std::string_view cell);

}  // namespace fftrace
