#include "classroom/platform/table_file.hpp"

#include <cstdlib>
#include <numeric>

#include "classroom/report/marks_csv.hpp"
#include "core/base/limits.hpp"
#include "read/files/office.hpp"
#include "read/maths/plain_numbers.hpp"
#include "read/text/encoding.hpp"
#include "read/text/glyphs.hpp"

namespace fftrace {
namespace {

/// How many rows the delimiter cuts into one same number of cells; none if it breaks the quoting.
std::size_t regular_rows(std::string_view text, char delimiter) {
  try {
    const Grid grid = Grid::from_delimited(text, delimiter);
    std::map<std::size_t, std::size_t> rows_of_length;
    std::size_t most = 0;
    for (std::size_t row = 0; row < grid.rows(); ++row) {
      const std::size_t length = grid.row(row).size();
      if (length > 1) most = std::max(most, ++rows_of_length[length]);
    }
    return most;
  } catch (const Error&) {
    return 0;
  }
}

char delimiter_of_table(std::string_view text) {
  const std::string start = lowercase(text.substr(0, 7));
  const std::size_t hint = start.starts_with('"') ? 5 : 4;  // Excel's own
  if (contains(start.substr(0, hint), "sep=") && start.size() > hint) return start[hint];
  char best = ',';
  std::size_t most = 0;
  for (const char delimiter : {'\t', ';', ',', '|'}) {
    if (const std::size_t rows = regular_rows(text, delimiter); rows > most) {
      best = delimiter;
      most = rows;
    }
  }
  return best;
}

/// With ASCII for full-width digits and for every kind of space.
std::string plain_characters(std::string_view cell) {
  std::string text;
  for (const Glyph& glyph : plain_glyphs(cell)) text += encode_utf8(glyph.character);
  return text;
}

/// "700100" for "700,100" or "700 100". Points stay, since some countries print ids with them.
std::optional<std::string> ungrouped_digits(std::string_view cell) {
  const std::string text = replaced(plain_characters(cell), " ", ",");
  const std::vector<std::string_view> groups = split(text, ',');
  for (std::size_t k = 0; k < groups.size(); ++k) {
    const bool has_group_size = k > 0 ? groups[k].size() == 3 : groups[k].size() <= 3;
    if (!all_digits(groups[k]) || (groups.size() > 1 && !has_group_size)) return std::nullopt;
  }
  return replaced(text, ",", "");
}

}  // namespace

TableFile::TableFile(std::string bytes) {
  if (is_zip(bytes)) {
    const Archive archive = Archive::from_bytes(bytes);
    if (!is_xlsx(archive)) refuse("this is a zip archive; save the table as CSV or xlsx");
    std::vector<Tab> tabs = read_xlsx(archive, limits::unpacked_bytes, Percentages::as_shown);
    // A cover tab may come before the table.
    const auto table = std::max_element(tabs.begin(), tabs.end(), [](auto& a, auto& b) {
      return std::min<std::size_t>(a.grid.width(a.grid.rows() - 1), 2) <
             std::min<std::size_t>(b.grid.width(b.grid.rows() - 1), 2);
    });
    if (table != tabs.end()) grid_ = std::move(table->grid);
    original_ = utf8_mark;
    return;
  }
  std::string text = decode_text(bytes);
  encoding_ = detect_encoding(bytes);
  if (encoding_ == "WINDOWS-1252") code_page_ = CodePage::of(bytes);
  if (code_page_) {
    original_ = code_page_->text();
    text = decode_text(original_);
  } else {
    original_ = encoding_ == "UTF-8" ? std::move(bytes) : to_utf8(bytes, encoding_);
  }
  decoded_ = std::make_unique<std::string>(without_fence(std::move(text)));
  delimiter_ = delimiter_of_table(*decoded_);
  grid_ = Grid::from_delimited(*decoded_, delimiter_);
  keep_as_written();
}

void TableFile::keep_as_written() {
  std::string_view text = original_;
  while (text.starts_with(utf8_mark)) text.remove_prefix(utf8_mark.size());
  while (text.ends_with('\x1A')) text.remove_suffix(1);
  written_.emplace_back();
  bool is_quoted = false;  // A quote within a bare cell is plain text, as it is for Grid.
  bool in_quotes = false;
  std::size_t start = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const char c = at < text.size() ? text[at] : '\n';
    if (c == '"' && !is_quoted) is_quoted = text.find_first_not_of(' ', start) == at;
    if (c == '"' && is_quoted) in_quotes = !in_quotes;
    if (in_quotes || (c != delimiter_ && c != '\n' && c != '\r')) continue;
    written_.back().cells.emplace_back(text.substr(start, at - start));
    if (c != delimiter_) {
      const std::string_view rest = text.substr(at);
      const std::size_t length = rest.starts_with("\r\r\n") ? 3 : rest.starts_with("\r\n") ? 2 : 1;
      written_.back().end = rest.substr(0, length);
      at += length - 1;
      written_.emplace_back();
    }
    start = at + 1;
    is_quoted = false;
  }
}

std::string TableFile::cell_text(std::size_t row, std::size_t column,
                                 const Changes& changes) const {
  const bool is_written = row < written_.size() && column < written_[row].cells.size();
  const std::string as_written = is_written ? written_[row].cells[column] : "";
  if (const auto change = changes.find({row, column}); change != changes.end())
    return csv_cell(change->second, as_written.starts_with('"'));
  return is_written ? as_written : csv_cell(grid_.cell(row, column));
}

std::string TableFile::encoded(const std::string& text) const {
  if (code_page_) return code_page_->encoded(text);
  return encoding_ == "UTF-8" ? text : from_utf8(text, encoding_);
}

std::string TableFile::excerpt(const std::vector<std::size_t>& rows,
                               const std::vector<std::size_t>& columns,
                               const Changes& changes) const {
  std::string text(original_.starts_with(utf8_mark) ? utf8_mark : "");
  for (const std::size_t row : rows) {
    std::vector<std::size_t> kept = columns;
    if (kept.empty()) {
      kept.resize(std::max(grid_.row(row).size(), grid_.row(rows[0]).size()));
      std::iota(kept.begin(), kept.end(), 0);
    }
    std::vector<std::string> cells;
    cells.reserve(kept.size());
    for (const std::size_t column : kept) cells.push_back(cell_text(row, column, changes));
    text += joined(cells, {&delimiter_, 1}) + (is_from_text() ? written_.at(row).end : "\r\n");
  }
  return encoded(text);
}

std::optional<std::string> TableFile::extended(
    const std::vector<std::vector<std::string>>& rows) const {
  if (!is_from_text()) return std::nullopt;
  std::string text = original_;
  const std::string end = written_[0].end.empty() ? "\r\n" : written_[0].end;
  if (!text.ends_with('\n') && !text.ends_with('\r')) text += end;
  for (std::vector<std::string> cells : rows) {
    for (std::string& cell : cells) cell = csv_cell(cell);
    text += joined(cells, {&delimiter_, 1}) + end;
  }
  try {
    const std::string bytes = encoded(text);
    return TableFile(bytes).original_ == text ? std::optional(bytes) : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  }
}

std::vector<std::string> name_words(std::string_view text) {
  std::vector<std::string> words(1);
  for (const char c : lowercase(replaced(text, "\u00A0", " "))) {
    if (is_letter(c) || is_digit(c) || is_beyond_ascii(c)) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

std::string name_key(std::string_view text) { return joined(name_words(text), ""); }

bool is_filler(const Grid& grid, std::size_t row) {
  return all_of(grid.row(row), [](std::string_view cell) {
    return plain_characters(cell).find_first_not_of(" -=_.") == std::string::npos;
  });
}

std::string plain_id(std::string_view cell) {
  if (cell.starts_with("=\"") && cell.ends_with('"') && cell.size() > 2)
    cell = cell.substr(2, cell.size() - 3);
  if (cell.starts_with('\'')) cell.remove_prefix(1);
  if (const auto digits = ungrouped_digits(cell)) return *digits;
  const std::size_t point = cell.find_first_of(".,");
  if (point == std::string_view::npos || !all_digits(cell.substr(0, point))) return printable(cell);
  const std::size_t power = std::min(lowercase(cell).find("e+"), cell.size());
  std::string fraction(cell.substr(point + 1, power - point - 1));
  if (power == cell.size()) {
    const bool is_whole = is_one_of(fraction, {"0", "00"});  // ".000" may be a thousand
    return printable(is_whole ? cell.substr(0, point) : cell);
  }
  const auto places = whole_number(cell.substr(power + 2));
  if (!places || !all_digits(fraction)) return printable(cell);
  if (*places > fraction.size()) {
    refuse("a spreadsheet has rounded the id {}; download the file again, and do not save it there",
           in_quotes(cell));
  }
  return std::string(cell.substr(0, point)) + fraction.substr(0, *places);
}

std::string loose_id(std::string_view id) {
  std::string key = name_key(plain_characters(id));
  return all_digits(key) ? key.erase(0, std::min(key.find_first_not_of('0'), key.size() - 1)) : key;
}

std::optional<double> number_in(std::string_view cell) {
  std::string text = plain_characters(cell);
  // Of two kinds of separator, the first groups the thousands.
  if (contains(text, ",") && contains(text, ".")) {
    const char grouping = text[text.find_first_of(",.")];
    std::erase(text, grouping);
  }
  text = replaced(text, ",", ".");
  return is_plain_number(text) ? std::optional(std::strtod(text.c_str(), nullptr)) : std::nullopt;
}

}  // namespace fftrace
