#include "exercise/worksheet_forms.hpp"

#include "base/error.hpp"
#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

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

/// The delimiter after a label at the start of some line, or NUL if this is no table.
char worksheet_delimiter(std::string_view text, const LabelTest& is_known) {
  for (const std::string_view line : split(text, '\n')) {
    const std::size_t end = line.find_first_of(",;\t");
    if (line.starts_with('"') && contains(line, "=")) return contains(text, "\";") ? ';' : ',';
    if (end != std::string_view::npos &&
        is_label_cell(trimmed(replaced(line.substr(0, end), "\"", "")), is_known) &&
        !line.substr(0, end).ends_with('=') && !trimmed(line.substr(end)).starts_with('=')) {
      return line[end];
    }
    if (line.ends_with(",,") || line.ends_with(";;")) return line.back();
  }
  return '\0';
}

}  // namespace

std::vector<LabelledLine> read_worksheet_grid(const Grid& grid, const LabelTest& is_known) {
  if (grid.rows() > limits::worksheet_lines)
    refuse("it passes the limit of {} lines for a worksheet", limits::worksheet_lines);
  std::string text;
  for (std::size_t row = 0; row < grid.rows(); ++row) {
    auto cells = grid.row(row).first(grid.width(row));
    while (!cells.empty() && cells.front().empty()) cells = cells.subspan(1);
    const auto head = cells.first(std::min<std::size_t>(cells.size(), 64));
    const auto labels = std::count_if(head.begin(), head.end(), [&](std::string_view cell) {
      return is_label_cell(cell, is_known);
    });
    const bool is_header =
        !cells.empty() && is_one_of(label_key(cells[0]), {"label", "field", "key", "question"});
    if (labels > 1 && !is_header && !grid.is_turned())
      return read_worksheet_grid(grid.transposed(row), is_known);

    if (!cells.empty() && !is_header) {
      const bool is_whole_line =
          cells[0].starts_with('#') || (contains(cells[0], "=") && !cells[0].ends_with('='));
      const bool has_label =
          !is_whole_line && cells.size() > 1 && is_letter(cells[0][0]) && cells[0].size() > 1;
      const std::string line =
          has_label ? replaced(replaced(cells[0], "=", ""), ":", "") + " = " +
                          joined_cells(cells.subspan(1))
                    : joined(std::vector<std::string>(cells.begin(), cells.end()), ", ");
      text += replaced(line, "\n", " ") +
              (cells.size() == 1 && labels == 1 && !contains(line, "=") ? " =" : "");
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
  const char delimiter = worksheet_delimiter(text, is_known);
  return delimiter == '\0' ? read_worksheet_lines(text, is_known)
                           : read_worksheet_grid(Grid::from_delimited(text, delimiter), is_known);
}

}  // namespace fftrace
