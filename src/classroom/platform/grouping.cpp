#include <set>

#include "classroom/platform/download_names.hpp"
#include "core/base/text.hpp"
#include "read/text/encoding.hpp"

namespace fftrace {
namespace {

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

/// What all of Blackboard's names start with, if there are two students to show it.
std::string blackboard_title(const std::vector<HandedFile>& files) {
  std::set<std::string> owners;
  for (const HandedFile& file : files) {
    const std::string start = file.name.substr(0, file.name.find(blackboard_attempt));
    if (start.size() < file.name.size()) owners.insert(start.substr(start.rfind('/') + 1));
  }
  if (owners.size() < 2) return "";
  const std::string& first = *owners.begin();
  const std::string& last = *owners.rbegin();
  const std::string common(
      first.begin(), std::mismatch(first.begin(), first.end(), last.begin(), last.end()).first);
  return common.substr(0, common.rfind('_') + 1);
}

/// Reads the names of one download.
class NameReader {
 public:
  NameReader(const std::vector<HandedFile>& files, const Roster* roster)
      : roster_(roster), title_(blackboard_title(files)), shared_(shared_folders(files)) {
    for (const HandedFile& file : files) {
      for (const std::string_view part : split(file.name, '/')) {
        const auto name = canvas_name(part, roster);
        if (name && !name->sender.upload.empty()) canvas_uploads_[upload_key(*name)].emplace(part);
      }
    }
  }

  [[nodiscard]] std::optional<DownloadName> platform_name(std::string_view path) const {
    for (const std::string_view part : split(path, '/')) {
      if (auto name = moodle_name(part)) return name;
      if (auto name = blackboard_name(part, title_, roster_)) return name;
      if (auto name = brightspace_name(part)) return name;
    }
    // Canvas has no folders, and gives each number to one file. Any other likeness is chance.
    for (const std::string_view part : split(path.substr(shared_), '/')) {
      auto name = canvas_name(part, roster_);
      if (name &&
          (name->sender.upload.empty() || canvas_uploads_.at(upload_key(*name)).size() == 1))
        return name;
    }
    return std::nullopt;
  }

  [[nodiscard]] HandIn plain_owner(std::string_view path) const {
    path.remove_prefix(shared_);
    const std::size_t slash = path.find('/');
    const bool in_folder = slash != std::string_view::npos;
    const std::string_view top = path.substr(0, slash);
    const bool is_stem = !in_folder || lowercase(top).ends_with(".zip");
    return {{.name = is_stem ? stem_of(top) : std::string(top)}, false, in_folder};
  }

 private:
  static std::string upload_key(const DownloadName& name) {
    return fmt::format("{}_{}_{}", name.sender.name, name.sender.id, name.sender.upload);
  }

  const Roster* roster_;
  std::string title_;
  std::size_t shared_;
  std::map<std::string, std::set<std::string>> canvas_uploads_;
};

/// What stands in a receipt between two of its captions.
std::string_view between(std::string_view text, std::string_view from, std::string_view to) {
  const std::size_t start = text.find(from);
  if (start == std::string_view::npos) return "";
  text.remove_prefix(start + from.size());
  return trimmed(text.substr(0, text.find(to)));
}

/// Blackboard's receipt is no work, but has the student's name and whatever they typed in.
void open_receipts(HandIn& hand_in) {
  std::vector<HandedFile> files;
  for (const HandedFile& file : hand_in.files) {
    if (!file.arrival.own_name.empty()) {
      files.push_back(file);
      continue;
    }
    std::string receipt;
    try {
      receipt = decode_text(file.read());
    } catch (const Error&) {
      files.push_back(file);  // to be reported as unreadable
      continue;
    }
    if (const auto line = between(receipt, "Name:", "\n"); contains(line, " ("))
      hand_in.sender.name = line.substr(0, line.rfind(" ("));
    const std::string typed(between(receipt, "\nSubmission Field:", "\nComments:"));
    const bool has_file = any_of(hand_in.files, [&](const HandedFile& other) {
      return other.arrival.attempt == file.arrival.attempt && !other.arrival.own_name.empty();
    });
    if (any_of(typed, is_digit) || !has_file)
      files.push_back({file.name, [typed] { return std::string(typed); }, file.arrival});
  }
  hand_in.files = std::move(files);
}

void add_file(HandedFile file, const DownloadName& name, HandIn& hand_in) {
  hand_in.is_late = hand_in.is_late || name.is_late;
  if (name.sender.upload.size() >= hand_in.sender.upload.size())
    hand_in.sender.upload = name.sender.upload;
  const bool is_other_attempt =
      !hand_in.files.empty() && hand_in.files.back().arrival.attempt != name.arrival.attempt;
  if (is_other_attempt && name.has_unknown_date)
    hand_in.doubt = "it has several attempts, whose dates cannot be read";
  if (name.has_several_ids) hand_in.doubt = "its file name has the ids of several students";
  file.arrival = name.arrival;
  hand_in.files.push_back(std::move(file));
}

}  // namespace

std::string stem_of(std::string_view path) {
  path = path.substr(path.rfind('/') + 1);
  const std::size_t dot = path.rfind('.');
  const bool has_extension = dot != std::string_view::npos && dot > 0 && path.size() - dot <= 9 &&
                             !all_digits(path.substr(dot + 1));
  return std::string(has_extension ? path.substr(0, dot) : path);
}

std::vector<HandIn> group_by_student(std::vector<HandedFile> files, const Roster* roster) {
  if (files.empty()) return {};
  std::stable_sort(files.begin(), files.end(),
                   [](const HandedFile& a, const HandedFile& b) { return a.name < b.name; });
  const NameReader reader(files, roster);
  std::map<std::pair<Platform, std::string>, HandIn> senders;
  for (HandedFile& file : files) {
    const std::optional<DownloadName> name = reader.platform_name(file.name);
    const HandIn owner = name ? HandIn{name->sender} : reader.plain_owner(file.name);
    const Sender& sender = owner.sender;
    // On Moodle a team and a student may have the same number.
    const std::string key = sender.id.empty() || sender.platform == Platform::moodle
                                ? sender.id + "/" + sender.name
                                : sender.id;
    HandIn& hand_in = senders.try_emplace({sender.platform, key}, owner).first->second;
    add_file(std::move(file), name.value_or(DownloadName()), hand_in);
  }
  // Brightspace adds a page that lists the download.
  if (senders.rbegin()->first.first == Platform::brightspace)
    senders.erase({Platform::none, "/index"});
  std::vector<HandIn> hand_ins;
  hand_ins.reserve(senders.size());
  for (auto& [key, hand_in] : senders) {
    if (key.first == Platform::blackboard) open_receipts(hand_in);
    hand_ins.push_back(std::move(hand_in));
  }
  return hand_ins;
}

}  // namespace fftrace
