#include "mark/course/marks_folder.hpp"

#include "mark/course/hand_marks.hpp"
#include "mark/platform/bulk_upload.hpp"
#include "mark/report/class_page.hpp"
#include "mark/report/feedback.hpp"
#include "mark/report/marks_csv.hpp"
#include "mark/report/marks_json.hpp"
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

/// Has a line for each table as it was written, by which a later run sees that a person changed it.
constexpr std::string_view ledger_name = ".written";

std::string ledger_line(std::string_view name, std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325U;  // FNV-1a
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
  return fmt::format("{:016x} {}\n", hash, name);
}

class FolderWriter {
 public:
  FolderWriter(const fs::path& folder, const FolderContents& contents)
      : folder_(folder), contents_(contents), marks_(contents.marks) {
    make_folder(folder / "feedback");
    old_ledger_ = existing(ledger_name).value_or("");
  }

  std::vector<std::string> write(const Progress& progress) {
    put_table("marks.csv", marks_csv(marks_));
    write_output(folder_ / "marks.json", [&](const Sink& sink) { write_marks_json(marks_, sink); });
    written_.insert(written_.end(), {"marks.json", "class.html"});
    put_hand_marks();
    for (const std::string_view name : upload_names) {
      const bool is_wanted = contents_.gradebook && contents_.gradebook->name == name;
      put_table(name, is_wanted ? std::optional(contents_.gradebook->bytes) : std::nullopt);
    }
    write_output(folder_ / ledger_name, ledger_);
    put_pages(progress);
    notes_.push_back(fmt::format("wrote {} and feedback/ in {}", joined(written_, ", "),
                                 printable(folder_.string())));
    return std::move(notes_);
  }

 private:
  [[nodiscard]] std::optional<std::string> existing(std::string_view name) const {
    if (!fs::is_regular_file(folder_ / name)) return std::nullopt;
    return read_bytes(folder_ / name);
  }

  [[nodiscard]] bool is_as_written(std::string_view name, std::string_view bytes) const {
    return contains(old_ledger_, ledger_line(name, bytes));
  }

  /// "marks-edited.csv" or "marks-edited-2.csv", whichever is free.
  [[nodiscard]] std::string free_name(const fs::path& name, std::string_view suffix) const {
    for (std::size_t copy = 1;; ++copy) {
      std::string free =
          fmt::format("{}-{}{}{}", name.stem().string(), suffix,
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

  /// Without bytes, there is to be no such table of ours.
  void put_table(std::string_view name, const std::optional<std::string>& bytes) {
    const std::optional<std::string> old = existing(name);
    const bool is_ours = old && is_as_written(name, *old);
    if (!bytes) return void(is_ours && fs::remove(folder_ / name));
    if (old && !is_ours && old != bytes) set_aside(name);
    write_output(folder_ / name, *bytes);
    ledger_ += ledger_line(name, *bytes);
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

  void put_pages(const Progress& progress) {
    std::vector<std::string> pages(marks_.submissions.size());
    const auto make_worker = [&]() -> Worker {
      return [&, pictures = NetworkPictures()](std::size_t k) mutable {
        pages[k] = html_page(feedback_for(marks_.submissions[k], marks_, &pictures));
      };
    };
    on_all_cores(pages.size(), make_worker, "feedback", progress);

    std::map<std::string, std::size_t> taken;
    std::vector<std::string> paths;
    for (const Submission& one : marks_.submissions) {
      const std::string name = one.id == one.student ? one.id : one.student + " " + one.id;
      paths.push_back("feedback/" + safe_file_name(name, taken) + ".html");
      write_output(folder_ / paths.back(), pages[paths.size() - 1]);
      if (progress) progress("writing", paths.size(), pages.size());
    }
    write_output(folder_ / "class.html", html_page(class_summary(marks_, paths)));
    put_feedback_zip(feedback_zip(marks_, std::move(pages), contents_.roster));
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
  std::string old_ledger_;
  std::string ledger_;
  std::vector<std::string> written_;
  std::vector<std::string> notes_;
};

}  // namespace

std::vector<std::string> write_marks_folder(const fs::path& folder, const FolderContents& contents,
                                            const Progress& progress) {
  return FolderWriter(folder, contents).write(progress);
}

}  // namespace fftrace
