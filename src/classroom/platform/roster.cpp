#include "classroom/platform/roster.hpp"

#include <numeric>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/files/reading.hpp"
#include "read/text/encoding.hpp"

namespace fftrace {
namespace {

/// Whether the key has the word's plain letters in order, as "nunez" and "nez" have for "núñez".
bool has_plain_letters_of(std::string_view key, std::string word) {
  if (!any_of(word, is_beyond_ascii) || ascii_part(word).size() < 3) return false;
  std::replace_if(word.begin(), word.end(), is_beyond_ascii, ' ');
  for (const std::string_view run : split(word, ' ')) {
    if (!contains(key, run)) return false;
    key.remove_prefix(key.find(run) + run.size());
  }
  return true;
}

bool has_words_of(std::string_view name, std::string_view other) {
  const std::vector<std::string> words = name_words(name);
  const std::string key = name_key(name);
  return all_of(name_words(other), [&](const std::string& word) {
    // Of "zoë" only "zo" is sure, for a Mac writes its accent apart.
    const std::string start(word.begin(), std::find_if(word.begin(), word.end(), is_beyond_ascii));
    if (holds(words, word) || (word.size() > 2 && contains(key, word))) return true;
    if (has_plain_letters_of(key, word)) return true;
    return word.size() > 2 && start.size() > 1 && contains(ascii_part(key), start);
  });
}

std::string cells_joined(const Grid& grid, std::size_t row,
                         const std::vector<std::size_t>& columns) {
  std::vector<std::string> parts;
  parts.reserve(columns.size());
  for (const std::size_t column : columns) parts.emplace_back(grid.cell(row, column));
  return printable(trimmed(joined(parts, " ")));
}

}  // namespace

Roster::Roster(std::string bytes) : table_(std::move(bytes)) {
  const Grid& grid = table_.grid();
  if (grid.rows() == 0) refuse("this roster is empty");
  layout_ = layout_of(grid);
  std::map<std::string, std::size_t> row_with_seed;
  for (std::size_t row = layout_.first_row; row < grid.rows(); ++row) {
    if (is_filler(grid, row)) continue;
    std::optional<Student> student;
    try {
      student = student_in(row);
    } catch (const Error& error) {
      throw within(grid.row_name(row), error);
    }
    if (!student) continue;
    if (const auto [earlier, is_new] = row_with_seed.try_emplace(student->seed(), row); !is_new) {
      refuse("rows {} and {} are both {}; give each student an id of their own",
             earlier->second + 1, row + 1, in_quotes(student->seed()));
    }
    add(std::move(*student));
  }
  if (students_.empty()) refuse("this roster names nobody");
}

Roster Roster::from_file(const std::string& path) {
  try {
    return Roster(read_bytes(path));
  } catch (const Error& error) {
    throw within(source_name(path), error);
  }
}

std::optional<Student> Roster::student_in(std::size_t row) const {
  const Grid& grid = table_.grid();
  const auto cell = [&](std::optional<std::size_t> column) {
    const std::string_view text = column ? grid.cell(row, *column) : "";
    return platform() == Platform::brightspace && text.starts_with('#') ? text.substr(1) : text;
  };
  Student student{cells_joined(grid, row, layout_.name), "", "", row};
  student.id = platform() == Platform::moodle ? std::string(participant_number(cell(layout_.id)))
                                              : plain_id(cell(layout_.id));
  const bool goes_by_login =
      platform() == Platform::blackboard || platform() == Platform::brightspace;
  const bool lacks_id = student.id.empty();
  if (lacks_id && goes_by_login) student.id = plain_id(cell(layout_.login));
  if (student.id.empty() && (student.name.empty() || platform() != Platform::none))
    return std::nullopt;  // such as "Points Possible"

  const auto add_seed = [&](const std::string& seed) {
    if (!seed.empty() && !holds(student.seeds, seed)) student.seeds.push_back(seed);
  };
  add_seed(student.id);
  if (platform() != Platform::moodle) add_seed(printable(cell(layout_.id)));
  if (const std::string digits = replaced(student.id, ".", ""); all_digits(digits))
    add_seed(digits);
  add_seed(plain_id(cell(layout_.other_id)));
  if (lacks_id || platform() == Platform::brightspace) {
    std::vector<std::size_t> columns = layout_.name;
    std::sort(columns.begin(), columns.end());
    add_seed(cells_joined(grid, row, columns));
    add_seed(cells_joined(grid, row, {columns.rbegin(), columns.rend()}));
  }
  // Sheets may be out for which the whole row, or a garbled name, was taken for the seed.
  if (layout_.has_unknown_header) {
    std::vector<std::size_t> columns(grid.width(layout_.first_row - 1));
    std::iota(columns.begin(), columns.end(), 0);
    add_seed(cells_joined(grid, row, columns));
  }
  if (const std::optional<CodePage>& page = table_.code_page()) {
    for (const std::string& seed : std::vector(student.seeds))
      add_seed(printable(to_utf8(page->encoded(seed), "WINDOWS-1252")));
  }
  if (student.name.empty()) student.name = student.id;
  for (const std::size_t column : layout_.aliases) {
    if (contains(cell(column), "@")) student.email = printable(cell(column));
  }
  return student;
}

void Roster::add(Student student) {
  const Grid& grid = table_.grid();
  add_key(by_id_, student.id);
  add_key(by_key_, name_key(student.id));
  add_key(by_email_, lowercase(student.email));
  if (layout_.login) {
    const std::string_view login = grid.cell(student.row, *layout_.login);
    add_key(by_login_, lowercase(login.substr(login.starts_with('#') ? 1 : 0)));
  }
  for (const std::size_t column : layout_.aliases)
    add_key(by_key_, name_key(split(grid.cell(student.row, column), '@')[0]));
  // The family name may come first or last.
  std::vector<std::string> words = name_words(student.name);
  for (std::size_t turn = 0; turn < std::min<std::size_t>(words.size(), 8); ++turn) {
    std::rotate(words.begin(), words.begin() + 1, words.end());
    add_key(by_key_, joined(words, ""));
    // Canvas drops accented letters from a file's name, and zip programs garble them.
    add_key(by_key_, ascii_part(joined(words, "")));
  }
  for (const std::size_t column : layout_.groups) {
    if (const std::string key = name_key(grid.cell(student.row, column)); !key.empty())
      by_group_.emplace(key, students_.size());
  }
  students_.push_back(std::move(student));
}

void Roster::add_key(Index& index, const std::string& key) const {
  if (key.empty()) return;
  const auto [slot, is_new] = index.try_emplace(key, students_.size());
  if (!is_new && slot->second != students_.size()) slot->second.reset();
}

const Student* Roster::in(const Index& index, const std::string& key) const {
  const auto found = index.find(key);
  return found != index.end() && found->second ? &students_[*found->second] : nullptr;
}

const Student* Roster::with_id(const std::string& id) const { return in(by_id_, id); }

const Student* Roster::with_login(std::string_view login) const {
  return in(by_login_, lowercase(login));
}

const Student* Roster::with_email(std::string_view email) const {
  return in(by_email_, lowercase(email));
}

/// A name may hold an id among other words, as in "hw3-s1234".
const Student* Roster::within_name(const std::string& name) const {
  const Student* only = nullptr;
  std::vector<std::string> words = name_words(name);
  for (std::size_t k = words.size(); k-- > 1;) words.push_back(words[k - 1] + words[k]);
  for (const std::string& word : words) {
    const Student* student = word.size() >= 3 ? in(by_key_, word) : nullptr;
    if (student != nullptr && only != nullptr && student != only) return nullptr;
    if (student != nullptr) only = student;
  }
  return only;
}

const Student* Roster::find(const Sender& sender) const {
  const Student* named = in(by_key_, name_key(sender.name));
  const auto if_so_called = [&](const Student* student) {
    return student != nullptr && may_be_called(*student, sender.name) ? student : nullptr;
  };
  const auto either = [](const Student* first, const Student* second) {
    return first != nullptr ? first : second;
  };
  switch (sender.platform) {
    case Platform::none: return either(named, within_name(sender.name));
    case Platform::brightspace: return either(named, if_so_called(within_name(sender.name)));
    case Platform::blackboard:
      if (platform() == Platform::blackboard) return with_login(sender.id);
      return either(with_login(sender.id), either(in(by_key_, name_key(sender.id)), named));
    case Platform::canvas:
      // The name may be that of a group, but the id is always a member's.
      if (platform() == Platform::canvas) return with_id(sender.id);
      break;
    case Platform::moodle: break;
  }
  // The number may be a team's, another assignment's or no id of this roster: the name must agree.
  return either(if_so_called(with_id(sender.id)), named);
}

const Student* Roster::find_person(const std::string& name, const std::string& id) const {
  for (const Student* student : {with_id(id), in(by_key_, name_key(id))}) {
    if (student != nullptr && (name == id || may_be_called(*student, name))) return student;
  }
  return in(by_key_, name_key(name));
}

bool Roster::is_id_of(const Student& student, const std::string& typed) const {
  if (const Student* owner = with_id(typed)) return owner == &student;
  const std::string own = loose_id(student.seed());
  const std::string other = loose_id(typed);
  return !other.empty() && (other == own || loose_id(participant_number(other)) == own ||
                            loose_id(participant_number(own)) == other);
}

std::vector<std::string> Roster::notes() const {
  std::vector<std::string> said;
  if (table_.code_page()) {
    said.push_back(
        fmt::format("read the roster as {}, so that it begins with {}; if that is wrong, save it "
                    "as \"CSV UTF-8\"",
                    table_.code_page()->name(), in_quotes(students_[0].name)));
  }
  if (layout_.has_unknown_header) {
    const auto header = [&](std::size_t column) {
      return in_quotes(table_.grid().cell(layout_.first_row - 1, column));
    };
    said.push_back(fmt::format(
        "took the roster's column {} for the ids{}", header(*layout_.id),
        layout_.name.empty() ? "" : ", and " + header(layout_.name[0]) + " for the names"));
  }
  return said;
}

std::vector<const Student*> Roster::namesakes(const std::string& name) const {
  std::vector<const Student*> called;
  if (const auto key = by_key_.find(name_key(name)); key == by_key_.end() || key->second)
    return called;
  for (const Student& student : students_) {
    if (student.name != student.id && may_be_called(student, name)) called.push_back(&student);
  }
  return called;
}

std::vector<const Student*> Roster::members_of(std::string_view group) const {
  std::vector<const Student*> members;
  const auto [first, last] = by_group_.equal_range(name_key(group));
  for (auto member = first; member != last; ++member) {
    if (!holds(members, &students_[member->second])) members.push_back(&students_[member->second]);
  }
  return members;
}

bool may_be_called(const Student& student, std::string_view name) {
  return student.name == student.id || name == "Participant " + student.id ||
         has_words_of(name, student.name) || has_words_of(student.name, name);
}

}  // namespace fftrace
