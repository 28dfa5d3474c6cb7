#pragma once

#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace fftrace {

/// Rows of trimmed cells, from CSV, a spreadsheet or JSON. Rows are numbered from 0 here and from 1
/// in messages.
class Grid {
 public:
  Grid() = default;
  Grid(Grid&&) = default;  // a copy's cells would still point into the original
  Grid& operator=(Grid&&) = default;
  Grid(const Grid&) = delete;
  Grid& operator=(const Grid&) = delete;
  ~Grid() = default;

  /// Cuts `text`, which must outlive the grid, at `delimiter`; ' ' stands for any run of blanks.
  static Grid from_delimited(std::string_view text, char delimiter);

  void start_row();
  /// Adds a cell to the last row. The grid keeps its own copy.
  void add(std::string cell);

  [[nodiscard]] std::size_t rows() const { return row_starts_.size(); }
  [[nodiscard]] std::span<const std::string_view> row(std::size_t index) const;
  /// Empty beyond the end of the row.
  [[nodiscard]] std::string_view cell(std::size_t row, std::size_t column) const;
  /// Cells of the row up to its last that is not empty.
  [[nodiscard]] std::size_t width(std::size_t row) const;
  [[nodiscard]] bool is_turned() const { return transposed_; }
  [[nodiscard]] bool is_from_text() const { return from_text_; }
  [[nodiscard]] bool has_quotes() const { return has_quotes_; }
  /// NUL if each line is one cell, or the grid was not cut from text.
  [[nodiscard]] char delimiter() const { return delimiter_; }
  [[nodiscard]] Grid transposed(std::size_t first_row) const;

  /// What messages call a row: a column, if the grid was transposed.
  [[nodiscard]] std::string row_name(std::size_t row) const;

 private:
  void add_view(std::string_view cell);
  std::size_t add_quoted(std::string_view text, std::size_t quote);

  std::vector<std::string_view> cells_;
  std::vector<std::size_t> row_starts_;
  std::deque<std::string> owned_;
  char delimiter_ = '\0';
  bool transposed_ = false;
  bool from_text_ = false;
  bool has_quotes_ = false;
};

/// The delimiter that most lines share: tab, ';', '|', ',' or ' '; NUL if each line is one cell.
char detect_delimiter(std::string_view text);

}  // namespace fftrace
