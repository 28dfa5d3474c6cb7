#include "classroom/platform/bulk_upload.hpp"

#include <set>

#include "classroom/platform/download_names.hpp"
#include "classroom/report/feedback_file.hpp"
#include "core/base/names.hpp"

namespace fftrace {
namespace {

/// Platforms cut a name at its underscores, and no name may lead out of the zip.
std::string name_in_zip(std::string_view name, char filler) {
  std::string safe = printable(shortened(name, 80));
  std::replace_if(
      safe.begin(), safe.end(), [](char c) { return holds(std::string_view("_/\\:*?\"<>|"), c); },
      filler);
  safe.erase(0, safe.find_first_not_of(".~ "));
  return safe.empty() || all_digits(safe) ? "student" + safe : safe;
}

/// The upload of the student's to which feedback can be attached, with its ending. Canvas shows
/// our file under that upload's name, so ours must be of the same kind.
std::optional<std::pair<std::string, std::string>> canvas_place(const Submission& submission,
                                                                const Roster* roster) {
  for (const std::string& ending : feedback_endings()) {
    for (const std::string& file : submission.all_files) {
      const auto name = canvas_name(std::string_view(file).substr(file.rfind('/') + 1), roster);
      if (name && name->sender.id == submission.sender.id && !name->sender.upload.empty() &&
          lowercase(file).ends_with(ending))
        return std::pair(name->sender.upload, ending);
    }
  }
  return std::nullopt;
}

/// Empty if the platform has no way to this student.
std::string entry_for(const Submission& submission, const Roster* roster) {
  const Sender& sender = submission.sender;
  if (sender.platform == Platform::moodle && !sender.id.empty())
    return moodle_folder(sender.name, sender.id) + "feedback.html";
  if (sender.platform == Platform::canvas) {
    const auto place = canvas_place(submission, roster);
    if (!place) return "";
    return fmt::format("{}_{}_{}_feedback{}",
                       sender.name.starts_with("anon ") ? "anon" : name_in_zip(sender.name, '-'),
                       sender.id, place->first, place->second);
  }
  if (sender.platform == Platform::brightspace) {
    return fmt::format("{}-{} - {}/feedback.html", sender.id, sender.upload,
                       name_in_zip(sender.name, ' '));
  }
  // Moodle needs no upload to attach a page to, so it takes one for work that came another way.
  const bool is_participant = roster != nullptr && roster->platform() == Platform::moodle &&
                              submission.is_on_roster && !roster->has_groups();
  return is_participant ? moodle_folder(submission.student, submission.id) + "feedback.html" : "";
}

Platform platform_of(const ClassMarks& marks, const Roster* roster) {
  for (const Submission& submission : marks.submissions) {
    if (submission.sender.platform != Platform::none) return submission.sender.platform;
  }
  return roster != nullptr && roster->platform() == Platform::moodle ? Platform::moodle
                                                                     : Platform::none;
}

/// Members share one entry, so a page that a person made one member's own cannot go in it.
std::set<std::string> teams_that_differ(const ClassMarks& marks, const Roster* roster) {
  std::map<std::string, const Submission*> firsts;
  std::set<std::string> differing;
  for (const Submission& one : marks.submissions) {
    if (!one.is_of_team) continue;
    const auto& [entry, first] = *firsts.try_emplace(entry_for(one, roster), &one).first;
    if (first->score() != one.score() || first->comment != one.comment) differing.insert(entry);
  }
  return differing;
}

}  // namespace

std::string moodle_folder(const std::string& name, const std::string& id) {
  const std::string shown = name == "Participant " + id ? "Participant" : name;
  return fmt::format("{}_{}_assignsubmission_file/", name_in_zip(shown, ' '), id);
}

std::optional<Upload> feedback_zip(const ClassMarks& marks, std::vector<std::string> pages,
                                   const Roster* roster) {
  const Platform platform = platform_of(marks, roster);
  if (platform == Platform::none || platform == Platform::blackboard) return std::nullopt;
  Upload upload{fmt::format("{}-feedback.zip", name_of(platform)), "", {}};
  const std::set<std::string> differing = teams_that_differ(marks, roster);
  std::map<std::string, std::string> pages_by_entry;
  std::vector<std::string> left_out;
  bool has_teams = false;
  for (std::size_t k = 0; k < pages.size(); ++k) {
    const Submission& submission = marks.submissions[k];
    if (!submission.score()) continue;
    const std::string entry = entry_for(submission, roster);
    const bool is_of_platform =
        submission.sender.platform == platform || submission.sender.platform == Platform::none;
    if (entry.empty() || !is_of_platform || differing.contains(entry)) {
      left_out.push_back(in_quotes(submission.student));
    } else {
      const std::string ending = entry.substr(entry.rfind('.'));
      pages_by_entry.try_emplace(entry, ending == ".html"
                                            ? std::move(pages[k])
                                            : feedback_file(submission, marks, ending));
      has_teams = has_teams || submission.is_of_team;
    }
  }
  if (!left_out.empty()) {
    upload.notes.push_back(fmt::format(
        "warning: the platform's bulk upload cannot reach {}{}; send those pages from feedback/",
        listed(left_out),
        platform == Platform::canvas ? ", since Canvas gives feedback the name of the student's "
                                       "own file, and none of theirs ends in " +
                                           listed(feedback_endings(), "or")
                                     : ""));
  }
  if (platform == Platform::moodle && !pages_by_entry.empty())
    upload.notes.push_back(
        fmt::format("to hand back the feedback, first upload the grades; {}",
                    replaced(moodle_files_advice, "this zip", "the feedback zip")));
  if (platform == Platform::canvas && !pages_by_entry.empty()) {
    upload.notes.emplace_back(
        "give the feedback zip to “Re-Upload Submissions” on the Canvas assignment; each student "
        "gets a comment with a file that has the name of their own");
  }
  if (has_teams && platform == Platform::moodle) {
    upload.notes.emplace_back(
        "warning: the teams' pages are named by group, as Moodle 4.5 and later expect; an earlier "
        "Moodle may give them to others, so read its list before you confirm");
  }
  std::vector<ArchiveEntry> entries;
  entries.reserve(pages_by_entry.size());
  for (auto& [entry, page] : pages_by_entry) entries.push_back({entry, std::move(page)});
  if (!entries.empty()) upload.bytes = make_archive(entries);
  return upload;
}

std::string file_stem_for(std::string_view wanted) {
  std::string name;
  for (const char c : printable(replaced(shortened(wanted, 48), "...", ""))) {
    const bool is_kept = is_letter(c) || is_digit(c) || is_beyond_ascii(c);
    if (is_kept) name += c;
    if (!is_kept && !name.empty() && !name.ends_with('-')) name += '-';
  }
  if (name.ends_with('-')) name.pop_back();
  const std::string device =
      lowercase(name.size() == 4 && is_digit(name[3]) ? name.substr(0, 3) : name);
  if (is_one_of(device, {"", "con", "prn", "aux", "nul", "com", "lpt"}))
    name = "student" + (name.empty() ? "" : "-" + name);
  return name;
}

std::string safe_file_name(std::string_view wanted, std::map<std::string, std::size_t>& taken) {
  const std::string name = file_stem_for(wanted);
  const std::size_t uses = ++taken[lowercase(name)];
  return uses == 1 ? name : fmt::format("{}_{}", name, uses);
}

}  // namespace fftrace
