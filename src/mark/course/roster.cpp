#include "mark/course/roster.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/files/office.hpp"
#include "read/files/reading.hpp"
#include "read/input/encoding.hpp"

namespace fftrace {
namespace {

bool is_name_character(char c) { return is_letter(c) || is_digit(c) || (c & 0x80) != 0; }

std::vector<std::string> name_words(std::string_view name) {
  std::vector<std::string> words(1);
  for (const char c : lowercase(name)) {
    if (is_name_character(c)) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

std::string name_key(std::string_view name) { return joined(name_words(name), ""); }

/// "123" for "Participant 123", in any language; otherwise empty.
std::string_view participant_number(std::string_view cell) {
  const std::size_t digits = cell.find_last_not_of("0123456789") + 1;
  return digits > 5 && !any_of(cell.substr(0, digits), is_digit) ? cell.substr(digits) : "";
}

struct RosterColumns {
  std::size_t first_row = 0;
  std::optional<std::size_t> id;
  std::vector<std::size_t> name;  ///< Joined by spaces.
  std::vector<std::size_t> aliases;
};

std::optional<RosterColumns> columns_by_header(const Grid& grid, std::size_t row) {
  RosterColumns columns{row + 1, {}, {}, {}};
  for (std::size_t column = 0; column < grid.width(row); ++column) {
    const std::string key = name_key(grid.cell(row, column));
    const bool is_id = is_one_of(key, {"id", "sid", "studentid", "idnumber", "studentnumber",
                                       "studentno", "number", "userid", "matrikelnummer"});
    if (is_id && !columns.id) {
      columns.id = column;
    } else if (is_one_of(key,
                         {"name", "student", "fullname", "studentname", "firstname", "lastname",
                          "surname", "givenname", "familyname", "first", "last"})) {
      columns.name.push_back(column);
    } else if (is_id || contains(key, "mail") || contains(key, "login") ||
               contains(key, "username") || key.starts_with("sis")) {
      columns.aliases.push_back(column);
    }
  }
  if (!columns.id && columns.name.empty() && !columns.aliases.empty())
    columns.id = columns.aliases[0];
  return columns.id || !columns.name.empty() ? std::optional(columns) : std::nullopt;
}

RosterColumns plain_columns(const Grid& grid) {
  for (std::size_t row = 0; row < std::min<std::size_t>(grid.rows(), 5); ++row) {
    if (const auto columns = columns_by_header(grid, row)) return *columns;
  }
  // With no header, an id is the first cell that has a digit in it.
  RosterColumns columns;
  for (std::size_t column = 0; column < grid.width(0); ++column) {
    const std::string_view cell = grid.cell(0, column);
    if (!columns.id && any_of(cell, is_digit) && !contains(cell, " ")) {
      columns.id = column;
    } else if (contains(cell, "@")) {
      columns.aliases.push_back(column);
    } else {
      columns.name.push_back(column);
    }
  }
  return columns;
}

Platform platform_of(const Grid& grid) {
  if (grid.width(0) >= 3 && grid.cell(0, 1) == "ID" &&
      (grid.cell(0, 0) == "Student" || contains(grid.cell(0, 2), "SIS")) &&
      any_of(grid.row(0),
             [](std::string_view cell) { return cell == "Section" || contains(cell, "SIS"); })) {
    return Platform::canvas;
  }
  const bool numbers_participants = grid.rows() > 1 && !participant_number(grid.cell(1, 0)).empty();
  return numbers_participants &&
                 (grid.cell(0, 0) == "Identifier" ||
                  (grid.width(0) >= 6 &&
                   any_of(grid.row(0), [](std::string_view cell) { return cell.ends_with(')'); })))
             ? Platform::moodle
             : Platform::none;
}

RosterColumns columns_of(const Grid& grid, Platform platform) {
  if (platform == Platform::none) return plain_columns(grid);
  RosterColumns columns = columns_by_header(grid, 0).value_or(RosterColumns{1, {}, {}, {}});
  if (platform == Platform::canvas) return {1, 1, {0}, columns.aliases};
  if (columns.id && columns.id != 0U) columns.aliases.push_back(*columns.id);
  // Under blind marking the name's column is missing, and the status, which repeats, takes its
  // place.
  const bool has_names =
      !columns.name.empty() ||
      (grid.cell(0, 0) != "Identifier" && (grid.rows() < 3 || grid.cell(1, 1) != grid.cell(2, 1)));
  return {1, 0, {has_names ? 1U : 0U}, columns.aliases};
}

}  // namespace

Roster::Roster(const Grid& grid) {
  if (grid.rows() == 0) refuse("this roster is empty");
  platform_ = platform_of(grid);
  const RosterColumns columns = columns_of(grid, platform_);
  std::map<std::string, std::size_t> row_with_seed;
  for (std::size_t row = columns.first_row; row < grid.rows(); ++row) {
    std::vector<std::string> parts;
    for (const std::size_t column : columns.name) parts.emplace_back(grid.cell(row, column));
    std::string_view id = columns.id ? grid.cell(row, *columns.id) : "";
    if (platform_ == Platform::moodle) id = participant_number(id);
    Student student{printable(trimmed(joined(parts, " "))), printable(id), row};
    if (student.seed().empty() || (platform_ != Platform::none && id.empty()))
      continue;  // such as "Points Possible"
    if (student.name.empty()) student.name = student.id;
    if (const auto [earlier, is_new] = row_with_seed.try_emplace(student.seed(), row); !is_new) {
      refuse("rows {} and {} are both {}; give each student an id of their own",
             earlier->second + 1, row + 1, in_quotes(student.seed()));
    }

    const std::size_t index = students_.size();
    by_id_[student.id] = index;
    add_key(name_key(student.id), index);
    for (const std::size_t column : columns.aliases)
      add_key(name_key(split(grid.cell(row, column), '@')[0]), index);
    // The family name may come first or last, and Canvas drops accented letters.
    std::vector<std::string> words = name_words(student.name);
    for (std::size_t turn = 0; turn < std::min<std::size_t>(words.size(), 8); ++turn) {
      std::rotate(words.begin(), words.begin() + 1, words.end());
      std::string key = joined(words, "");
      add_key(key, index);
      std::erase_if(key, [](char c) { return (c & 0x80) != 0; });
      add_key(key, index);
    }
    students_.push_back(std::move(student));
  }
  if (students_.empty()) refuse("this roster names nobody");
}

Roster Roster::from_file(const std::string& path) {
  try {
    std::string bytes = read_bytes(path);
    if (is_zip(bytes)) {
      const std::vector<Sheet> sheets =
          read_xlsx(Archive::from_bytes(bytes), limits::unpacked_bytes);
      if (sheets.empty()) refuse("this roster is empty");
      return Roster(sheets[0].grid);
    }
    const std::string text = without_fence(decode_text(std::move(bytes)));
    return Roster(Grid::from_delimited(text, header_delimiter(text)));
  } catch (const Error& error) {
    throw within(source_name(path), error);
  }
}

void Roster::add_key(const std::string& key, std::size_t student) {
  if (key.empty()) return;
  const auto [slot, is_new] = by_key_.try_emplace(key, student);
  if (!is_new && slot->second != student) slot->second.reset();
}

const Student* Roster::with_key(const std::string& key) const {
  const auto found = by_key_.find(key);
  return found != by_key_.end() && found->second ? &students_[*found->second] : nullptr;
}

const Student* Roster::find(Platform platform, const std::string& id,
                            const std::string& name) const {
  const auto numbered = id.empty() ? by_id_.end() : by_id_.find(id);
  const Student* with_id = numbered != by_id_.end() ? &students_[numbered->second] : nullptr;
  if (platform != Platform::none && platform == platform_) return with_id;
  // A platform's number need not be the roster's, so the name decides where it can.
  if (const Student* named = with_key(name_key(name))) return named;
  if (platform != Platform::none || with_id != nullptr) return with_id;

  // A file's name may hold an id among other words, as in "hw3-s1234".
  const Student* only = nullptr;
  std::vector<std::string> words = name_words(name);
  for (std::size_t k = words.size(); k-- > 1;) words.push_back(words[k - 1] + words[k]);
  for (const std::string& word : words) {
    const Student* student = word.size() >= 3 ? with_key(word) : nullptr;
    if (student != nullptr && only != nullptr && student != only) return nullptr;
    if (student != nullptr) only = student;
  }
  return only;
}

std::string safe_file_name(std::string_view wanted, std::map<std::string, std::size_t>& taken) {
  std::string name;
  for (const char c : printable(replaced(shortened(wanted, 48), "...", ""))) {
    if (is_name_character(c)) name += c;
    if (!is_name_character(c) && !name.empty() && !name.ends_with('-')) name += '-';
  }
  if (name.ends_with('-')) name.pop_back();
  const std::string device =
      lowercase(name.size() == 4 && is_digit(name[3]) ? name.substr(0, 3) : name);
  if (is_one_of(device, {"", "con", "prn", "aux", "nul", "com", "lpt"}))
    name = "student" + (name.empty() ? "" : "-" + name);
  const std::size_t uses = ++taken[lowercase(name)];
  return uses == 1 ? name : fmt::format("{}_{}", name, uses);
}

char header_delimiter(std::string_view text) {
  if (text.starts_with("sep=") && text.size() > 4) return text[4];
  const std::string_view start = text.substr(0, 2000);
  const auto count = [&](char mark) { return std::count(start.begin(), start.end(), mark); };
  const std::string_view first_line = text.substr(0, text.find('\n'));
  if (contains(first_line, "\t") || count('\t') > count(',') + count(';')) return '\t';
  return (contains(first_line, ";") && !contains(first_line, ",")) || count(';') > count(',') ? ';'
                                                                                              : ',';
}

}  // namespace fftrace
