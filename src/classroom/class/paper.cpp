#include "classroom/class/paper.hpp"

#include "check/program/source/source.hpp"
#include "core/base/limits.hpp"
#include "mark/sheet/headings.hpp"
#include "read/files/html.hpp"
#include "read/files/office.hpp"
#include "read/files/pdf.hpp"
#include "read/input/encoding.hpp"
#include "read/markup/latex_source.hpp"
#include "read/markup/notebook.hpp"
#include "read/markup/rtf.hpp"

namespace fftrace {
namespace {

void take_document(const DocumentText& document, Paper& paper) {
  paper.has_pictures = document.has_pictures;
  paper.lines = lines_of_text(document.text);
}

void read_office_file(const Archive& archive, Paper& paper) {
  if (is_docx(archive)) return take_document(read_docx(archive, limits::submission_bytes), paper);
  if (is_odt(archive)) return take_document(read_odt(archive, limits::submission_bytes), paper);
  if (!is_xlsx(archive))
    refuse("it is a kind of document that is not read; docx, odt and xlsx are");
  paper.has_pictures = any_of(
      archive.names(), [](const std::string& name) { return name.starts_with("xl/media/"); });
  for (const Sheet& sheet : read_xlsx(archive, limits::submission_bytes)) {
    if (const auto number = question_in_name(sheet.name))
      paper.lines.push_back({fmt::format("# Question {}", *number)});
    for (SheetLine& line : lines_of_grid(sheet.grid)) paper.lines.push_back(std::move(line));
    if (paper.lines.size() > limits::worksheet_lines)
      refuse("it passes the limit of {} lines for a worksheet", limits::worksheet_lines);
  }
}

/// A person can read a PDF that yields no text.
void read_pdf(std::string_view bytes, Paper& paper) {
  paper.is_pdf = true;
  try {
    paper.lines = lines_of_text(read_pdf_text(bytes));
  } catch (const Error& error) {
    paper.status = Status::manual;
    paper.reason = "it is a PDF whose text cannot be had: " + printable(error.what());
  }
}

void read_text(const std::string& text, const Names& names, Paper& paper) {
  if (trimmed(text).empty()) refuse("it is empty");
  if (is_rtf(text)) return take_document(read_rtf(text), paper);
  if (is_notebook(text)) return take_document(read_notebook(text), paper);
  if (looks_like_html(text)) return take_document(read_html(text), paper);
  paper.lines = lines_of_file(text, names);
  paper.has_pictures =
      contains(text, "![") || (contains(text, "\\") && read_latex(text).has_pictures);
}

void read_paper(std::string bytes, const Names& names, Paper& paper) {
  if (is_pdf(bytes)) return read_pdf(bytes, paper);
  if (is_zip(bytes)) return read_office_file(Archive::from_bytes(bytes), paper);
  if (opaque_kind(bytes) != "a picture")
    return read_text(decode_text(std::move(bytes)), names, paper);
  paper.status = Status::manual;
  paper.reason = "it is a picture";
}

void add_papers(const HandedFile& file, const Names& names, bool may_unzip,
                std::vector<Paper>& papers) {
  Paper paper;
  paper.file = printable(file.name);
  paper.arrival = file.arrival;
  if (paper.arrival.own_name.empty())
    paper.arrival.own_name = file.name.substr(file.name.rfind('/') + 1);
  try {
    if (papers.size() >= limits::files_per_student)
      refuse("it lies past the limit of {} files for one student", limits::files_per_student);
    std::string bytes = file.read();
    if (may_unzip && is_zip(bytes) && !is_document(Archive::from_bytes(bytes).names())) {
      std::vector<HandedFile> inner = files_in_archive(file.name, std::move(bytes));
      if (inner.empty()) refuse("it is an empty zip archive");
      for (HandedFile& one : inner) {
        if (papers.size() > limits::files_per_student) break;
        one.arrival = {"", file.arrival.attempt, file.arrival.order};
        add_papers(one, names, false, papers);
      }
      return;
    }
    if (program::language_of(paper.arrival.own_name)) paper.code = bytes;
    read_paper(std::move(bytes), names, paper);
  } catch (const std::exception& error) {
    paper.status = Status::unreadable;
    paper.reason = reason_from(error);
    paper.lines.clear();
  }
  papers.push_back(std::move(paper));
}

}  // namespace

std::vector<Paper> open_papers(const std::vector<HandedFile>& files, const Names& names) {
  std::vector<Paper> papers;
  for (const HandedFile& file : files) {
    if (papers.size() > limits::files_per_student) break;  // the last paper says why
    add_papers(file, names, true, papers);
  }
  return papers;
}

std::string reason_from(const std::exception& error) {
  const auto* own = dynamic_cast<const Error*>(&error);
  return printable(error.what()) +
         (own != nullptr && own->place() ? fmt::format(", at line {}", own->place()->line) : "");
}

}  // namespace fftrace
