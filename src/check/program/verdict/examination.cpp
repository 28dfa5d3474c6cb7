#include "check/program/verdict/examination.hpp"

#include "check/program/verdict/known.hpp"
#include "check/program/verdict/screening.hpp"
#include "core/number/plain_text.hpp"

namespace fftrace::program {
namespace {

using Outcome = SizeResult::Outcome;

Outcome outcome_of(const Trials& trials) {
  if (!all_of(trials, std::mem_fn(&Trial::is_right))) return Outcome::wrong;
  return of_kind(trials, Call::Kind::again).empty() ? Outcome::not_run : Outcome::right;
}

bool is_on_purpose(const Fault& fault) {
  return any_of(std::array{"raise", "assert", "error(", "error ("},
                [&](const char* word) { return contains(fault.code, word); }) ||
         contains(fault.message, "Assertion") || contains(fault.message, "exit status") ||
         contains(fault.message, "what()");
}

/// A recursion may stop at n = 2. But if that crashes too, what is missing is the base case.
bool declines_one(const Trials& trials, const std::vector<SizeResult>& sizes) {
  const Trials of_one = of_size(trials, 1);
  const Trials of_two = of_size(trials, 2);
  if (of_one.empty()) return false;
  const Record& first = of_one[0].record;
  if (first.has_values()) {
    // It leaves its output as it was, or pads to the least size that it has code for.
    const auto is_passed_over = [](const Trial& trial) {
      return largest_in(trial.given()) == 0 || (trial.given().size() > 1 && trial.call.b.empty());
    };
    return all_of(of_one, is_passed_over) &&
           std::all_of(sizes.begin() + 1, sizes.end(), std::mem_fn(&SizeResult::is_passed));
  }
  return !of_two.empty() &&
         (of_two[0].record.has_values() ||
          (is_on_purpose(first.fault) && first.fault.message != of_two[0].record.fault.message));
}

Trial simplest_failure(const Trials& trials) {
  const auto rank = [](const Trial& trial) {
    return std::tuple(trial.is_right, trial.record.has_values(), trial.call.kind);
  };
  return *std::min_element(trials.begin(), trials.end(),
                           [&](const Trial& a, const Trial& b) { return rank(a) < rank(b); });
}

/// Sizes 1 and 2 are the same for either sign, so a mistake by size 4 may hide which is meant.
Brief with_sign_that_explains(const Brief& brief, const Batch& batch, const Records& records,
                              std::size_t smallest) {
  if (brief.names_sign || brief.is_product() || smallest > 4 ||
      known_mistake(brief, trials_of(batch, records, brief), smallest))
    return brief;
  const Brief other = brief.with_other_sign();
  const std::optional<Known> known =
      known_mistake(other, trials_of(batch, records, other), smallest);
  return known && known->id != MistakeId::sign ? other : brief;
}

/// Either sign will do, but an inverse must undo the transform that stands beside it.
void keep_to_sign_of(const Brief& forward, Examination& examination) {
  Brief& brief = examination.brief;
  brief.names_sign = true;
  if (brief.forward_root(4) == forward.forward_root(4)) return;
  brief = brief.with_other_sign();
  examination.notes.emplace_back(
      "It must undo the file's own forward transform, so it needs the opposite sign to that one.");
}

void require_results(const TestSubject& subject, const Way& way, const Trials& trials) {
  const auto has_values = [](const Trial& trial) { return trial.record.has_values(); };
  if (trials.empty()) refuse("no call was made");
  if (subject.is_command && !any_of(trials, has_values) &&
      trials.back().record.kind != Record::Kind::loop) {
    refuse("at every size, {}, the command {}", way.text,
           plain_text(words_for(trials.back().record)));
  }
  const auto is_fault_of_call = [](const Trial& trial) {
    return trial.record.kind == Record::Kind::crash && trial.record.fault.place.empty();
  };
  if (subject.is_python && all_of(trials, is_fault_of_call))
    refuse_at("arguments", "{} cannot be called so: {}", way.text, trials[0].record.fault.message);
  // It may be right, with numbers of a kind that cannot be read or was not passed.
  const auto is_odd = [](const Trial& trial) { return trial.record.kind == Record::Kind::odd; };
  const Trials of_two = of_size(trials, 2);
  if (!of_two.empty() && (all_of(trials, is_odd) || contains(of_two[0].record.fault.message,
                                                             "'complex' object has no attribute")))
    refuse("its numbers are of a kind that is not known: {} {}", way.text,
           plain_text(words_for(of_two[0].record)));
  const auto is_unchanged = [](const Trial& trial) { return trial.gave(trial.call.a); };
  if (subject.prints && all_of(trials, is_unchanged)) {
    refuse(
        "{} prints its result and gives none back; return it, or run the whole program with "
        "--command",
        way.text);
  }
}

}  // namespace

Examination examine(TestSubject& subject, const Brief& brief) {
  const auto [way, forward] = way_meant(subject, brief);
  const Batch batch = main_batch(brief, subject.ways.at(way));
  const Records records = subject.run(way, batch);
  Examination examination{as_practised(brief, batch, records), subject.name,
                          subject.ways[way].text};
  if (forward) keep_to_sign_of(*forward, examination);
  Trials trials = trials_of(batch, records, examination.brief);
  require_results(subject, subject.ways[way], trials);

  std::vector<SizeResult>& sizes = examination.sizes;
  for (const std::size_t n : brief.sizes()) sizes.push_back({n, outcome_of(of_size(trials, n))});
  if (declines_one(trials, sizes)) sizes[0].outcome = Outcome::declined;
  const auto failed = std::find_if(sizes.begin(), sizes.end(), [](const SizeResult& one) {
    return one.outcome == Outcome::wrong;
  });
  if (failed != sizes.end()) {
    examination.brief = with_sign_that_explains(examination.brief, batch, records, failed->size);
    trials = trials_of(batch, records, examination.brief);
    examination.smallest = simplest_failure(of_size(trials, failed->size));
    find_cause(examination, subject, way, trials);
  } else if (!all_of(sizes, std::mem_fn(&SizeResult::is_passed))) {
    refuse("it stopped before all of its calls were made");
  }
  add_notes(examination, subject, way, brief, trials);
  return examination;
}

}  // namespace fftrace::program
