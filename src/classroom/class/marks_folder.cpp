#include "classroom/class/marks_folder.hpp"

#include "classroom/class/hand_marks.hpp"
#include "classroom/class/ledger.hpp"
#include "classroom/class/watch.hpp"
#include "classroom/platform/bulk_upload.hpp"
#include "classroom/report/class_page.hpp"
#include "classroom/report/marks_csv.hpp"
#include "classroom/report/marks_json.hpp"
#include "mark/feedback/feedback.hpp"
#include "read/files/inputs.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"
#include "show/document/html.hpp"

namespace fftrace {
namespace {

namespace fs = std::filesystem;

constexpr auto upload_names = std::to_array<std::string_view>(
    {"moodle.csv", "canvas.csv", "blackboard.xls", "blackboard.csv", "brightspace.csv"});
constexpr auto feedback_zip_names = std::to_array<std::string_view>(
    {"moodle-feedback.zip", "canvas-feedback.zip", "brightspace-feedback.zip"});
constexpr std::string_view hand_marks_name = "hand-marks.csv";
constexpr auto report_names =
    std::to_array<std::string_view>({"marks.csv", "marks.json", "class.html", hand_marks_name});

class FolderWriter {
 public:
  FolderWriter(const fs::path& folder, const FolderContents& contents)
      : folder_(folder),
        contents_(contents),
        marks_(contents.marks),
        old_ledger_(Ledger::of_folder(folder)),
        ledger_(marks_.exercise) {
    // Before anything is written, or the folder would hold parts of two runs.
    for (const std::string_view name : report_names) require_no_input_at(folder / name);
    for (const std::string_view name : feedback_zip_names) require_no_input_at(folder / name);
    for (const std::string_view name : upload_names) {
      const auto old = existing(name);
      const bool is_wanted = contents.gradebook && contents.gradebook->name == name;
      if (is_wanted || (old && is_as_written(name, *old))) require_no_input_at(folder / name);
    }
    make_folder(folder / "feedback");
  }

  std::vector<std::string> write(const Progress& progress) {
    // First, so that a crash over one of them leaves the folder as it was.
    std::vector<std::string> pages = feedback_pages(progress);
    if (old_ledger_.is_of_other_than(marks_.exercise)) take_over_folder();
    put_table("marks.csv", marks_csv(marks_));
    write_output(folder_ / "marks.json", [&](const Sink& sink) { write_marks_json(marks_, sink); });
    written_.insert(written_.end(), {"marks.json", "class.html"});
    put_hand_marks();
    for (const std::string_view name : upload_names) {
      const bool is_wanted = contents_.gradebook && contents_.gradebook->name == name;
      put_table(name, is_wanted ? std::optional(contents_.gradebook->bytes) : std::nullopt);
    }
    put_pages(std::move(pages), progress);
    remove_earlier_pages();
    ledger_.save_in(folder_);
    notes_.push_back(fmt::format("wrote {} and feedback/ in {}", joined(written_, ", "),
                                 printable(folder_.string())));
    return std::move(notes_);
  }

 private:
  [[nodiscard]] std::optional<std::string> existing(std::string_view name) const {
    if (!fs::is_regular_file(folder_ / name)) return std::nullopt;
    return read_back(folder_ / name);
  }

  [[nodiscard]] bool is_as_written(std::string_view name, std::string_view bytes) const {
    return old_ledger_.has(std::string(name), bytes);
  }

  /// "marks-edited.csv" or "marks-edited-2.csv", whichever is free.
  [[nodiscard]] std::string free_name(const fs::path& name, std::string_view suffix) const {
    for (std::size_t copy = 1;; ++copy) {
      std::string free =
          fmt::format("{}-{}{}{}", (name.parent_path() / name.stem()).string(), suffix,
                      copy > 1 ? fmt::format("-{}", copy) : "", name.extension().string());
      if (!fs::exists(folder_ / free)) return free;
    }
  }

  void set_aside(std::string_view name) {
    const std::string kept = free_name(name, "edited");
    fs::rename(folder_ / name, folder_ / kept);
    notes_.push_back(fmt::format(
        "warning: {} may have been edited, so it is kept as {}; only --marks takes marks by hand",
        name, kept));
  }

  /// Marks that were typed for another exercise must not be taken for this one's.
  void take_over_folder() {
    notes_.push_back(fmt::format("warning: these marks replace those of {} in that folder",
                                 in_quotes(old_ledger_.exercise())));
    const std::optional<std::string> typed = existing(hand_marks_name);
    if (!typed || is_as_written(hand_marks_name, *typed)) return;
    const std::string kept = free_name(hand_marks_name, file_stem_for(old_ledger_.exercise()));
    fs::rename(folder_ / hand_marks_name, folder_ / kept);
    notes_.back() += "; its marks by hand are kept as " + kept;
  }

  /// Without bytes, there is to be no such table of ours.
  void put_table(std::string_view name, const std::optional<std::string>& bytes) {
    const std::optional<std::string> old = existing(name);
    const bool is_ours = old && is_as_written(name, *old);
    if (!bytes) {
      // An earlier run's table might be taken for this one's. One that a person edited is theirs.
      if (is_ours) fs::remove(folder_ / name);
      return;
    }
    if (old && !is_ours && old != bytes) set_aside(name);
    write_output(folder_ / name, *bytes);
    ledger_.add(std::string(name), *bytes);
    written_.emplace_back(name);
  }

  /// A table that a person has saved stays theirs, and only ever gains rows.
  void put_hand_marks() {
    const std::optional<std::string> old = existing(hand_marks_name);
    if (!old || is_as_written(hand_marks_name, *old))
      return put_table(hand_marks_name, hand_marks_csv(marks_));
    try {
      const HandMarks theirs(*old);
      if (theirs.has_marks() && !contents_.has_taken_hand_marks) {
        notes_.push_back(
            fmt::format("warning: the marks typed in {0} are kept, but not used; add --marks {0}",
                        printable((folder_ / hand_marks_name).string())));
      }
      const auto rows = theirs.rows_lacking(marks_);
      if (rows.empty()) return;
      if (const auto longer = theirs.table().extended(rows)) {
        write_output(folder_ / hand_marks_name, *longer);
        return notes_.push_back(
            fmt::format("added {} to {}", counted(rows.size(), "row"), hand_marks_name));
      }
    } catch (const Error& error) {
      notes_.push_back(fmt::format("warning: {}: {}", hand_marks_name, error.what()));
    }
    const std::string other = free_name(hand_marks_name, "new");
    write_output(folder_ / other, hand_marks_csv(marks_));
    notes_.push_back(fmt::format("warning: {} is left as it is; those who need a person are in {}",
                                 hand_marks_name, other));
  }

  [[nodiscard]] std::vector<std::string> feedback_pages(const Progress& progress) const {
    std::vector<std::string> pages(marks_.submissions.size());
    const auto make_worker = [&]() -> Worker {
      return [&, pictures = NetworkPictures()](std::size_t k) mutable {
        const Submission& one = marks_.submissions[k];
        watched(Chore::feedback, one.all_files,
                [&] { pages[k] = html_page(feedback_for(one, marks_, &pictures)); });
      };
    };
    on_all_cores(pages.size(), make_worker, "feedback", progress);
    return pages;
  }

  void put_pages(std::vector<std::string> pages, const Progress& progress) {
    std::map<std::string, std::size_t> taken;
    std::vector<std::string> paths;
    for (const Submission& one : marks_.submissions) {
      const std::string name = one.id == one.student ? one.id : one.student + " " + one.id;
      paths.push_back("feedback/" + safe_file_name(name, taken) + ".html");
      put_page(paths.back(), pages[paths.size() - 1]);
      if (progress) progress("writing", paths.size(), pages.size());
    }
    write_output(folder_ / "class.html", html_page(class_summary(marks_, paths)));
    put_feedback_zip(feedback_zip(marks_, std::move(pages), contents_.roster));
  }

  void put_page(const std::string& name, const std::string& page) {
    // Release 1.0 left no ledger, and its pages would all pass for edited ones.
    const auto old = old_ledger_.exercise().empty() ? std::nullopt : existing(name);
    ledger_.add(name, page);
    if (old == page) return;
    if (old && !is_as_written(name, *old)) set_aside(name);
    write_output(folder_ / name, page);
  }

  /// The page of a student who is not in this run might be sent out as this run's.
  void remove_earlier_pages() const {
    for (const std::string& name : old_ledger_.names()) {
      if (ledger_.has(name) || fs::path(name).parent_path() != "feedback") continue;
      if (const auto old = existing(name); old && is_as_written(name, *old))
        fs::remove(folder_ / name);
    }
  }

  void put_feedback_zip(const std::optional<Upload>& zip) {
    for (const std::string_view name : feedback_zip_names) fs::remove(folder_ / name);
    if (!zip) return;
    notes_.insert(notes_.end(), zip->notes.begin(), zip->notes.end());
    if (zip->bytes.empty()) return;
    write_output(folder_ / zip->name, zip->bytes);
    written_.push_back(zip->name);
  }

  const fs::path& folder_;
  const FolderContents& contents_;
  const ClassMarks& marks_;
  Ledger old_ledger_;
  Ledger ledger_;
  std::vector<std::string> written_;
  std::vector<std::string> notes_;
};

}  // namespace

void require_hand_marks_of(const std::string& exercise, const fs::path& path) {
  if (path.stem() != fs::path(hand_marks_name).stem()) return;
  if (const Ledger ledger = Ledger::of_folder(path.parent_path());
      ledger.is_of_other_than(exercise)) {
    refuse("it lies among the marks of {}, and this is {}; if it is the right file, move it out",
           in_quotes(ledger.exercise()), in_quotes(exercise));
  }
}

std::vector<std::string> write_marks_folder(const fs::path& folder, const FolderContents& contents,
                                            const Progress& progress) {
  return FolderWriter(folder, contents).write(progress);
}

}  // namespace fftrace
