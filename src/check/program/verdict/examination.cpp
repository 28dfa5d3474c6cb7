#include "check/program/verdict/examination.hpp"

#include "check/program/verdict/known.hpp"
#include "check/program/verdict/screening.hpp"
#include "core/base/names.hpp"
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

/// A function may be written for only some sizes: from 4 on, say, or for powers of 4. It then stops
/// on purpose at the others; or it crashes at the smallest, and is right at all the rest.
void mark_declined(const Trials& trials, std::vector<SizeResult>& sizes) {
  if (sizes.size() < 2) return;
  const auto runs = [&](const SizeResult& one) {
    const Trials own = of_size(trials, one.size);
    return !own.empty() && own[0].record.has_values();
  };
  const auto first_to_run = std::find_if(sizes.begin() + 1, sizes.end(), runs);
  if (first_to_run == sizes.begin() + 1 || first_to_run == sizes.end()) {
    if (declines_one(trials, sizes)) sizes[0].outcome = Outcome::declined;
    return;
  }
  const bool is_right_from_there =
      std::all_of(first_to_run, sizes.end(), std::mem_fn(&SizeResult::is_passed));
  for (SizeResult& size : sizes) {
    const Trials own = of_size(trials, size.size);
    if (!own.empty() && !runs(size) && (is_right_from_there || is_on_purpose(own[0].record.fault)))
      size.outcome = Outcome::declined;
  }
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
    refuse_at("adapter", "its numbers are of a kind that is not known: {} {}", way.text,
              plain_text(words_for(of_two[0].record)));
  const auto works = [](const Trial& trial) {
    return trial.call.size > 1 && trial.record.has_values();
  };
  const auto crash = std::find_if(trials.rbegin(), trials.rend(), std::not_fn(has_values));
  if (crash != trials.rend() && !any_of(trials, works)) {
    const std::string words = plain_text(words_for(crash->record));
    if (crash->record.fault.place.starts_with("the adapter")) refuse("the adapter {}", words);
    if (contains(crash->record.fault.message, "object has no attribute"))
      refuse_at("adapter", "it may expect another kind of object than it was given: {} {}",
                way.text, words);
  }
  const auto is_unchanged = [](const Trial& trial) { return trial.gave(trial.call.a); };
  if (subject.prints && all_of(trials, is_unchanged)) {
    refuse_at("adapter",
              "{} prints its result and gives none back; return it, or run the whole program with "
              "--command",
              way.text);
  }
}

/// One that says that it is for real input is not blamed for complex input.
bool fails_only_on_complex(const Batch& batch, const Records& records, const Brief& brief) {
  const Trials trials = trials_of(batch, records, as_practised(brief, batch, records));
  const auto failure = std::find_if(trials.begin(), trials.end(), [](const Trial& trial) {
    return !trial.is_right && trial.call.size > 1;
  });
  return failure != trials.end() && !failure->call.is_real();
}

Phrase untested_in(const Examination& examination, const Way& way) {
  const Brief& brief = examination.brief;
  if (brief.size != 0)
    return say("It is written for $n = #$, so no other size was tested.", brief.size);
  std::vector<std::size_t> declined;
  for (const SizeResult& one : examination.sizes) {
    if (one.outcome == Outcome::declined) declined.push_back(one.size);
  }
  if (!declined.empty() && declined.back() > 1)
    return say("It could not be tested at size# #, which it declines.",
               declined.size() > 1 ? "s" : "", listed(declined));
  if (way.is_real_by_trial) return "It takes only real input, so it was tried on no other.";
  return {};
}

/// `failing` is the smallest size that fails, or 0.
void add_trace(Examination& examination, TestSubject& subject, std::size_t way,
               std::size_t failing) {
  std::optional<StudentTrace>& trace = examination.trace;
  trace = read_student_trace(subject.trace(way, examination.brief, failing));
  // A probe traces before there is a verdict, and so may have judged otherwise.
  if (trace && (trace->failing_size == 0) != (failing == 0)) trace.reset();
  // The results of a wrong program may fit either sign, but its mended self has only one.
  Brief& brief = examination.brief;
  if (!trace || !trace->blamed || brief.names_sign || brief.is_modular() || brief.is_product())
    return;
  if (trace->turn * brief.own_root(4).to_complex().imag() < 0) brief = brief.with_other_sign();
}

}  // namespace

Examination examine(TestSubject& subject, const Brief& brief) {
  const auto [way, forward] = way_meant(subject, brief);
  Batch batch = main_batch(brief, subject.ways.at(way));
  Records records = subject.run(way, batch);
  if (subject.says_input_is_real && brief.calling.goal == Goal::fft && !brief.is_modular() &&
      fails_only_on_complex(batch, records, brief)) {
    subject.ways[way].takes_only_reals = subject.ways[way].is_real_by_trial = true;
    batch = main_batch(brief, subject.ways[way]);
    records = subject.run(way, batch);
  }
  Examination examination{as_practised(brief, batch, records), subject.name,
                          subject.ways[way].text};
  if (forward) keep_to_sign_of(*forward, examination);
  Trials trials = trials_of(batch, records, examination.brief);
  require_results(subject, subject.ways[way], trials);

  std::vector<SizeResult>& sizes = examination.sizes;
  for (const std::size_t n : brief.sizes()) sizes.push_back({n, outcome_of(of_size(trials, n))});
  mark_declined(trials, sizes);
  examination.untested = untested_in(examination, subject.ways[way]);
  const auto failed = std::find_if(sizes.begin(), sizes.end(), [](const SizeResult& one) {
    return one.outcome == Outcome::wrong;
  });
  if (failed != sizes.end()) {
    if (subject.seems_modular && !brief.is_modular())
      refuse("{} seems to work modulo a prime; name that with --mod, as in --mod 998244353",
             examination.call);
    if (!subject.doubt.empty())
      refuse_at(contains(subject.doubt, "Python 2") ? "" : "adapter",
                "it fails, but that may be no fault of its own: {}", printable(subject.doubt));
    examination.brief = with_sign_that_explains(examination.brief, batch, records, failed->size);
    add_trace(examination, subject, way, failed->size);
    trials = trials_of(batch, records, examination.brief);
    examination.smallest = simplest_failure(of_size(trials, failed->size));
    find_cause(examination, subject, way, trials);
    // How far a slow program gets depends on the machine.
    if (examination.smallest->record.kind == Record::Kind::loop && failed->size > 8) {
      examination.untested =
          say("It ran out of time at $n = #$, so it may be very slow and not wrong.", failed->size);
    }
  } else if (!all_of(sizes, std::mem_fn(&SizeResult::is_passed))) {
    refuse("it stopped before all of its calls were made");
  } else if (brief.traces_if_right) {
    add_trace(examination, subject, way, 0);
  }
  add_notes(examination, subject, way, brief, trials);
  return examination;
}

}  // namespace fftrace::program
