#pragma once

#include "mark/exercise/wording.hpp"
#include "show/figure/pages.hpp"

// The sheet that a student fills in and hands back.
namespace fftrace {

/// Every worksheet says this in a comment, followed by its version.
constexpr std::string_view worksheet_mark = "fftrace worksheet, version ";
/// The title of a key starts so.
constexpr std::string_view key_mark = "Answer key: ";
/// Version 2 adds numbered questions. The sheet of a single exercise is still version 1.
constexpr std::size_t worksheet_version = 2;

struct Worksheet {
  const AssignedHomework& assigned;
  std::string student = {};
  std::vector<Answers> answers = {};  ///< For each question; none for a blank sheet.
  bool is_key = false;

  static Worksheet key(const AssignedHomework& assigned, std::string student = "");
};

/// `label = value` lines under the task in "#" comments.
std::string worksheet_text(const Worksheet& worksheet, Charset charset = Charset::unicode);
std::string worksheet_markdown(const Worksheet& worksheet);

/// On paper a filled-in sheet shows the right values as formulas; to type in, it has its own text.
enum class WorksheetUse { typing, paper };
Explanation printed_worksheet(const Worksheet& worksheet, WorksheetUse use);

/// The pages for pen and paper, with a blank network for each transform, or else room to work. A
/// named student gets an even number of them.
std::vector<Scene> worksheet_pages(const Worksheet& worksheet);

}  // namespace fftrace
