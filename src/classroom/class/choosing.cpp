#include "classroom/class/choosing.hpp"

#include "core/base/text.hpp"
#include "mark/questions/homework_marker.hpp"
#include "mark/sheet/characters.hpp"

namespace fftrace {
namespace {

bool is_partial(const Marks& marks) { return marks.answers() < marks.fields.size(); }
bool has_answers(const Work& work) { return work.marks.answers() > 0; }
bool is_on_right_numbers(const Work& work) { return evidence_in(work.marks) != Evidence::none; }

template <class Test>
bool in_some_field(const Work& a, const Work& b, Test test) {
  for (std::size_t k = 0; k < std::min(a.marks.fields.size(), b.marks.fields.size()); ++k) {
    if (test(a.marks.fields[k].given, b.marks.fields[k].given)) return true;
  }
  return false;
}

bool differ(std::string_view a, std::string_view b) { return a != b; }
bool only_first_answers(std::string_view a, std::string_view b) { return !a.empty() && b.empty(); }
bool both_answer(std::string_view a, std::string_view b) { return !a.empty() && !b.empty(); }
bool contradict(std::string_view a, std::string_view b) { return both_answer(a, b) && a != b; }

/// ("sheet", 2) for "sheet-2.txt" or "sheet (2).txt", as platforms and browsers name a new copy.
std::pair<std::string, std::size_t> copy_name_of(const Work& work) {
  const std::string stem = lowercase(stem_of(work.file->arrival.own_name));
  const bool is_bracketed = stem.ends_with(')');
  const std::size_t mark = stem.rfind(is_bracketed ? '(' : '-');
  if (mark == std::string::npos) return {stem, 0};
  const auto copy =
      whole_number(stem.substr(mark + 1, stem.size() - mark - (is_bracketed ? 2 : 1)));
  if (!copy) return {stem, 0};
  return {std::string(trimmed(std::string_view(stem).substr(0, mark))), *copy};
}

bool came_later(const Work& a, const Work& b) {
  return b.file->arrival.order > 0 && a.file->arrival.order > b.file->arrival.order;
}

/// Two parts of one answer may be named like copies, but copies answer the same fields.
bool is_later_copy(const Work& a, const Work& b) {
  const auto [name, copy] = copy_name_of(a);
  const auto [other_name, other_copy] = copy_name_of(b);
  return name == other_name && (came_later(a, b) || (!came_later(b, a) && copy > other_copy)) &&
         in_some_field(a, b, both_answer) && (!a.file->is_pdf || b.file->is_pdf);
}

/// 1 for "final.txt", −1 for "old/sheet.txt", and 0 for a name that says neither.
int finality_of(const Work& work) {
  const std::string words = joined(name_words(work.file->name), " ");
  return (has_word(words, "final corrected") ? 1 : 0) -
         (has_word(words, "old draft rough scratch backup bak") ? 1 : 0);
}

/// Whether it would earn more, with nothing to show that it is not the one that was meant.
bool has_equal_claim(const Work& other, const Work& chosen) {
  return other.marks.score() > chosen.marks.score() && !is_later_copy(chosen, other) &&
         !came_later(chosen, other) && finality_of(other) >= finality_of(chosen);
}

void tell_of_other_file(const Work& other, Work& chosen) {
  const bool is_rival = has_answers(other) && in_some_field(other, chosen, differ);
  const bool is_unread = !has_answers(other) && other.status != Status::marked;
  if (!is_rival && !is_unread) return;
  const std::string other_name =
      other.file_name() == chosen.file_name() ? "another of that name" : other.file_name();
  const std::string remark = is_rival ? fmt::format("marked {}, but {} holds other answers",
                                                    chosen.file_name(), other_name)
                                      : other.why_not_marked();
  const bool may_hold_the_rest =
      is_partial(chosen.marks) && !other.is_for_another_exercise && !is_later_copy(chosen, other) &&
      (other.status != Status::marked || in_some_field(other, chosen, only_first_answers));
  const bool may_be_the_latest =
      is_later_copy(other, chosen) || (came_later(other, chosen) && is_on_right_numbers(other) &&
                                       in_some_field(other, chosen, contradict));
  if (may_hold_the_rest || may_be_the_latest || has_equal_claim(other, chosen)) {
    chosen.withhold(Status::manual, remark);
  } else {
    chosen.notes.push_back(remark);
  }
}

Work choose_within_attempt(std::vector<Work> works) {
  // A blank sheet is a zero, so it comes after any file that a person might yet find work in.
  const auto rank = [&](const Work& work) {
    const bool is_replaced =
        any_of(works, [&](const Work& other) { return is_later_copy(other, work); });
    return std::tuple(has_answers(work), is_on_right_numbers(work), !is_replaced,
                      work.marks.answers(), has_answers(work) && !work.file->is_pdf,
                      !work.is_for_another_exercise,
                      !has_answers(work) && work.status == Status::manual,
                      work.status == Status::unreadable, work.file->arrival.order,
                      finality_of(work), work.file->name.size(), std::string_view(work.file->name));
  };
  const auto best = std::max_element(
      works.begin(), works.end(), [&](const Work& a, const Work& b) { return rank(a) < rank(b); });
  Work chosen = std::move(*best);
  works.erase(best);
  constexpr std::size_t most_remarks = 4;
  const std::size_t notes_before = chosen.notes.size();
  for (const Work& other : works) {
    if (chosen.status != Status::marked) break;
    if (has_answers(chosen)) {
      tell_of_other_file(other, chosen);
    } else if (other.is_for_another_exercise) {
      chosen.withhold(Status::manual, other.why_not_marked());
    }
  }
  chosen.notes.resize(std::min(chosen.notes.size(), notes_before + most_remarks));
  return chosen;
}

/// Takes the works of the latest attempt out of the others.
std::vector<Work> take_latest_attempt(std::vector<Work>& works) {
  std::string latest;
  for (const Work& work : works) latest = std::max(latest, work.file->arrival.attempt);
  const auto first = std::stable_partition(works.begin(), works.end(), [&](const Work& work) {
    return work.file->arrival.attempt != latest;
  });
  std::vector<Work> taken(std::make_move_iterator(first), std::make_move_iterator(works.end()));
  works.erase(first, works.end());
  return taken;
}

}  // namespace

void Work::withhold(Status new_status, const std::string& why) {
  status = new_status;
  reason += (reason.empty() ? "" : "; ") + why;
}

std::string Work::file_name() const { return in_quotes(file->arrival.own_name); }

std::string Work::why_not_marked() const {
  return fmt::format("{} is not marked: {}", file_name(), reason);
}

void settle_status(Work& work) {
  const Marks& marks = work.marks;
  const OpenedFile& file = *work.file;
  const bool has_no_work = marks.answers() == 0 && (!marks.has_values || marks.doubts.empty());
  if (has_no_work && (file.is_pdf || file.has_pictures || !marks.has_values)) {
    work.marks = {};
    if (file.is_pdf) return work.withhold(Status::manual, "it is a PDF with no typed answers");
    if (file.has_pictures) return work.withhold(Status::manual, "its work is in pictures");
    return work.withhold(Status::unreadable, "it has no answers");
  }
  for (const std::string& doubt : marks.doubts) work.withhold(Status::manual, doubt);
  if (file.is_pdf && !marks.is_full())
    work.withhold(Status::manual, "it is a PDF, whose text may have lost radicals and fractions");
  if (file.has_pictures && is_partial(marks)) {
    work.withhold(Status::manual, "the rest of it may be in its pictures");
  } else if (file.has_pictures) {
    work.notes.emplace_back("the pictures in it are not marked");
  }
  if (has_no_work) work.notes.emplace_back("nothing is filled in");
  work.notes.insert(work.notes.end(), marks.notes.begin(), marks.notes.end());
}

Work choose_work(std::vector<Work> works) {
  Work chosen = choose_within_attempt(take_latest_attempt(works));
  if (!any_of(works, has_answers)) return chosen;
  if (has_answers(chosen)) {
    chosen.notes.emplace_back("the latest attempt is marked");
    return chosen;
  }
  Work earlier = choose_work(std::move(works));
  earlier.withhold(
      Status::manual,
      fmt::format("this is an earlier attempt; the latest, {}, is not marked: {}",
                  chosen.file_name(), chosen.reason.empty() ? "it is blank" : chosen.reason));
  return earlier;
}

}  // namespace fftrace
