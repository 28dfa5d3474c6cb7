#include "classroom/class/delivery_counts.hpp"

namespace fftrace {
namespace {

bool is_untouched_sheet(const Submission* work) {
  const auto has_answers = [](const MarkedQuestion& one) { return one.marks.answers() > 0; };
  return work->status == Status::marked && !any_of(work->questions, has_answers);
}

}  // namespace

DeliveryCounts count_delivery(const Desk& desk, std::size_t delivery) {
  DeliveryCounts counts;
  std::size_t had_work = 0;
  std::vector<const Submission*> brought;
  for (std::size_t person = 0; desk.submission(person) != nullptr; ++person) {
    const Submission* work = desk.submission(person);
    if (work->delivery < delivery || !work->earlier_files.empty()) ++had_work;
    if (work->delivery != delivery) continue;
    brought.push_back(work);
    if (work->earlier_files.empty()) ++counts.added;
    if (desk.has_changed(person)) ++counts.changed;
  }
  if (brought.size() < 2) return counts;
  if (all_of(brought, is_untouched_sheet)) {
    counts.doubt = "every sheet in it is blank. Are these the worksheets that you handed out?";
  } else if (counts.changed > 1 && 2 * counts.changed > had_work) {
    counts.doubt =
        fmt::format("it changes the work of {} of {} students. Is it of another homework?",
                    counts.changed, had_work);
  } else if (delivery > 0 && desk.rules().roster &&
             !any_of(brought, std::mem_fn(&Submission::is_on_roster))) {
    counts.doubt = "nobody in it is on the roster. Is it of another class?";
  }
  return counts;
}

}  // namespace fftrace
