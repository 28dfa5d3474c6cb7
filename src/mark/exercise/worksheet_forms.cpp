#include "mark/exercise/worksheet_forms.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

std::string json_value_text(const Json& json) {
  if (json.is_string()) return json.get<std::string>();
  if (json.is_object() && json.contains("exact")) return json_value_text(json["exact"]);
  if (json.is_object() && json.contains("re") && json.contains("im"))
    return fmt::format("({}, {})", json_value_text(json["re"]), json_value_text(json["im"]));
  if (!json.is_array()) return json.is_null() ? "" : json_text(json);
  std::vector<std::string> entries;
  for (const Json& entry : json)
    entries.push_back(entry.is_null() ? "null" : json_value_text(entry));
  return "[" + joined(entries, ", ") + "]";
}

void add_json_lines(const Json& json, const LabelTest& is_known, std::vector<LabelledLine>& lines) {
  if (json.is_object() && json.contains("label") && json.contains("value")) {
    return lines.push_back({json_value_text(json["label"]), json_value_text(json["value"]), 0});
  }
  for (const auto& item : json.items()) {
    const bool holds_more =
        item.value().is_object() ||
        (item.value().is_array() && !item.value().empty() && item.value()[0].is_object());
    if (holds_more && (json.is_array() || !is_known(item.key()))) {
      add_json_lines(item.value(), is_known, lines);
    } else if (json.is_object()) {
      lines.push_back({item.key(), json_value_text(item.value()), 0});
    }
  }
}

/// The cells after a label, as one value.
std::string joined_cells(std::span<const std::string_view> cells) {
  while (!cells.empty() && is_one_of(cells.front(), {"", "=", ":"})) cells = cells.subspan(1);
  if (cells.empty()) return "";
  const std::string_view first = cells[0];
  const bool is_whole_vector = contains("([{", first.substr(0, 1)) &&
                               contains(")]}", first.substr(first.size() - 1)) &&
                               contains(first, ",");
  if (cells.size() == 1 ||
      (is_whole_vector && (cells[1].empty() || !contains("([{", cells[1].substr(0, 1)))))
    return std::string(first);
  std::vector<std::string> entries;
  for (const std::string_view cell : cells) {
    // Where each entry has a cell of its own, a comma inside one can only be a decimal mark.
    entries.push_back(is_whole_vector || contains(cell, ", ") ? std::string(cell)
                                                              : replaced(cell, ",", "."));
  }
  return joined(entries, ", ");
}

bool is_label_cell(std::string_view cell, const LabelTest& is_known) {
  if (cell.ends_with('=') || cell.ends_with(':')) cell.remove_suffix(1);
  return cell.size() < 40 && cell.find_first_of("=:#") == std::string_view::npos && !cell.empty() &&
         is_known(cell);
}

/// The delimiter after a label at the start of some line, or NUL if no line starts so.
char delimiter_after_label(std::string_view text, const LabelTest& is_known) {
  for (const std::string_view line : split(text, '\n')) {
    const std::size_t end = line.find_first_of(",;\t");
    if (line.starts_with('"') && contains(line, "=")) return contains(text, "\";") ? ';' : ',';
    if (end != std::string_view::npos &&
        is_label_cell(trimmed(replaced(line.substr(0, end), "\"", "")), is_known) &&
        !line.substr(0, end).ends_with('=') && !trimmed(line.substr(end)).starts_with('=')) {
      // A tab just before a comma is only padding.
      const std::string_view rest = trimmed(line.substr(end));
      return rest.starts_with(',') || rest.starts_with(';') ? rest[0] : line[end];
    }
    if (line.ends_with(",,") || line.ends_with(";;")) return line.back();
  }
  return '\0';
}

/// The delimiter that sets two or more labels apart anywhere in the lines, or NUL.
char delimiter_round_labels(std::string_view text, const LabelTest& is_known) {
  for (const char mark : {',', ';', '\t'}) {
    const std::string cells = replaced(replaced(text, "\"", ""), "\n", std::string(1, mark));
    std::size_t labels = 0;
    for (const std::string_view cell : split(cells, mark))
      labels += is_label_cell(trimmed(cell), is_known) ? 1U : 0U;
    if (labels > 1 && holds(text, mark)) return mark;
  }
  return '\0';
}

using Row = std::span<const std::string_view>;

/// Where the first cell that is one of these words stands, or the row's width.
std::size_t column_called(Row row, std::initializer_list<std::string_view> words) {
  const auto is_it = [&](std::string_view cell) { return holds(words, label_key(cell)); };
  return static_cast<std::size_t>(std::find_if(row.begin(), row.end(), is_it) - row.begin());
}

bool is_header(Row row) {
  return column_called(row, {"label", "field", "key", "question"}) < row.size() &&
         !any_of(row, [](std::string_view cell) { return any_of(cell, is_digit); });
}

/// The cells that hold the value for the label in column `label`. A header can set them apart from
/// points and comments.
Row value_cells(Row row, std::size_t label, Row header) {
  const std::size_t column = column_called(header, {"value", "answer", "youranswer", "response"});
  if (column == header.size() || column == label) return row.subspan(label + 1);
  if (column >= row.size()) return {};
  const std::string_view cell = row[column];
  const bool is_cut_up =
      row.size() > header.size() ||
      (cell.find_first_of("([{") == 0 && cell.find_first_of(")]}") == std::string_view::npos);
  const bool has_neighbour = column + 1 < header.size() && !header[column + 1].empty();
  return has_neighbour && !is_cut_up ? row.subspan(column, 1) : row.subspan(column);
}

/// A row as the line of a plain worksheet.
std::string line_of_row(Row row, Row header, const LabelTest& is_known) {
  const auto is_label = [&](std::string_view cell) { return is_label_cell(cell, is_known); };
  const auto first =
      std::find_if(row.begin(), row.end(), [](std::string_view cell) { return !cell.empty(); });
  if (first == row.end()) return "";
  const bool is_whole_line =
      first->starts_with('#') || (contains(*first, "=") && !first->ends_with('='));
  // A question's number may stand before its label.
  const auto known = std::find_if(first, row.end(), is_label);
  const bool may_be_label = row.end() - first > 1 && first->size() > 1 && is_letter((*first)[0]);
  if (is_whole_line || (known == row.end() && !may_be_label))
    return joined(std::vector<std::string>(first, row.end()), ", ");
  const auto label = static_cast<std::size_t>((known == row.end() ? first : known) - row.begin());
  return replaced(replaced(row[label], "=", ""), ":", "") + " = " +
         joined_cells(value_cells(row, label, header));
}

}  // namespace

std::vector<LabelledLine> read_worksheet_grid(const Grid& grid, const LabelTest& is_known) {
  if (grid.rows() > limits::worksheet_lines)
    refuse("it passes the limit of {} lines for a worksheet", limits::worksheet_lines);
  constexpr std::size_t widest_header = 64;
  std::string text;
  Row header;
  for (std::size_t index = 0; index < grid.rows(); ++index) {
    const Row row = grid.row(index).first(grid.width(index));
    const Row head = row.first(std::min(row.size(), widest_header));
    const auto labels = std::count_if(head.begin(), head.end(), [&](std::string_view cell) {
      return is_label_cell(cell, is_known);
    });
    if (is_header(head)) {
      header = head;
    } else if (labels > 1 && !grid.is_turned()) {
      return read_worksheet_grid(grid.transposed(index), is_known);
    } else {
      text += replaced(line_of_row(row, header, is_known), "\n", " ");
    }
    text += '\n';
  }
  return read_worksheet_lines(text, is_known);
}

std::vector<LabelledLine> read_worksheet(std::string_view text, const LabelTest& is_known) {
  require_worksheet_size(text);
  const std::string_view body = trimmed(text);
  if (body.starts_with("{\\rtf"))
    refuse("it is in Rich Text Format; save it as plain text or docx");
  if ((body.starts_with('{') || body.starts_with('[')) && contains(body, "\"")) {
    std::vector<LabelledLine> lines;
    add_json_lines(parse_json_keeping_digits(text), is_known, lines);
    return lines;
  }
  char delimiter = delimiter_after_label(text, is_known);
  if (delimiter == '\0') {
    std::vector<LabelledLine> lines = read_worksheet_lines(text, is_known);
    if (!any_of(lines, [&](const LabelledLine& line) { return is_known(line.label); }))
      delimiter = delimiter_round_labels(text, is_known);
    if (delimiter == '\0') return lines;
  }
  return read_worksheet_grid(Grid::from_delimited(text, delimiter), is_known);
}

}  // namespace fftrace
