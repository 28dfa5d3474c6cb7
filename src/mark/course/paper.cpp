#include "mark/course/paper.hpp"

#include "core/base/limits.hpp"
#include "mark/exercise/worksheet_forms.hpp"
#include "read/files/html.hpp"
#include "read/files/office.hpp"
#include "read/input/encoding.hpp"

namespace fftrace {
namespace {

std::vector<LabelledLine> lines_of_office_file(const Archive& archive, const LabelTest& is_known,
                                               Paper& paper) {
  if (is_docx(archive)) {
    const DocumentText document = read_docx(archive, limits::submission_bytes);
    paper.has_pictures = document.has_pictures;
    return read_worksheet_lines(document.text, is_known);
  }
  if (!is_xlsx(archive))
    refuse("it is a kind of document that is not read; text, CSV, JSON, docx and xlsx are");
  paper.has_pictures = any_of(
      archive.names(), [](const std::string& name) { return name.starts_with("xl/media/"); });
  std::vector<LabelledLine> lines;
  for (const Sheet& sheet : read_xlsx(archive, limits::submission_bytes)) {
    for (LabelledLine& line : read_worksheet_grid(sheet.grid, is_known))
      lines.push_back(std::move(line));
  }
  return lines;
}

void read_paper(std::string bytes, const Marker& marker, Paper& paper) {
  const LabelTest is_known = [&](std::string_view label) { return marker.knows(label); };
  if (const std::string_view kind = opaque_kind(bytes); kind == "a PDF" || kind == "a picture") {
    paper.status = Status::manual;
    paper.reason = fmt::format("it is {}", kind);
    return;
  }
  if (is_zip(bytes)) {
    paper.lines = lines_of_office_file(Archive::from_bytes(bytes), is_known, paper);
  } else if (const std::string text = decode_text(std::move(bytes)); looks_like_html(text)) {
    const DocumentText document = read_html(text);
    paper.has_pictures = document.has_pictures;
    paper.lines = read_worksheet_lines(document.text, is_known);
  } else {
    if (trimmed(text).empty()) refuse("it is empty");
    paper.lines = read_worksheet(text, is_known);
  }

  paper.answers = marker.count_answers(paper.lines);
  if (paper.answers > 0) return;
  if (paper.has_pictures) {
    paper.status = Status::manual;
    paper.reason = "its work is in pictures";
  } else if (!marker.is_blank_sheet(paper.lines)) {
    refuse("it has no answers under the worksheet's labels");
  }
}

void add_papers(const HandedFile& file, const Marker& marker, bool may_unzip,
                std::vector<Paper>& papers) {
  Paper paper;
  paper.file = printable(file.name);
  try {
    if (papers.size() >= limits::files_per_student)
      refuse("it lies past the limit of {} files for one student", limits::files_per_student);
    std::string bytes = file.read();
    if (may_unzip && is_zip(bytes) && !is_document(Archive::from_bytes(bytes).names())) {
      const std::vector<HandedFile> inner = files_in_archive(file.name, std::move(bytes));
      if (inner.empty()) refuse("it is an empty zip archive");
      for (const HandedFile& one : inner) {
        if (papers.size() > limits::files_per_student) break;
        add_papers(one, marker, false, papers);
      }
      return;
    }
    read_paper(std::move(bytes), marker, paper);
  } catch (const std::exception& error) {
    paper.status = Status::unreadable;
    paper.reason = printable(error.what());
    if (const auto* own = dynamic_cast<const Error*>(&error); own != nullptr && own->place())
      paper.reason += fmt::format(", at line {}", own->place()->line);
    paper.lines.clear();
  }
  papers.push_back(std::move(paper));
}

std::string short_name(const Paper& paper) {
  return in_quotes(paper.file.substr(paper.file.rfind('/') + 1));
}

bool say_the_same(const Paper& a, const Paper& b) {
  return std::equal(a.lines.begin(), a.lines.end(), b.lines.begin(), b.lines.end(),
                    [](const LabelledLine& p, const LabelledLine& q) {
                      return p.label == q.label && p.value == q.value;
                    });
}

}  // namespace

std::vector<Paper> open_papers(const std::vector<HandedFile>& files, const Marker& marker) {
  std::vector<Paper> papers;
  for (const HandedFile& file : files) {
    if (papers.size() > limits::files_per_student) break;  // the last paper says why
    add_papers(file, marker, true, papers);
  }
  return papers;
}

Paper choose_paper(std::vector<Paper> papers, std::vector<std::string>& notes) {
  // A blank sheet is a zero, so it comes after any file that a person might yet find work in.
  // A longer name is a later upload: sheet-1.txt after sheet.txt.
  const auto rank = [](const Paper& paper) {
    return std::tuple(paper.answers, paper.status == Status::manual,
                      paper.status == Status::unreadable, paper.file.size(),
                      std::string_view(paper.file));
  };
  const auto best =
      std::max_element(papers.begin(), papers.end(),
                       [&](const Paper& a, const Paper& b) { return rank(a) < rank(b); });
  std::size_t doubts = 0;
  for (const Paper& other : papers) {
    if (&other == &*best || best->answers == 0) continue;
    const bool is_rival = other.answers > 0 && !say_the_same(other, *best);
    if ((!is_rival && other.status == Status::marked) || ++doubts > 3) continue;
    notes.push_back(is_rival
                        ? fmt::format("marked {}, but {} holds other answers", short_name(*best),
                                      short_name(other))
                        : fmt::format("{} is not marked: {}", short_name(other), other.reason));
  }
  if (best->answers > 0 && best->has_pictures)
    notes.emplace_back("the pictures in it are not marked");
  return std::move(*best);
}

}  // namespace fftrace
