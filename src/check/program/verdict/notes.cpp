#include "check/program/verdict/examination.hpp"
#include "core/base/names.hpp"

namespace fftrace::program {
namespace {

void note_convention(const Brief& asked, Examination& examination) {
  const Brief& kept = examination.brief;
  const auto note = [&](const char* what, const Phrase& which) {
    examination.notes.push_back(
        say("It has # #: #. No convention was named, so that is allowed.", what,
            examination.is_correct() ? "throughout" : "as far as can be told", which));
  };
  const std::size_t n = kept.sizes().back();
  if (kept.is_modular() && kept.forward_root(n) != asked.forward_root(n)) {
    note("another root of unity",
         say("# for $n = #$, and not #", kept.forward_root(n).modular()->residue, n,
             asked.forward_root(n).modular()->residue));
  } else if (!kept.is_modular() && kept.sign != asked.sign) {
    const bool has_minus = kept.own_root(4).to_complex().imag() < 0;
    const Phrase minus = math("e^{-2πi/n}");
    const Phrase plus = math("e^{2πi/n}");
    note("the other sign",
         say("#, where fftrace has #", has_minus ? minus : plus, has_minus ? plus : minus));
  }
  if (kept.norm == asked.norm) return;
  note("another scale", kept.norm == Norm::ortho
                            ? say("it divides by #", Symbol{Symbol::Kind::radical, "n"})
                        : kept.scale(2).is_one() ? say("it does not divide by $n$")
                                                 : say("it divides by $n$"));
}

void note_precision(const Trials& trials, Examination& examination) {
  double worst = 0;
  for (const Trial& trial : of_kind(trials, Call::Kind::unit)) {
    for (std::size_t k = 0;
         trial.is_right && k < std::min(trial.right.size(), trial.given().size()); ++k)
      worst = std::max(worst, size_of(trial.given()[k] - trial.right[k]));
  }
  if (worst > allowed_error / 10)
    examination.notes.push_back(say(
        "On unit vectors its values are out by up to #, as from rounding or a short value of $π$.",
        fmt::format("{:.1g}", worst)));
}

void note_further_calls(TestSubject& subject, std::size_t way, Examination& examination) {
  const Brief& brief = examination.brief;
  const Batch batch = further_batch(brief, subject.ways[way]);
  const Records records = subject.run(way, batch);
  const Numerals numerals(brief, 1);
  for (const Trial& trial : trials_of(batch, records, brief)) {
    if (trial.gave(trial.right, 0.01) ||
        (trial.call.kind == Call::Kind::plain && !subject.is_python))
      continue;
    if (trial.call.kind == Call::Kind::larger) {
      examination.notes.push_back(
          say("No larger size counts, but at $n = #$ it #.", trial.call.size,
              trial.record.has_values() ? Phrase("is wrong") : words_for(trial.record)));
      return;
    }
    const Phrase outcome = trial.record.has_values()
                               ? say("gives #, and not #", numerals.vector(trial.given()),
                                     numerals.vector(trial.right))
                               : words_for(trial.record);
    examination.notes.push_back(
        trial.call.kind == Call::Kind::plain
            ? say("It needs values of a complex type. On the floats # it #.",
                  numerals.vector(trial.call.a), outcome)
            : say("Only factors of equal length, a power of two, count. On # and # it #.",
                  numerals.vector(trial.call.a), numerals.vector(trial.call.b), outcome));
    return;
  }
}

}  // namespace

void add_notes(Examination& examination, TestSubject& subject, std::size_t way, const Brief& asked,
               const Trials& trials) {
  std::vector<Phrase>& notes = examination.notes;
  if (!examination.untested.empty()) {
    notes.push_back(examination.untested);
  } else if (examination.sizes[0].outcome == SizeResult::Outcome::declined) {
    const Record& record = trials[0].record;
    notes.push_back(say("It declines $n = 1$, which is no failure: it #.",
                        record.has_values()
                            ? say("gives #", Numerals(asked, 1).vector(record.values))
                            : words_for(record)));
  }
  note_convention(asked, examination);
  if (subject.ways[way].takes_only_reals && !subject.ways[way].is_real_by_trial &&
      !asked.is_product() && !asked.is_modular())
    notes.emplace_back("It takes only real input, so it was tried on no other.");
  if (asked.size == 0 && asked.sizes().back() < 64)
    notes.push_back(say("This root of unity serves no size above #.", asked.sizes().back()));
  for (const std::string& note : subject.notes) notes.emplace_back(capitalised(note) + ".");
  if (examination.is_correct() || examination.smallest->record.has_values())
    examination.shortcut = shortcut_in(subject, way, examination.brief);
  if (!examination.shortcut.empty()) notes.push_back(examination.shortcut);
  if (examination.is_correct()) {
    note_precision(trials, examination);
    note_further_calls(subject, way, examination);
    return;
  }
  if (!subject.is_command) return;
  const std::string& printed = examination.smallest->record.printed;
  notes.push_back(say(
      "It was #; see that it expects that.#", examination.call,
      printed.empty() ? Phrase() : say(" Its values were read from #.", Phrase::code(printed))));
}

}  // namespace fftrace::program
