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

struct WorksheetStyle {
  WorksheetFormat format = WorksheetFormat::text;
  Charset charset = Charset::unicode;
  bool is_key = false;
  bool names_keys = false;  ///< A class's keys are then "5501-key.txt", and not "5501.txt".
};

std::string worksheet_file(const AssignedHomework& assigned, const std::string& student,
                           const WorksheetStyle& style);

/// One sheet for each student, in a folder, or in a zip if the path ends so. Returns what to tell
/// the grader. Unless `may_replace`, it refuses to write over what is not this homework's sheet.
std::vector<std::string> hand_out(const Homework& homework, const Roster& roster,
                                  const WorksheetStyle& style, const std::filesystem::path& path,
                                  bool may_replace, const Progress& progress);

}  // namespace fftrace
