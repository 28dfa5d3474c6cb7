#include "classroom/class/late_work.hpp"

#include "classroom/class/stamps.hpp"

namespace fftrace {
namespace {

constexpr char after_delivery = '\n';

/// One student's folder or zip, added alone, looks like a class's until its name is known.
std::optional<std::string> student_named_by(const Delivery& paths,
                                            const std::vector<HandedFile>& files,
                                            const std::vector<HandIn>& known,
                                            const Roster* roster) {
  std::vector<std::string> names;
  if (paths.size() == 1) names.push_back(stem_of(paths[0]));
  for (const std::string_view folder : split(files[0].name, '/')) {
    const auto is_within = [&](const HandedFile& file) {
      return contains("/" + file.name, fmt::format("/{}/", folder));
    };
    if (all_of(files, is_within)) names.emplace_back(folder);
  }
  for (const std::string& name : names) {
    const auto is_theirs = [&](const HandIn& one) { return one.sender.name == name; };
    if (any_of(known, is_theirs) || (roster != nullptr && roster->find({.name = name}) != nullptr))
      return name;
  }
  return std::nullopt;
}

/// So that no two deliveries share a name, and a later file counts as a later attempt.
void set_apart(std::vector<HandedFile>& files, std::size_t delivery) {
  for (HandedFile& file : files) {
    file.name = fmt::format("added {}/{}", delivery, file.name);
    file.arrival.attempt =
        fmt::format("later {:04}{}{}", delivery, after_delivery, file.arrival.attempt);
  }
}

/// When a platform says that the latest of its files came: by its date, or else by its number.
std::pair<std::string, std::size_t> latest_arrival(const HandIn& hand_in) {
  std::pair<std::string, std::size_t> latest;
  for (const HandedFile& file : hand_in.files) {
    const std::string& attempt = file.arrival.attempt;
    latest =
        std::max(latest, {attempt.substr(attempt.rfind(after_delivery) + 1), file.arrival.order});
  }
  return latest;
}

void add_hand_in(HandIn hand_in, Gathering& gathering) {
  const Sender& sender = hand_in.sender;
  const auto earlier =
      std::find_if(gathering.hand_ins.begin(), gathering.hand_ins.end(), [&](const HandIn& other) {
        // On Moodle a team and a student may have the same number.
        return sender.platform != Platform::none && other.sender.platform == sender.platform &&
               other.sender.id == sender.id &&
               (sender.platform != Platform::moodle || other.sender.name == sender.name);
      });
  if (earlier == gathering.hand_ins.end()) return gathering.hand_ins.push_back(std::move(hand_in));
  hand_in.replaced_files = earlier->file_names();
  const bool is_same = earlier->sender.upload == sender.upload &&
                       files_stamp(gathering.files, hand_in.replaced_files) ==
                           files_stamp(gathering.files, hand_in.file_names());
  if (is_same || latest_arrival(hand_in) < latest_arrival(*earlier)) return;
  gathering.hand_ins.erase(earlier);
  gathering.hand_ins.push_back(std::move(hand_in));
}

}  // namespace

Gathering gather(const std::vector<Delivery>& deliveries, const Roster* roster) {
  Gathering gathering{{}, files_in(deliveries.at(0))};
  gathering.hand_ins = group_by_student(gathering.files, roster);
  for (std::size_t k = 1; k < deliveries.size(); ++k) {
    std::vector<HandedFile> files = files_in(deliveries[k]);
    if (files.empty()) continue;
    std::vector<HandIn> hand_ins = group_by_student(files, roster);
    const auto is_plain = [](const HandIn& one) { return one.sender.platform == Platform::none; };
    const auto student = student_named_by(deliveries[k], files, gathering.hand_ins, roster);
    if (student && all_of(hand_ins, is_plain))
      hand_ins = {{.sender = {.name = *student}, .files = files}};
    set_apart(files, k);
    gathering.files.insert(gathering.files.end(), files.begin(), files.end());
    for (HandIn& hand_in : hand_ins) {
      set_apart(hand_in.files, k);
      hand_in.delivery = k;
      add_hand_in(std::move(hand_in), gathering);
    }
  }
  return gathering;
}

}  // namespace fftrace
