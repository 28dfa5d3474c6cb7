#include "classroom/platform/roster_layout.hpp"

#include <set>

#include "classroom/platform/table_file.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

constexpr std::size_t most_title_rows = 20;

// The first that a roster has picks the variants.
constexpr auto id_headers =
    std::to_array<std::string_view>({"id", "sid", "studentid", "idnumber", "studentnumber",
                                     "studentno", "matrikelnummer", "userid", "number"});

bool is_given_name(std::string_view key) {
  return is_one_of(key, {"firstname", "givenname", "first"});
}

bool is_name_header(std::string_view key) {
  return is_given_name(key) || is_one_of(key, {"name", "student", "fullname", "studentname",
                                               "lastname", "surname", "familyname", "last"});
}

bool is_alias_header(std::string_view key) {
  return holds(id_headers, key) || contains(key, "mail") || contains(key, "login") ||
         contains(key, "username") || key.starts_with("sis") ||
         is_one_of(key, {"canvasuserid", "orgdefinedid"});
}

std::size_t known_headers(const Grid& grid, std::size_t row) {
  const HeaderRow header(grid, row);
  std::size_t known = 0;
  for (std::size_t column = 0; column < header.keys().size(); ++column) {
    const std::string& key = header.keys()[column];
    const bool is_address = contains(grid.cell(row, column), "@");
    if (!is_address && (is_name_header(key) || is_alias_header(key))) ++known;
  }
  return known;
}

RosterLayout layout_by_header(const Grid& grid, std::size_t row) {
  const HeaderRow header(grid, row);
  RosterLayout layout{Platform::none, row + 1};
  for (const std::string_view key : id_headers) {
    if (!layout.id) layout.id = header.find({key});
  }
  for (std::size_t column = 0; column < header.keys().size(); ++column) {
    const std::string& key = header.keys()[column];
    if (holds(id_headers, key) && column < layout.id && !layout.other_id) layout.other_id = column;
    if (is_name_header(key))
      layout.name.insert(is_given_name(key) ? layout.name.begin() : layout.name.end(), column);
    if (is_alias_header(key) && column != layout.id) layout.aliases.push_back(column);
  }
  if (!layout.id && layout.name.empty() && !layout.aliases.empty()) layout.id = layout.aliases[0];
  layout.login = header.find({"username", "loginid", "login"});
  if (const auto group = header.find({"group", "groupname", "team", "teamname", "gruppe", "groupe",
                                      "grupo", "gruppo", "groep", "小组", "群组", "群組"}))
    layout.groups = {*group};
  return layout;
}

bool looks_like_id(std::string_view cell) { return any_of(cell, is_digit) && !contains(cell, " "); }

/// The different cells of a column below a row; none unless most of the rows differ there.
std::set<std::string_view> varied_cells(const Grid& grid, std::size_t above, std::size_t column) {
  std::set<std::string_view> cells;
  std::size_t rows = 0;
  for (std::size_t row = above + 1; row < grid.rows(); ++row) {
    if (!is_filler(grid, row)) ++rows;
    if (!is_filler(grid, row) && !grid.cell(row, column).empty())
      cells.insert(grid.cell(row, column));
  }
  return 3 * cells.size() >= 2 * rows ? cells : std::set<std::string_view>();
}

/// A header in any language is a word above a column of ids. Of several such columns the ids are
/// the longest, for the others count the rows; names are the words that seldom repeat.
std::optional<RosterLayout> layout_under_unknown_header(const Grid& grid, std::size_t header) {
  const auto is_id = [](std::string_view cell) {
    return looks_like_id(cell) || all_digits(loose_id(cell));
  };
  RosterLayout layout{Platform::none, header + 1, true};
  std::size_t longest = 0;
  for (std::size_t column = 0; column < grid.width(header); ++column) {
    const std::set<std::string_view> cells = varied_cells(grid, header, column);
    if (cells.empty() || grid.cell(header, column).empty()) continue;
    const auto ids = static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), is_id));
    if (contains(*cells.begin(), "@")) {
      layout.aliases.push_back(column);
    } else if (3 * ids < 2 * cells.size()) {
      layout.name.push_back(column);
    } else if (const std::size_t length = std::find_if(cells.begin(), cells.end(), is_id)->size();
               length > longest) {
      layout.id = column;
      longest = length;
    }
  }
  return layout.id && !is_id(grid.cell(header, *layout.id)) ? std::optional(layout) : std::nullopt;
}

/// With no header, an id is the first cell that has a digit in it.
RosterLayout layout_without_header(const Grid& grid) {
  RosterLayout layout;
  const std::size_t width = grid.width(grid.rows() / 2);
  while (grid.width(layout.first_row) < std::min<std::size_t>(width, 2)) ++layout.first_row;
  if (const auto headed = layout_under_unknown_header(grid, layout.first_row)) return *headed;
  for (std::size_t column = 0; column < grid.width(layout.first_row); ++column) {
    const std::string_view cell = grid.cell(layout.first_row, column);
    if (!layout.id && looks_like_id(cell)) {
      layout.id = column;
    } else if (contains(cell, "@")) {
      layout.aliases.push_back(column);
    } else {
      layout.name.push_back(column);
    }
  }
  return layout;
}

std::size_t next_filled_row(const Grid& grid, std::size_t row) {
  while (++row < grid.rows() && is_filler(grid, row)) continue;
  return row;
}

/// Moodle translates its headers, so its worksheet is known by its participants.
std::optional<std::size_t> participant_column(const Grid& grid, std::size_t row) {
  const std::size_t first = next_filled_row(grid, row);
  if (first == grid.rows()) return std::nullopt;
  const auto is_participant = [&](std::size_t column) {
    const std::string_view cell = grid.cell(first, column);
    return !participant_number(cell).empty() && participant_number(grid.cell(row, column)).empty();
  };
  if (const auto column = HeaderRow(grid, row).find({"identifier"}))
    return is_participant(*column) ? column : std::nullopt;
  if (grid.width(row) < 6 || !any_of(grid.row(row), ends_in_brackets)) return std::nullopt;
  if (is_participant(0)) return 0;
  const auto column = HeaderRow(grid, row).find({"id", "identifiant", "identificador", "识别码"});
  return column && is_participant(*column) ? column : std::nullopt;
}

std::size_t moodle_name_column(const Grid& grid, const RosterLayout& layout) {
  const HeaderRow header(grid, layout.first_row - 1);
  if (const auto column = header.find({"fullname", "name", "vollständigername", "nomcomplet",
                                       "nombrecompleto", "nomecompleto", "全名"}))
    return *column;
  // Under blind marking the name is missing, and the status, which repeats, takes its place.
  const std::size_t first = next_filled_row(grid, layout.first_row - 1);
  const std::size_t second = next_filled_row(grid, first);
  const bool is_blind = header.find({"identifier"}) || layout.id != 0U ||
                        header.find({"status", "statut", "estado", "状态"}) == 1U ||
                        (second < grid.rows() && grid.cell(first, 1) == grid.cell(second, 1));
  return is_blind ? *layout.id : 1;
}

RosterLayout moodle_layout(const Grid& grid, std::size_t row, std::size_t participants) {
  RosterLayout layout = layout_by_header(grid, row);
  if (layout.id && layout.id != participants) layout.aliases.push_back(*layout.id);
  layout.platform = Platform::moodle;
  layout.id = participants;
  layout.other_id.reset();
  layout.name = {moodle_name_column(grid, layout)};
  if (!layout.groups.empty() || HeaderRow(grid, row).find({"identifier"})) return layout;
  for (std::size_t column = 1; column < grid.width(row); ++column) {
    if (column != layout.name[0]) layout.groups.push_back(column);
  }
  return layout;
}

bool is_canvas(const Grid& grid, std::size_t row) {
  const HeaderRow header(grid, row);
  const bool has_sis =
      any_of(header.keys(), [](const auto& key) { return key.starts_with("sis"); });
  const auto surname = header.find({"lastname"});
  const bool has_name =
      header.find({"student"}) || (surname && !contains(grid.cell(row, *surname), " "));
  return header.find({"id"}) && (has_sis || (has_name && header.find({"section"})));
}

RosterLayout with_platform(RosterLayout layout, const Grid& grid) {
  const std::size_t row = layout.first_row - 1;
  const HeaderRow header(grid, row);
  const auto has_cell = [&](auto test) { return any_of(grid.row(row), test); };
  if (is_canvas(grid, row)) {
    layout.platform = Platform::canvas;
    layout.other_id.reset();
    if (layout.name.empty()) layout.name = {0};
  } else if (header.find({"endoflineindicator", "orgdefinedid"})) {
    layout.platform = Platform::brightspace;
    layout.other_id = layout.id;
    layout.id = header.find({"orgdefinedid", "username"});
  } else if (layout.login && (header.find({"lastaccess"}) || has_cell([](std::string_view cell) {
                                return contains(cell, "] |");
                              }))) {
    layout.platform = Platform::blackboard;
  }
  return layout;
}

}  // namespace

HeaderRow::HeaderRow(const Grid& grid, std::size_t row) {
  for (const std::string_view cell : grid.row(row)) keys_.push_back(name_key(cell.substr(0, 200)));
}

std::optional<std::size_t> HeaderRow::find(std::initializer_list<std::string_view> keys) const {
  for (const std::string_view key : keys) {
    if (const auto found = std::find(keys_.begin(), keys_.end(), key); found != keys_.end())
      return found - keys_.begin();
  }
  return std::nullopt;
}

std::string_view participant_number(std::string_view cell) {
  const std::size_t digits = cell.find_last_not_of("0123456789") + 1;
  return digits > 5 && !any_of(cell.substr(0, digits), is_digit) ? cell.substr(digits) : "";
}

bool ends_in_brackets(std::string_view header) {
  return header.ends_with(')') || header.ends_with("）");
}

RosterLayout layout_of(const Grid& grid) {
  std::size_t header = 0;
  std::size_t most_known = 0;
  for (std::size_t row = 0; row < std::min(grid.rows(), most_title_rows); ++row) {
    if (const auto column = participant_column(grid, row); column && !is_canvas(grid, row))
      return moodle_layout(grid, row, *column);
    if (const std::size_t known = known_headers(grid, row); known > most_known) {
      header = row;
      most_known = known;
    }
    // Further down, a student may happen to be called as a column is.
    if (most_known > 1 || (most_known == 1 && grid.width(header) >= grid.width(grid.rows() / 2)))
      break;
  }
  return most_known > 0 ? with_platform(layout_by_header(grid, header), grid)
                        : layout_without_header(grid);
}

}  // namespace fftrace
