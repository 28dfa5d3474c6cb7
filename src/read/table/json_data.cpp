#include "read/table/json_data.hpp"

#include <set>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

std::string cell_of(const Json& json) {
  if (json.is_string()) return json.get<std::string>();
  if (json.is_object() && json.contains("exact")) return cell_of(json["exact"]);
  if (json.is_object() && json.contains("re") && json.contains("im"))
    return fmt::format("({},{})", cell_of(json["re"]), cell_of(json["im"]));
  if (json.is_array() && json.size() == 1) return cell_of(json[0]);
  if (json.is_array() && json.size() == 2)
    return fmt::format("({},{})", cell_of(json[0]), cell_of(json[1]));
  return json_text(json);
}

Grid grid_of_records(const Json& records) {
  std::vector<std::string> keys;
  std::set<std::string> seen;
  for (const Json& record : records) {
    if (!record.is_object()) continue;
    for (const auto& field : record.items()) {
      if (seen.insert(field.key()).second) keys.push_back(field.key());
    }
  }
  Grid grid;
  grid.start_row();
  for (const std::string& key : keys) grid.add(key);
  for (const Json& record : records) {
    grid.start_row();
    for (const std::string& key : keys)
      grid.add(record.is_object() && record.contains(key) ? cell_of(record[key]) : "null");
  }
  return grid;
}

Grid grid_of_columns(const std::vector<std::pair<std::string, const Json*>>& columns) {
  Grid grid;
  std::size_t length = 0;
  if (!columns[0].first.empty()) grid.start_row();
  for (const auto& [name, column] : columns) {
    if (!name.empty() && grid.rows() > 0) grid.add(name);
    length = std::max(length, column->size());
  }
  for (std::size_t row = 0; row < length; ++row) {
    grid.start_row();
    for (const auto& [name, column] : columns) {
      const std::string cell = row < column->size() ? cell_of((*column)[row]) : "";
      // Left as they are, a first entry of words would pass for a header, and "" for a blank row.
      const bool is_words = row < column->size() && columns.size() == 1 &&
                            cell.find_first_of("0123456789") == std::string::npos &&
                            !is_one_of(cell, {"i", "-i", "j", "-j"});
      if (is_words) refuse("entry {} of the list is {}, not a number", row + 1, in_quotes(cell));
      grid.add(cell);
    }
  }
  return grid;
}

}  // namespace

Grid grid_of_json(const Json& json) {
  if (json.is_array()) {
    if (json.empty()) refuse("this vector is empty");
    if (json.size() == 1 && json[0].is_array() && json[0].size() > 2) return grid_of_json(json[0]);
    return json[0].is_object() ? grid_of_records(json) : grid_of_columns({{"", &json}});
  }
  if (json.contains("format") && json.contains("result") && json["result"].is_array())
    return grid_of_columns({{"", &json["result"]}});

  std::vector<std::pair<std::string, const Json*>> columns;
  for (const auto& field : json.items()) {
    if (field.value().is_array() && !field.value().empty())
      columns.emplace_back(field.key(), &field.value());
  }
  if (columns.empty()) refuse("this JSON holds no list of numbers");
  if (columns.size() == 1 && columns[0].second->front().is_object())
    return grid_of_records(*columns[0].second);
  return grid_of_columns(columns);
}

}  // namespace fftrace
