#include <map>

#include "core/base/text.hpp"
#include "mark/course/hand_in.hpp"

namespace fftrace {
namespace {

/// {Full Name}_{participant}_assignsubmission_{plugin}, as a folder or at the start of a file's
/// name.
std::optional<HandIn> moodle_owner(std::string_view part) {
  const std::size_t mark = part.find("_assignsubmission_");
  const std::size_t gap = mark == std::string_view::npos || mark == 0 ? std::string_view::npos
                                                                      : part.rfind('_', mark - 1);
  if (gap == std::string_view::npos || !all_digits(part.substr(gap + 1, mark - gap - 1)))
    return std::nullopt;
  HandIn owner{Platform::moodle,
               std::string(part.substr(0, gap)),
               std::string(part.substr(gap + 1, mark - gap - 1)),
               false,
               false,
               {}};
  if (owner.name == "Participant") owner.name += " " + owner.id;
  return owner;
}

/// {lastfirst}[_LATE]_{user}_{attachment}_{file}, or [LATE_]anon_{id}_{attachment}_{file}; a typed
/// answer has "text.html" after the user.
std::optional<HandIn> canvas_owner(std::string_view part) {
  std::vector<std::string_view> words = split(part, '_');
  const auto late = std::find_if(words.begin(), words.end(), [](std::string_view word) {
    return word == "LATE" || word == "late";
  });
  const bool is_late = late - words.begin() < 2 && late != words.end();
  if (is_late) words.erase(late);
  if (words.size() < 3) return std::nullopt;
  const bool is_anonymous = words[0] == "anon";
  const bool has_file =
      (words.size() > 3 && all_digits(words[2])) || is_one_of(words[2], {"text.html", "link.html"});
  if (!has_file || words[0] != lowercase(words[0]) || !(is_anonymous || all_digits(words[1])))
    return std::nullopt;
  return HandIn{Platform::canvas,
                std::string(words[0]) + (is_anonymous ? " " + std::string(words[1]) : ""),
                std::string(words[1]),
                is_late,
                false,
                {}};
}

/// The length of the folders that every one of these files lies in.
std::size_t shared_folders(const std::vector<HandedFile>& files) {
  std::string_view shared = files[0].name;
  shared = shared.substr(0, shared.rfind('/') + 1);
  for (const HandedFile& file : files) {
    while (!file.name.starts_with(shared))
      shared = shared.substr(0, shared.size() < 2 ? 0 : shared.rfind('/', shared.size() - 2) + 1);
  }
  return shared.size();
}

HandIn plain_owner(std::string_view path) {
  const std::size_t slash = path.find('/');
  const bool in_folder = slash != std::string_view::npos;
  const std::string_view top = path.substr(0, slash);
  return {Platform::none,
          in_folder && !lowercase(top).ends_with(".zip") ? std::string(top) : stem_of(top),
          "",
          false,
          in_folder,
          {}};
}

}  // namespace

std::string stem_of(std::string_view path) {
  path = path.substr(path.rfind('/') + 1);
  const std::size_t dot = path.rfind('.');
  const bool has_extension = dot != std::string_view::npos && dot > 0 && path.size() - dot <= 9 &&
                             !all_digits(path.substr(dot + 1));
  return std::string(has_extension ? path.substr(0, dot) : path);
}

std::vector<HandIn> group_by_student(std::vector<HandedFile> files) {
  if (files.empty()) return {};
  std::stable_sort(files.begin(), files.end(),
                   [](const HandedFile& a, const HandedFile& b) { return a.name < b.name; });
  const std::size_t shared = shared_folders(files);
  std::map<std::pair<Platform, std::string>, HandIn> students;
  for (HandedFile& file : files) {
    std::optional<HandIn> owner;
    for (const auto find : {moodle_owner, canvas_owner}) {
      for (const std::string_view part : split(file.name, '/')) {
        if (!owner) owner = find(part);
      }
    }
    if (!owner) owner = plain_owner(std::string_view(file.name).substr(shared));
    HandIn& hand_in =
        students.try_emplace({owner->platform, owner->id.empty() ? owner->name : owner->id}, *owner)
            .first->second;
    hand_in.is_late = hand_in.is_late || owner->is_late;
    hand_in.files.push_back(std::move(file));
  }
  std::vector<HandIn> hand_ins;
  hand_ins.reserve(students.size());
  for (auto& [key, hand_in] : students) hand_ins.push_back(std::move(hand_in));
  return hand_ins;
}

}  // namespace fftrace
