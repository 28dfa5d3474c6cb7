#include "check/program/verdict/examination.hpp"
#include "check/program/verdict/known.hpp"

namespace fftrace::program {
namespace {

Phrase place_words(const Fault& fault) {
  if (fault.place.empty()) return {};
  return say(" at ##", fault.place,
             fault.code.empty() ? Phrase() : say(" (#)", Phrase::code(fault.code)));
}

Finding finding_for(const Record& record) {
  const Phrase words = say("It #.", words_for(record));
  if (record.kind == Record::Kind::loop)
    return {MistakeId::endless, words + " See that each loop's counter moves towards its end."};
  if (record.kind == Record::Kind::recursion)
    return {MistakeId::endless,
            words + " See that there is a base case, and that each call is on a shorter input."};
  return {record.kind == Record::Kind::odd ? MistakeId::length : MistakeId::crash, words};
}

bool is_right_or_complex(const Trial& trial) { return trial.is_right || !trial.call.is_real(); }

Batch batch_of(const Trials& trials) {
  Batch batch{"closer"};
  for (const Trial& trial : trials) batch.add(trial.call);
  return batch;
}

class CauseFinder {
 public:
  CauseFinder(Examination& examination, TestSubject& subject, std::size_t way, const Trials& trials)
      : found_(examination),
        subject_(subject),
        way_(way),
        trials_(trials),
        brief_(examination.brief),
        smallest_(*examination.smallest),
        n_(smallest_.call.size),
        numerals_(brief_, n_) {}

  void find() {
    if (smallest_.record.kind != Record::Kind::loop && find_state()) return;
    const std::optional<Record> closer = subject_.look_closer(way_, batch_of(of_size(trials_, n_)));
    if (!smallest_.record.has_values()) return explain_fault(closer);
    if (closer && contains(closer->fault.message, "integer overflow"))
      return explain_overflow(closer->fault);
    if (closer && !closer->fault.message.empty())
      blame(MistakeId::crash, say("With checks on memory, it stops#: #.",
                                  place_words(closer->fault), closer->fault.message));
    if (!find_unreduced()) find_formula();
    const auto is_fine = [&](const Trial& trial) {
      return trial.call.size < n_ || is_right_or_complex(trial);
    };
    if (all_of(trials_, is_fine))
      found_.notes.emplace_back("It is right on real input, at every size.");
  }

 private:
  void blame(MistakeId id, Phrase explanation) {
    found_.mistakes.push_back({id, std::move(explanation)});
  }

  [[nodiscard]] Phrase outcome_of(const Record& record) const {
    return record.has_values() ? say("gives #", numerals_.vector(record.values))
                               : words_for(record);
  }

  /// Compares the first input of this size, in its places among the others, with the same alone.
  bool find_state() {
    const Trials lone = trials_in(lone_batch(brief_, n_));
    if (lone.empty() || !lone[0].gave_numbers()) return false;
    const Trial& alone = lone[0];
    // Its later calls may all be wrong, and so not have shown which sign it has.
    const bool starts_right =
        alone.is_right ||
        (!brief_.names_sign && alone.gave(right_result(brief_.with_other_sign(), alone.call)));
    for (const Trial& trial : of_size(trials_, n_)) {
      const bool is_same_call = trial.call.a == alone.call.a && trial.call.b == alone.call.b;
      if (!is_same_call || trial.gave(alone.given())) continue;
      smallest_ = trial;
      found_.computes.sentences = {
          say("On this input it # when it has just been loaded, and # after other calls.",
              outcome_of(alone.record), outcome_of(trial.record))};
      blame(MistakeId::state, starts_right
                                  ? "It is right only on its first call, so it keeps something "
                                    "between calls: a global or static variable, a table made for "
                                    "another size, or a list as a default argument."
                                  : "The same input gives two results. It keeps something between "
                                    "calls, or it reads memory that was never set.");
      return true;
    }
    return false;
  }

  void explain_fault(const std::optional<Record>& closer) {
    Record& record = smallest_.record;
    if (closer) {
      if (closer->kind == Record::Kind::recursion) record.kind = closer->kind;
      const std::string& message = closer->fault.message;
      record.fault = {message.empty() ? record.fault.message : message, closer->fault.place,
                      closer->fault.code};
    }
    found_.mistakes.push_back(finding_for(record));

    if (all_of(of_size(trials_, n_), is_right_or_complex))
      found_.computes.sentences = {"It is right on real input, and cannot take complex input."};
  }

  void explain_overflow(const Fault& fault) {
    found_.computes.sentences = {
        say("Its arithmetic goes wrong#: #.", place_words(fault), fault.message)};
    blame(MistakeId::overflow,
          say("A product of two residues needs a type of twice their width, such as `long long`."));
  }

  bool find_unreduced() {
    const auto is_congruent = [](const Trial& trial) { return trial.gave(trial.right); };
    if (smallest_.record.unreduced.empty() || !all_of(of_size(trials_, n_), is_congruent))
      return false;
    found_.computes.sentences = {
        say("Its values are right mod #, but are not all from 0 to #: it gives #.",
            brief_.root.modulus, brief_.root.modulus - 1, smallest_.record.unreduced)};
    blame(MistakeId::unreduced, say("Reduce every sum and difference. In C, `%` leaves a negative "
                                    "number negative, so add the prime first."));
    return true;
  }

  [[nodiscard]] Trials trials_in(const Batch& batch) const {
    return trials_of(batch, subject_.run(way_, batch), brief_);
  }

  [[nodiscard]] bool is_possible(MistakeId id) const {
    return id != MistakeId::loop_bound || subject_.has_loop;
  }

  /// Whether a cause that the smallest size points to shows at a larger one too. The halves are
  /// wrong there, so a fault of the combine step can be seen only by its symptoms.
  [[nodiscard]] bool is_borne_out(MistakeId id, std::size_t n) const {
    const Trials larger = of_size(trials_, n);
    const auto is_whole = [&](const Trial& trial) { return trial.given().size() == n; };
    if (brief_.is_product() || larger.empty() || !all_of(larger, is_whole))
      return n_ > 2 || brief_.is_product();
    if (id == MistakeId::twiddle) {
      // Whatever the twiddles, an even input reaches both halves alike, and an odd one oppositely.
      return all_of(of_kind(larger, Call::Kind::unit), [&](const Trial& trial) {
        Vector turned(trial.given());
        std::rotate(turned.begin(), turned.begin() + static_cast<std::ptrdiff_t>(n / 2),
                    turned.end());
        return trial.gave_roughly(
            scaled(turned, brief_.number(trial.call.index % 2 == 0 ? 1 : -1)));
      });
    }
    if (id == MistakeId::loop_bound && n_ <= 2) return false;  // o − o gives a 0 too
    if (id == MistakeId::loop_bound &&
        any_of(of_kind(larger, Call::Kind::seeded)[0].given(), std::mem_fn(&Value::is_zero)))
      return true;
    return any_of(recover_transform(brief_, larger).causes,
                  [&](const Finding& cause) { return cause.id == id; });
  }

  /// Two mistakes may give the same results, each with its own sign: a reversed input is one that
  /// is shifted by one place and turned the other way.
  void note_other_reading(const Known& known) {
    if (brief_.names_sign || brief_.is_product() || found_.faulty_line()) return;
    const Brief other = brief_.with_other_sign();
    Trials trials = trials_;
    for (Trial& trial : trials) trial.right = right_result(other, trial.call);
    const std::optional<Known> second = known_mistake(other, trials, n_);
    if (second && second->id != known.id && second->id != MistakeId::sign)
      found_.notes.push_back(
          say("If it is meant to have the other sign, the mistake is another: # #",
              say(second->effect), say(second->advice)));
  }

  /// Only its steps can tell that from an exchange of the halves at every level.
  [[nodiscard]] bool trace_shows_reversal() const {
    if (!found_.trace || !found_.trace->parting) return false;
    const std::optional<TracedStep>& step = found_.trace->parting->own;
    const std::vector<Complex>& input = found_.trace->a.values;
    return step && step->value && step->value->values == std::vector(input.rbegin(), input.rend());
  }

  void find_formula() {
    const Trials own = of_size(trials_, n_);
    Description& computes = found_.computes =
        brief_.is_product() ? recover_product(brief_, own, trials_in(pairs_batch(brief_, n_)))
                            : recover_transform(brief_, own);
    std::erase_if(computes.causes, [&](const Finding& cause) {
      return !is_possible(cause.id) || !is_borne_out(cause.id, 2 * n_) ||
             !is_borne_out(cause.id, 4 * n_);
    });
    Trials up_to_next_two = trials_;
    std::erase_if(up_to_next_two, [&](const Trial& trial) { return trial.call.size > 4 * n_; });
    std::optional<Known> known = known_mistake(brief_, trials_, n_);
    if (!known) known = known_mistake(brief_, up_to_next_two, n_);
    if (known && known->id == MistakeId::halves_swapped && trace_shows_reversal()) {
      known = Known{MistakeId::reordered,
                    "It transforms its input in reverse order.",
                    "Entry 0 comes first: a list of coefficients starts with the lowest power.",
                    {}};
    }
    if (known && is_possible(known->id)) {
      if (computes.empty()) computes.sentences = {say(known->effect)};
      note_other_reading(*known);
      return blame(known->id, say("# #", say(known->effect), say(known->advice)));
    }
    found_.mistakes.insert(found_.mistakes.end(), computes.causes.begin(), computes.causes.end());
    const std::size_t length = smallest_.given().size();
    if (brief_.is_product()
            ? length < smallest_.right.size() && own[0].given().size() < own[0].right.size()
            : length != n_)
      blame(MistakeId::length, say("It gives # where there should be #.", counted(length, "value"),
                                   smallest_.right.size()));
    if (!smallest_.gave_numbers()) {
      found_.notes.emplace_back(
          "A nan or an inf comes from dividing by zero, or from memory that was never set.");
    } else if (computes.empty() && found_.mistakes.empty()) {
      found_.notes.emplace_back(
          "No formula fits: its results on unit vectors do not add up to those on other inputs. "
          "Look for rounding, an overflow, an absolute value, a test on the values, or two names "
          "for one list.");
    }
  }

  Examination& found_;
  TestSubject& subject_;
  std::size_t way_;
  const Trials& trials_;
  const Brief& brief_;
  Trial& smallest_;
  std::size_t n_;
  Numerals numerals_;
};

}  // namespace

Phrase words_for(const Record& record) {
  const Fault& fault = record.fault;
  switch (record.kind) {
    case Record::Kind::odd: return say("gives #", fault.message);
    case Record::Kind::loop:
      return say("does not come to an end#",
                 fault.place.empty() ? Phrase() : ", and was stopped" + place_words(fault));
    case Record::Kind::recursion: return say("calls itself without end#", place_words(fault));
    default: return say("crashes#: #", place_words(fault), fault.message);
  }
}

void find_cause(Examination& examination, TestSubject& subject, std::size_t way,
                const Trials& trials) {
  CauseFinder(examination, subject, way, trials).find();
}

}  // namespace fftrace::program
