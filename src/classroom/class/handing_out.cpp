#include "classroom/class/handing_out.hpp"

#include "classroom/class/opened_file.hpp"
#include "classroom/platform/bulk_upload.hpp"
#include "core/base/names.hpp"
#include "mark/feedback/marking_scheme.hpp"
#include "mark/questions/sections.hpp"
#include "read/files/inputs.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"
#include "show/cairo/render.hpp"
#include "show/document/html.hpp"
#include "show/document/latex.hpp"
#include "show/document/markdown.hpp"
#include "show/document/terminal.hpp"
#include "show/document/word.hpp"

namespace fftrace {
namespace {

/// What a file that is about to be replaced is, if not a sheet of this homework.
std::optional<std::string> other_content(const std::filesystem::path& path,
                                         const Homework& homework) {
  const HandedFile handed{"", [&] { return read_back(path, limits::submission_bytes); }};
  const std::vector<OpenedFile> files = open_files({handed}, Names({}));
  const std::string id = sheet_header(files.at(0).lines, "exercise");
  if (is_same_id(id, homework.id)) return std::nullopt;
  if (!id.empty()) return "a sheet of the exercise " + in_quotes(id);
  const auto has_title = [&](const SheetLine& line) {
    return contains(line.text, homework.name());
  };
  if (any_of(files[0].lines, has_title)) return std::nullopt;
  return "not a sheet of " + in_quotes(homework.id);
}

void write_into_folder(const std::vector<ArchiveEntry>& sheets, const std::filesystem::path& folder,
                       const Homework& homework, bool may_replace,
                       std::vector<std::string>& notes) {
  std::size_t replaced_files = 0;
  for (const ArchiveEntry& sheet : sheets) {
    const std::filesystem::path path = folder / sheet.name;
    if (!std::filesystem::is_regular_file(path) || read_back(path) == sheet.bytes) continue;
    ++replaced_files;
    require_no_input_at(path);
    if (const auto other = may_replace ? std::nullopt : other_content(path, homework)) {
      refuse("{} is {}, so nothing is written; name another folder, or add --force",
             printable(path.string()), *other);
    }
  }
  make_folder(folder);
  for (const ArchiveEntry& sheet : sheets) write_output(folder / sheet.name, sheet.bytes);
  if (replaced_files > 0)
    notes.push_back(
        fmt::format("warning: replaced {} there", counted(replaced_files, "earlier sheet")));
}

bool is_form(Paper paper) { return paper == Paper::sheet || paper == Paper::key; }

Worksheet form_of(const AssignedHomework& assigned, const std::string& student, Paper paper) {
  return paper == Paper::key ? Worksheet::key(assigned, student) : Worksheet{assigned, student};
}

/// Moodle's import of feedback files needs no submission, so it can hand out too. For teams it
/// wants the numbers of their groups, which only a download has.
bool can_upload_sheets(const Roster& roster) {
  return roster.platform() == Platform::moodle && !roster.has_groups();
}

}  // namespace

std::string_view extension_of(WorksheetFormat format) {
  constexpr auto extensions =
      std::to_array<std::string_view>({".txt", ".md", ".tex", ".html", ".docx", ".pdf"});
  return extensions.at(static_cast<std::size_t>(format));
}

AssignedHomework as_set_for(const Homework& homework, const Student& student) {
  return {homework, homework.has_recipe() ? std::optional(student.seed()) : std::nullopt};
}

Explanation scheme_or_solution(const AssignedHomework& assigned, const std::string& student,
                               Paper paper) {
  const bool is_scheme = paper == Paper::scheme;
  Explanation page = for_each_question(assigned, is_scheme ? marking_scheme_of : solution_of);
  if (is_scheme) page.title = "Marking scheme: " + page.title;
  if (!student.empty()) page.subtitle += say(", for #", printable(student));
  return page;
}

std::vector<Scene> pages_of(const AssignedHomework& assigned, const std::string& student,
                            Paper paper) {
  if (is_form(paper)) return worksheet_pages(form_of(assigned, student, paper));
  const Explanation page = scheme_or_solution(assigned, student, paper);
  Pages pages(page.title, page.subtitle, student, Fractions::stacked);
  pages.add(page.blocks);
  if (!student.empty()) pages.fill_last_leaf("This page is empty.");
  return pages.finished();
}

std::string worksheet_file(const AssignedHomework& assigned, const std::string& student,
                           const WorksheetStyle& style) {
  const bool has_blanks = is_form(style.paper);
  const Worksheet form = form_of(assigned, student, style.paper);
  const auto page = [&](WorksheetUse use) {
    return has_blanks ? printed_worksheet(form, use)
                      : scheme_or_solution(assigned, student, style.paper);
  };
  switch (style.format) {
    case WorksheetFormat::text:
      return has_blanks ? worksheet_text(form, style.charset)
                        : terminal_text(page(WorksheetUse::paper),
                                        {.charset = style.charset, .width = 100});
    case WorksheetFormat::markdown:
      return has_blanks ? worksheet_markdown(form) : markdown_text(page(WorksheetUse::paper));
    case WorksheetFormat::latex: return latex_document(page(WorksheetUse::paper));
    case WorksheetFormat::html: return html_page(page(WorksheetUse::paper));
    case WorksheetFormat::docx: return make_archive(docx_parts(page(WorksheetUse::typing)));
    case WorksheetFormat::pdf: break;
  }
  return pdf_document(pages_of(assigned, student, style.paper), Theme::light);
}

std::vector<std::string> hand_out(const Homework& homework, const Roster& roster,
                                  const WorksheetStyle& style, const std::filesystem::path& path,
                                  bool may_replace, const Progress& progress) {
  const bool is_zip =
      lowercase(path.extension().string()) == ".zip" && !std::filesystem::is_directory(path);
  const bool is_for_moodle = is_zip && can_upload_sheets(roster);
  std::vector<std::string> notes = roster.notes();
  if (!homework.has_recipe())
    notes.emplace_back("the numbers of this exercise do not vary, so everyone gets the same ones");

  std::map<std::string, std::size_t> taken;
  const std::string kind(name_of(style.paper));
  const bool is_sheet = style.paper == Paper::sheet;
  const bool is_named = !is_sheet && (style.paper != Paper::key || style.names_keys);
  const std::string common_name = file_stem_for(homework.id + (is_sheet ? "" : " " + kind));
  std::vector<ArchiveEntry> sheets;
  for (const Student& student : roster.students()) {
    const std::string name =
        is_for_moodle ? moodle_folder(student.name, student.id) + common_name
                      : safe_file_name(student.seed(), taken) + (is_named ? "-" + kind : "");
    sheets.push_back({name + std::string(extension_of(style.format)),
                      worksheet_file(as_set_for(homework, student), student.name, style)});
    if (progress) progress("drawing", sheets.size(), roster.students().size());
  }
  if (is_zip) {
    write_output(path, make_archive(sheets));
  } else {
    write_into_folder(sheets, path, homework, may_replace, notes);
  }
  notes.push_back(
      fmt::format("wrote {} in {}{}", counted(sheets.size(), kind), printable(path.string()),
                  is_for_moodle ? ", named for Moodle's upload of feedback files" : ""));
  if (is_for_moodle) notes.emplace_back(moodle_files_advice);
  if (is_zip && !is_for_moodle && roster.platform() != Platform::none)
    notes.emplace_back(
        "the platform cannot hand these out in bulk; each is named by its student's id");
  return notes;
}

}  // namespace fftrace
