#include "mark/exercise/catalogue.hpp"
#include "mark/questions/sections.hpp"
#include "mark/questions/sorting.hpp"

namespace fftrace {
namespace {

/// "q4" beside our "q1", or a built-in id that is not ours.
bool names_another_exercise(std::string_view stem, const std::string& id) {
  const auto without_digits = [](std::string_view text) {
    std::string rest = lowercase(text);
    std::erase_if(rest, is_digit);
    return rest;
  };
  return !is_same_id(stem, id) &&
         (find_built_in(stem) != nullptr || (any_of(id, is_digit) && any_of(stem, is_digit) &&
                                             without_digits(stem) == without_digits(id)));
}

/// A file may answer all of a week's exercises under headings, of which one is ours. Headings may
/// as well number the steps of ours, and then several show it.
void narrow_to_heading(Share& share, const HomeworkMarker& marker) {
  if (!share.marks.has_spare_values) return;
  const std::vector<Section> sections = cut_at_headings(share.lines, marker.homework());
  if (sections.size() < 3) return;
  std::vector<Share> shown;
  std::size_t whole_answers = 0;
  for (const Section& section : sections) {
    Marks marks = marker[0].mark(section.lines);
    if (2 * marks.answers() > marks.fields.size()) ++whole_answers;
    if (evidence_in(marks) == Evidence::clear)
      shown.push_back({0, section.lines, std::move(marks)});
  }
  const auto is_whole = [](const Marks& marks) { return marks.answers() == marks.fields.size(); };
  if (shown.size() == 1 && is_whole(shown[0].marks)) {
    share = std::move(shown[0]);
  } else if (whole_answers > 1 && !share.marks.is_full()) {
    share.marks.doubts.emplace_back("it has several questions, and which is this one is not clear");
  }
}

}  // namespace

SortedFile sort_for_exercise(const SheetLines& lines, std::string_view stem,
                             const HomeworkMarker& marker) {
  const Homework& exercise = marker.homework();
  SortedFile sorted;
  Share share;
  bool says_it_is_ours = false;
  for (Section& section : cut_at_exercises(lines)) {
    const bool is_ours =
        is_same_id(section.exercise, exercise.id) || is_same_id(section.exercise, exercise.title);
    says_it_is_ours = says_it_is_ours || is_ours;
    if (is_ours || section.exercise.empty()) {
      std::move(section.lines.begin(), section.lines.end(), std::back_inserter(share.lines));
    } else {
      sorted.other_exercise = section.exercise;
    }
  }
  if (!sorted.other_exercise.empty() && !says_it_is_ours) return sorted;

  share.marks = marker[0].mark(share.lines);
  narrow_to_heading(share, marker);
  if (!says_it_is_ours && share.marks.answers() > 0 && evidence_in(share.marks) == Evidence::none &&
      names_another_exercise(stem, exercise.id)) {
    sorted.other_exercise = stem;
  } else {
    sorted.shares.push_back(std::move(share));
  }
  return sorted;
}

}  // namespace fftrace
