#include "classroom/class/opened_file.hpp"

#include "check/program/source/source.hpp"
#include "classroom/class/own_pages.hpp"
#include "classroom/class/watch.hpp"
#include "core/base/limits.hpp"
#include "mark/exercise/worksheet.hpp"
#include "mark/sheet/headings.hpp"
#include "read/files/html.hpp"
#include "read/files/office.hpp"
#include "read/files/pdf.hpp"
#include "read/markup/latex_source.hpp"
#include "read/markup/notebook.hpp"
#include "read/markup/rtf.hpp"
#include "read/text/encoding.hpp"

namespace fftrace {
namespace {

void look_for_own_page(std::string_view text, OpenedFile& file) {
  if (const auto reason = why_not_own_work(text)) {
    file.status = Status::manual;
    file.reason = *reason;
  }
}

void take_document(const DocumentText& document, OpenedFile& file) {
  file.has_pictures = document.has_pictures;
  file.lines = lines_of_text(document.text);
  look_for_own_page(document.text, file);
}

void read_office_file(const Archive& archive, OpenedFile& file) {
  if (is_docx(archive)) return take_document(read_docx(archive, limits::submission_bytes), file);
  if (is_odt(archive)) return take_document(read_odt(archive, limits::submission_bytes), file);
  if (!is_xlsx(archive))
    refuse("it is a kind of document that is not read; docx, odt and xlsx are");
  file.has_pictures = any_of(archive.names(),
                             [](const std::string& name) { return name.starts_with("xl/media/"); });
  for (const Tab& tab : read_xlsx(archive, limits::submission_bytes)) {
    if (const auto number = question_in_name(tab.name))
      file.lines.push_back({fmt::format("# Question {}", *number)});
    for (SheetLine& line : lines_of_grid(tab.grid)) file.lines.push_back(std::move(line));
    if (file.lines.size() > limits::worksheet_lines)
      refuse("it passes the limit of {} lines for a worksheet", limits::worksheet_lines);
  }
  std::string text;
  for (const SheetLine& line : file.lines) text += line.text + "\n";
  look_for_own_page(text, file);
}

std::string text_of_pdf(std::string_view bytes) {
  const Waiting for_pdftotext;
  return read_pdf_text(bytes);
}

/// A person can read a PDF that yields no text.
void read_pdf(std::string_view bytes, OpenedFile& file) {
  file.is_pdf = true;
  try {
    take_document({text_of_pdf(bytes)}, file);
  } catch (const Error& error) {
    file.status = Status::manual;
    file.reason = "it is a PDF whose text could not be read: " + printable(error.what());
  }
}

void read_text(const std::string& text, const Names& names, OpenedFile& file) {
  if (trimmed(text).empty()) refuse("it is empty");
  if (is_rtf(text)) return take_document(read_rtf(text), file);
  if (is_notebook(text)) return take_document(read_notebook(text), file);
  if (looks_like_html(text)) return take_document(read_html(text), file);
  file.lines = lines_of_file(text, names);
  look_for_own_page(text, file);
  file.has_pictures =
      contains(text, "![") || (contains(text, "\\") && read_latex(text).has_pictures);
}

void read_contents(std::string bytes, const Names& names, OpenedFile& file) {
  if (is_pdf(bytes)) return read_pdf(bytes, file);
  if (is_zip(bytes)) return read_office_file(Archive::from_bytes(bytes), file);
  if (opaque_kind(bytes) != "a picture")
    return read_text(decode_text(std::move(bytes)), names, file);
  file.status = Status::manual;
  file.reason = "it is a picture";
}

void add_opened(const HandedFile& handed, const Names& names, bool may_unzip,
                std::vector<OpenedFile>& files) {
  OpenedFile file;
  file.name = printable(handed.name);
  file.arrival = handed.arrival;
  if (file.arrival.own_name.empty())
    file.arrival.own_name = handed.name.substr(handed.name.rfind('/') + 1);
  try {
    if (files.size() >= limits::files_per_student)
      refuse("it lies past the limit of {} files for one student", limits::files_per_student);
    std::string bytes = handed.read();
    if (may_unzip && is_zip(bytes) && !is_document(Archive::from_bytes(bytes).names())) {
      std::vector<HandedFile> inner = files_in_archive(handed.name, std::move(bytes));
      if (inner.empty()) refuse("it is an empty zip archive");
      for (HandedFile& one : inner) {
        if (files.size() > limits::files_per_student) break;
        one.arrival = {"", handed.arrival.attempt, handed.arrival.order};
        add_opened(one, names, false, files);
      }
      return;
    }
    if (program::language_of(file.arrival.own_name)) file.code = bytes;
    read_contents(std::move(bytes), names, file);
  } catch (const std::exception& error) {
    file.status = Status::unreadable;
    file.reason = reason_from(error);
    file.lines.clear();
  }
  files.push_back(std::move(file));
}

}  // namespace

std::vector<OpenedFile> open_files(const std::vector<HandedFile>& handed_files,
                                   const Names& names) {
  std::vector<OpenedFile> files;
  for (const HandedFile& handed : handed_files) {
    if (files.size() > limits::files_per_student) break;  // the last file says why
    add_opened(handed, names, true, files);
  }
  return files;
}

bool is_key(const OpenedFile& file) {
  constexpr std::ptrdiff_t top_lines = 5;
  const auto end = file.lines.begin() + std::min(top_lines, std::ssize(file.lines));
  return std::any_of(file.lines.begin(), end,
                     [](const SheetLine& line) { return contains(line.text, key_mark); });
}

std::string reason_from(const std::exception& error) {
  const auto* own = dynamic_cast<const Error*>(&error);
  return printable(error.what()) +
         (own != nullptr && own->place() ? fmt::format(", at line {}", own->place()->line) : "");
}

}  // namespace fftrace
