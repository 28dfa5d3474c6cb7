#include "read/table/grid.hpp"

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"
#include "read/maths/plain_numbers.hpp"
#include "read/table/cells.hpp"

namespace fftrace {
namespace {

/// Whether `mark` occurs in the line outside quotes and brackets.
bool has_bare(std::string_view line, char mark) {
  bool in_quotes = false;
  int depth = 0;
  for (const char c : line) {
    if (c == '"') in_quotes = !in_quotes;
    if (!in_quotes) depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (c == mark && !in_quotes && depth <= 0) return true;
  }
  return false;
}

bool is_spaced_row(std::string_view line) {
  std::vector<std::string_view> pieces = split(line, ' ');
  std::erase(pieces, "");
  const auto is_cell = [](std::string_view piece) {
    return is_plain_number(piece) || is_date_or_time(piece) ||
           (piece.starts_with('(') && PlainNumbers().add(piece));
  };
  return pieces.size() > 1 && std::all_of(pieces.begin() + 1, pieces.end(), is_cell) &&
         (is_cell(pieces[0]) || is_letter(pieces[0][0]));
}

}  // namespace

char detect_delimiter(std::string_view text) {
  if (text.starts_with("sep=") && text.size() > 5 && text[5] == '\n')
    return text[4];  // Excel's hint
  std::vector<std::string_view> lines = split(text.substr(0, 65536), '\n');
  for (std::string_view& line : lines) {
    if (trimmed(line).empty() || line.starts_with('#')) line = {};
    while (line.ends_with(' ')) line.remove_suffix(1);
  }
  std::erase(lines, "");
  // Titles come first and seldom have delimiters, so judge by the lines from the first number on.
  const auto first_data = std::find_if(lines.begin(), lines.end(), [](std::string_view line) {
    const std::size_t start = line.find_first_not_of(" \t\"+-.,;|");
    return start != std::string_view::npos && is_digit(line[start]);
  });
  if (first_data != lines.end()) lines.erase(lines.begin(), first_data);

  const auto in_most_lines = [&](auto test) {
    return 2 * static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), test)) >=
           lines.size();
  };
  for (const char mark : {'\t', ';', '|', ','}) {
    if (in_most_lines([&](std::string_view line) { return has_bare(line, mark); })) return mark;
  }
  return in_most_lines(is_spaced_row) ? ' ' : '\0';
}

void Grid::start_row() {
  if (rows() == limits::table_cells)
    refuse("this table passes the limit of {} cells", limits::table_cells);
  row_starts_.push_back(cells_.size());
}

void Grid::add(std::string cell) {
  add_view(cell.empty() ? std::string_view() : owned_.emplace_back(std::move(cell)));
}

void Grid::add_view(std::string_view cell) {
  if (cells_.size() == limits::table_cells)
    refuse("this table passes the limit of {} cells", limits::table_cells);
  cells_.push_back(trimmed(cell));
}

/// Adds the cell whose opening quote is at `quote`, and returns the offset after its closing one.
std::size_t Grid::add_quoted(std::string_view text, std::size_t quote) {
  has_quotes_ = true;
  std::size_t end = text.find('"', quote + 1);
  while (end != std::string_view::npos && text.substr(end, 2) == "\"\"")
    end = text.find('"', end + 2);
  if (end == std::string_view::npos)
    throw Error("this quote is never closed", place_in(text, quote));
  const std::string_view inner = text.substr(quote + 1, end - quote - 1);
  if (contains(inner, "\"")) {
    add(replaced(inner, "\"\"", "\""));
  } else {
    add_view(inner);
  }
  return end + 1;
}

Grid Grid::from_delimited(std::string_view text, char delimiter) {
  Grid grid;
  grid.delimiter_ = delimiter;
  grid.from_text_ = true;
  const auto skip_spaces = [&](std::size_t at) {
    while (at < text.size() && text[at] == ' ') ++at;
    return at;
  };
  const auto ends_cell = [&](std::size_t at) {
    return at == text.size() || text[at] == delimiter || text[at] == '\n';
  };

  bool new_row = true;
  for (std::size_t at = 0; at < text.size() || !new_row;) {
    if (new_row) grid.start_row();
    const std::size_t start = at = skip_spaces(at);
    if (at < text.size() && text[at] == '"') {
      at = grid.add_quoted(text, at);
      if (delimiter != ' ') at = skip_spaces(at);
      if (!ends_cell(at)) throw Error("text follows a closing quote", place_in(text, at));
    } else {
      while (!ends_cell(at)) ++at;
      grid.add_view(text.substr(start, at - start));
    }
    new_row = at == text.size() || text[at] == '\n';
    if (at < text.size()) ++at;
  }
  return grid;
}

std::span<const std::string_view> Grid::row(std::size_t index) const {
  const std::size_t end = index + 1 < rows() ? row_starts_[index + 1] : cells_.size();
  return std::span(cells_).subspan(row_starts_.at(index), end - row_starts_[index]);
}

std::string_view Grid::cell(std::size_t row, std::size_t column) const {
  const auto cells = this->row(row);
  return column < cells.size() ? cells[column] : std::string_view();
}

std::size_t Grid::width(std::size_t row) const {
  const auto cells = this->row(row);
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) --width;
  return width;
}

Grid Grid::transposed(std::size_t first_row) const {
  std::vector<std::size_t> kept;
  std::size_t columns = 0;
  for (std::size_t index = first_row; index < rows(); ++index) {
    if (width(index) > 0) kept.push_back(index);
    columns = std::max(columns, width(index));
  }
  Grid turned;
  turned.delimiter_ = delimiter_;
  turned.transposed_ = true;
  for (std::size_t column = 0; column < columns; ++column) {
    turned.start_row();
    for (const std::size_t index : kept) turned.add_view(cell(index, column));
  }
  return turned;
}

std::string Grid::row_name(std::size_t row) const {
  return fmt::format("{} {}", transposed_ ? "column" : "row", row + 1);
}

}  // namespace fftrace
