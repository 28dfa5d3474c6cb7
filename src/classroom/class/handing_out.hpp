#pragma once

#include <filesystem>

#include "classroom/class/parallel.hpp"
#include "classroom/platform/roster.hpp"
#include "core/base/named.hpp"
#include "mark/exercise/worksheet.hpp"

namespace fftrace {

enum class WorksheetFormat { text, markdown, latex, html, docx, pdf };
constexpr auto names_of(WorksheetFormat /*tag*/) {
  using enum WorksheetFormat;
  return std::to_array<Named<WorksheetFormat>>({{text, "text"},
                                                {markdown, "markdown"},
                                                {latex, "latex"},
                                                {html, "html"},
                                                {docx, "docx"},
                                                {pdf, "pdf"}});
}

/// With its dot.
std::string_view extension_of(WorksheetFormat format);

/// What is handed out. Each but the sheet holds the answers.
enum class Paper { sheet, key, scheme, solution };
constexpr auto names_of(Paper /*tag*/) {
  using enum Paper;
  return std::to_array<Named<Paper>>(
      {{sheet, "sheet"}, {key, "key"}, {scheme, "scheme"}, {solution, "solution"}});
}

struct WorksheetStyle {
  WorksheetFormat format = WorksheetFormat::text;
  Charset charset = Charset::unicode;
  Paper paper = Paper::sheet;
  bool names_keys = false;  ///< A class's keys are then "5501-key.txt", and not "5501.txt".
};

AssignedHomework as_set_for(const Homework& homework, const Student& student);

/// A marking scheme or a worked solution, with the name of the student whose numbers it has.
Explanation scheme_or_solution(const AssignedHomework& assigned, const std::string& student,
                               Paper paper);

std::vector<Scene> pages_of(const AssignedHomework& assigned, const std::string& student,
                            Paper paper);

std::string worksheet_file(const AssignedHomework& assigned, const std::string& student,
                           const WorksheetStyle& style);

/// One sheet for each student, in a folder, or in a zip if the path ends so. Returns what to tell
/// the grader. Unless `may_replace`, it refuses to write over what is not this homework's sheet.
std::vector<std::string> hand_out(const Homework& homework, const Roster& roster,
                                  const WorksheetStyle& style, const std::filesystem::path& path,
                                  bool may_replace, const Progress& progress);

}  // namespace fftrace
