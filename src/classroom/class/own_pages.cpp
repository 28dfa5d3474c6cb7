#include "classroom/class/own_pages.hpp"

#include "core/base/names.hpp"
#include "core/base/text.hpp"
#include "mark/scoring/marks.hpp"

namespace fftrace {
namespace {

/// Without what a format adds, and with a 0 for each number: "wrong0/0" for "| wrong | 0.5 / 2 |".
std::string skeleton_of(std::string_view text) {
  std::string skeleton;
  char before = ' ';
  for (const char c : lowercase(replaced(text, "ﬁ", "fi"))) {  // a ligature, in a PDF
    // A student's own "wrong: 1/2" has a colon, or no space before the slash.
    if (is_letter(c) || c == ':' || (c == '/' && is_space(before))) skeleton += c;
    if (is_digit(c) && !skeleton.ends_with('0')) skeleton += '0';
    before = c;
  }
  return skeleton;
}

}  // namespace

std::optional<std::string> why_not_own_work(std::string_view text) {
  const std::string skeleton = skeleton_of(text);
  const auto has = [&](std::string_view words) { return contains(skeleton, skeleton_of(words)); };
  const auto has_row = [&](const Named<Verdict>& verdict) {
    return has(std::string(verdict.name) + " 1 / 2");
  };
  const bool has_table = has("field verdict points yours") || any_of(names_of(Verdict{}), has_row);
  if (has_table || has(R"("max_points": 1, "given":)"))
    return "it holds fftrace's own feedback, which shows the right values";
  if (has("field worth right value") || has("field out of right"))
    return "it holds fftrace's own table of the right values";
  if (has("find which is points") && has("field answer"))
    return "it holds fftrace's own worked solution";
  if (text.starts_with(R"({"fftrace":"document")"))
    return "it was saved from the explorer's list, and is no worksheet; load it there to see it";
  return std::nullopt;
}

}  // namespace fftrace
