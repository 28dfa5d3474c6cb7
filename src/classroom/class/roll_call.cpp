#include "classroom/class/roll_call.hpp"

#include <set>

#include "classroom/class/program_work.hpp"
#include "classroom/class/watch.hpp"
#include "core/base/limits.hpp"
#include "mark/sheet/headings.hpp"

namespace fftrace {
namespace {

class RollCaller {
 public:
  RollCaller(const MarkingRules& rules, const HomeworkMarker& marker)
      : roster_(rules.roster_or_null()), marker_(marker), names_(marker.all_names()) {}

  void admit(const HandIn& hand_in) {
    if (is_many_students(hand_in)) {
      for (HandIn& member : group_by_student(hand_in.files, roster_)) {
        member.delivery = hand_in.delivery;
        admit(member);
      }
      return;
    }
    RollEntry entry;
    watched(Chore::reading, hand_in.file_names(), [&] {
      entry = opened(hand_in);
      identify(entry);
    });
    if (RollEntry* earlier = earlier_entry_for(entry)) return merge(std::move(entry), *earlier);
    for (const Student* member : entry.members) entry_of_.emplace(member, entries_.size());
    entries_.push_back(std::move(entry));
  }

  Roll take_roll() {
    Roll roll{std::move(entries_), {}};
    if (roster_ == nullptr) return roll;
    const auto team = std::find_if(roll.entries.begin(), roll.entries.end(),
                                   [](const RollEntry& entry) { return entry.may_be_team; });
    const std::string doubt =
        team == roll.entries.end()
            ? ""
            : fmt::format(
                  "they may be in a group such as {}, whose work comes under one name; a "
                  "roster with a group column gives every member the mark",
                  in_quotes(team->who.sender.name));
    for (const Student& student : roster_->students()) {
      if (!entry_of_.contains(&student)) roll.missing.push_back({student.name, student.id, doubt});
    }
    return roll;
  }

 private:
  [[nodiscard]] const Student* called(const std::string& name) const {
    return roster_ != nullptr ? roster_->find({.name = name}) : nullptr;
  }

  /// Without a roster, work that was added later joins that of the same name.
  RollEntry* earlier_entry_for(const RollEntry& entry) {
    if (!entry.members.empty()) {
      const auto found = entry_of_.find(entry.members[0]);
      return found != entry_of_.end() ? &entries_[found->second] : nullptr;
    }
    if (entry.who.delivery == 0 || entry.who.sender.platform != Platform::none) return nullptr;
    for (RollEntry& other : entries_) {
      if (other.members.empty() && other.who.delivery < entry.who.delivery &&
          name_key(other.who.student) == name_key(entry.who.student))
        return &other;
    }
    return nullptr;
  }

  [[nodiscard]] bool has_answers(const OpenedFile& file) const {
    try {
      return marker_[0].mark(file.lines).answers() > 0;
    } catch (const Error&) {
      return false;  // it is reported when it is marked
    }
  }

  /// A file that is one of its student's several, for it says which question or exercise it is.
  [[nodiscard]] static bool is_one_part(const OpenedFile& file, std::set<std::string>& exercises) {
    const std::string exercise = sheet_header(file.lines, "exercise");
    return question_in_name(stem_of(file.name)) ||
           (!exercise.empty() && exercises.insert(exercise).second);
  }

  [[nodiscard]] std::vector<OpenedFile> files_of(const HandIn& hand_in) const {
    if (const auto reason = why_given_up(Chore::reading, hand_in.file_names()))
      return {{printable(hand_in.files[0].name), Status::unreadable, *reason}};
    std::vector<OpenedFile> files = open_files(hand_in.files, names_);
    set_code_apart(files, marker_.homework());
    return files;
  }

  /// Whether a folder holds many students, and not one student's files.
  [[nodiscard]] bool is_many_students(const HandIn& hand_in) const {
    if (!hand_in.is_folder || hand_in.files.size() < 2 || called(hand_in.sender.name) != nullptr ||
        (roster_ != nullptr && !roster_->members_of(hand_in.sender.name).empty()))
      return false;
    std::set<std::string> names;
    std::set<std::string> exercises;
    std::size_t unnamed = 0;
    const auto look_at = [&](const OpenedFile& file) {
      const Student* student = called(stem_of(file.name));
      const std::string name =
          student != nullptr ? student->seed() : lowercase(sheet_header(file.lines, "name"));
      if (!name.empty()) names.insert(name);
      if (name.empty() && !is_one_part(file, exercises) && has_answers(file)) ++unnamed;
    };
    // Each by itself, for they may be as many students'.
    for (std::size_t k = 0; k < std::min(hand_in.files.size(), limits::files_per_student); ++k) {
      const HandIn alone{.sender = {}, .files = {hand_in.files[k]}};
      watched(Chore::reading, alone.file_names(), [&] {
        for (const OpenedFile& file : files_of(alone)) look_at(file);
      });
    }
    return names.size() > 1 || unnamed > marker_.size() + 1;
  }

  [[nodiscard]] RollEntry opened(const HandIn& hand_in) const {
    RollEntry entry{{}, {}, files_of(hand_in)};
    entry.who.sender = hand_in.sender;
    entry.who.student = printable(hand_in.sender.name);
    entry.who.id = printable(hand_in.sender.id);
    entry.who.all_files = hand_in.file_names();
    entry.who.delivery = hand_in.delivery;
    entry.who.earlier_files = hand_in.replaced_files;
    entry.who.is_key = any_of(entry.files, is_key);
    if (hand_in.is_late) entry.who.notes.emplace_back("handed in late");
    if (!hand_in.doubt.empty()) entry.who.withhold(hand_in.doubt);
    if (entry.files.empty())
      entry.files.push_back({"", Status::unreadable, "no file was handed in"});
    return entry;
  }

  void identify(RollEntry& entry) const {
    const Sender& sender = entry.who.sender;
    if (roster_ != nullptr) entry.members = roster_->members_of(sender.name);
    entry.who.is_of_team = !entry.members.empty();
    if (entry.who.is_of_team) return;

    const Student* student = roster_ != nullptr ? roster_->find(sender) : nullptr;
    // A platform knows who handed in. Without one, the sheet's own word is all there is.
    for (const OpenedFile& file : entry.files) {
      const std::string name = sheet_header(file.lines, "name");
      if (name.empty() || sender.platform != Platform::none || student != nullptr) continue;
      entry.who.student = name;
      student = called(name);
    }
    if (student == nullptr && roster_ != nullptr) student = among_namesakes(entry);
    if (student != nullptr) entry.members = {student};
    if (student != nullptr && sender.platform == Platform::canvas) look_for_team(entry);
    if (student != nullptr && sender.platform == Platform::moodle &&
        roster_->platform() == Platform::moodle && student->id != sender.id) {
      entry.who.withhold(fmt::format(
          "the download has this student as participant {} and the roster as {}; is the roster of "
          "another assignment?",
          entry.who.id, student->id));
    }
  }

  /// Where the name is all that came, the sheet's seed tells those who share it apart.
  const Student* among_namesakes(RollEntry& entry) const {
    std::vector<std::string> ids;
    for (const Student* student : roster_->namesakes(entry.who.student)) {
      const auto has_seed = [&](const OpenedFile& file) {
        return sheet_header(file.lines, "seed") == student->seed();
      };
      if (any_of(entry.files, has_seed)) return student;
      ids.push_back(student->id);
    }
    if (ids.size() > 1) {
      entry.who.withhold(
          fmt::format("several students have this name; to mark it by hand, change its id to {}",
                      listed(ids, "or")));
    }
    return nullptr;
  }

  /// Canvas sends a group's file under the group's name and one member's id.
  static void look_for_team(RollEntry& entry) {
    const Student& student = *entry.members[0];
    const std::string& name = entry.who.sender.name;
    const bool is_login = !student.email.empty() && name_key(student.email) == name_key(name);
    if (name.starts_with("anon ") || is_login || may_be_called(student, name)) return;
    entry.may_be_team = true;
    entry.who.grader_notes.push_back(
        fmt::format("it came under the name {}, which may be a group's", in_quotes(name)));
  }

  /// A file that comes again under its name takes the place of the earlier one.
  static void make_way_for(const RollEntry& later, RollEntry& earlier) {
    earlier.who.earlier_files = earlier.who.all_files;
    earlier.who.delivery = later.who.delivery;
    const auto own_name = [](const std::string& path) { return path.substr(path.rfind('/') + 1); };
    for (const std::string& path : earlier.who.earlier_files) {
      const auto has_its_name = [&](const std::string& other) {
        return own_name(other) == own_name(path);
      };
      if (!any_of(later.who.all_files, has_its_name)) continue;
      std::erase(earlier.who.all_files, path);
      std::erase_if(earlier.files, [&](const OpenedFile& file) {
        return file.name == printable(path) || file.name.starts_with(printable(path) + "/");
      });
    }
  }

  static void merge(RollEntry entry, RollEntry& earlier) {
    if (entry.who.delivery > earlier.who.delivery) make_way_for(entry, earlier);
    earlier.who.is_key = earlier.who.is_key || entry.who.is_key;
    const Sender& one = earlier.who.sender;
    const Sender& other = entry.who.sender;
    if (one.platform == other.platform && one.id != other.id) {
      earlier.who.withhold(fmt::format("the download has two senders, {} and {}, for this student",
                                       in_quotes(one.id), in_quotes(other.id)));
    }
    if (one.platform == Platform::none) earlier.who.sender = other;
    for (std::string& file : entry.who.all_files) earlier.who.all_files.push_back(std::move(file));
    std::move(entry.files.begin(), entry.files.end(), std::back_inserter(earlier.files));
  }

  const Roster* roster_;
  const HomeworkMarker& marker_;
  Names names_;
  std::vector<RollEntry> entries_;
  std::map<const Student*, std::size_t> entry_of_;
};

bool is_loose(const HandIn& hand_in) {
  return hand_in.sender.platform == Platform::none && !hand_in.is_folder;
}

/// q1.txt to q4.txt, lying loose, are the parts of one student's work.
bool are_parts_of_one(const std::vector<HandIn>& hand_ins, const MarkingRules& rules) {
  std::set<std::size_t> questions;
  const auto is_next_part = [&](const HandIn& hand_in) {
    const std::string& name = hand_in.sender.name;
    const auto question = question_in_name(name);
    const bool is_bare = worded_heading(name) && worded_heading(name)->rest.empty();
    return is_loose(hand_in) && is_bare && questions.insert(question.value_or(0)).second;
  };
  return rules.homework.is_numbered && hand_ins.size() > 1 && all_of(hand_ins, is_next_part);
}

std::size_t files_of_code(const HandIn& hand_in) {
  return static_cast<std::size_t>(
      std::count_if(hand_in.files.begin(), hand_in.files.end(), [](const HandedFile& file) {
        return program::language_of(file.name) && !lowercase(file.name).ends_with(".ipynb");
      }));
}

/// How many loose sheets have no program of the same name, and how many loose programs no sheet.
/// Both are 0 unless the homework needs a file of each kind.
std::pair<std::size_t, std::size_t> unpaired_in(const std::vector<HandIn>& hand_ins,
                                                const MarkingRules& rules) {
  std::pair<std::size_t, std::size_t> counts;
  if (!rules.homework.has_program() || rules.homework.has_only_programs()) return counts;
  for (const HandIn& hand_in : hand_ins) {
    const bool is_known = rules.roster && rules.roster->find(hand_in.sender) != nullptr;
    if (is_loose(hand_in) && files_of_code(hand_in) == 0) ++counts.first;
    if (is_loose(hand_in) && files_of_code(hand_in) == hand_in.files.size() && !is_known)
      ++counts.second;
  }
  return counts;
}

}  // namespace

Roll call_roll(const std::vector<HandIn>& hand_ins, const MarkingRules& rules,
               const HomeworkMarker& marker, const Progress& progress) {
  RollCaller caller(rules, marker);
  const auto [sheets, programs] = unpaired_in(hand_ins, rules);
  const bool is_sheet_and_program = sheets == 1 && programs == 1 && hand_ins.size() == 2;
  if (is_sheet_and_program || are_parts_of_one(hand_ins, rules)) {
    HandIn whole{{.name = "student"}};
    for (const HandIn& part : hand_ins)
      whole.files.insert(whole.files.end(), part.files.begin(), part.files.end());
    caller.admit(whole);
    return caller.take_roll();
  }
  for (std::size_t k = 0; k < hand_ins.size(); ++k) {
    HandIn hand_in = hand_ins[k];
    const bool is_paired =
        files_of_code(hand_in) > 0 && files_of_code(hand_in) < hand_in.files.size();
    if (sheets > 0 && programs > 0 && is_loose(hand_in) && !is_paired)
      hand_in.doubt =
          "nothing says which program goes with which sheet; put each student's files in a folder";
    caller.admit(hand_in);
    if (progress) progress("reading", k + 1, hand_ins.size());
  }
  return caller.take_roll();
}

}  // namespace fftrace
