#include "check/program/verdict/survey.hpp"

#include "check/program/run/driven.hpp"
#include "check/program/source/hints.hpp"

namespace fftrace::program {
namespace {

using Role = Tested::Role;

/// A function may ask for its input's length, and still have tables for only one.
std::optional<Examination> at_named_size(const Candidate& candidate, Brief brief,
                                         const SubjectMaker& subject_for) {
  if (brief.size != 0 || brief.is_product()) return std::nullopt;
  brief.size = size_named_in(*candidate.source, candidate.function);
  if (brief.size == 0) brief.size = size_named_in(*candidate.source);
  if (brief.size < 8 || brief.size > brief.largest) return std::nullopt;
  try {
    Examination examination = examine(*subject_for(candidate, brief), brief);
    if (examination.is_correct()) return examination;
  } catch (const Error&) {  // the first verdict stands
  }
  return std::nullopt;
}

Tested tested(const Candidate& candidate, const Brief& asked, const SubjectMaker& subject_for) {
  Tested one{candidate};
  try {
    const Brief brief = brief_for(candidate, asked);
    one.examination = examine(*subject_for(candidate, brief), brief);
    const bool fails_early = !one.is_right() && one.examination->smallest->call.size <= 4;
    if (auto fixed = fails_early ? at_named_size(candidate, brief, subject_for) : std::nullopt)
      one.examination = std::move(fixed);
  } catch (const FieldError& error) {
    one.refusal = error;
  } catch (const Error& error) {
    one.refusal = FieldError("", error);
  }
  return one;
}

/// A function with no telling name is only worth running where no neighbour has settled the matter.
bool is_settled(const Candidate& candidate, const std::vector<Tested>& earlier) {
  return candidate.claim == Claim::shape && any_of(earlier, [&](const Tested& one) {
           return one.candidate.claim > Claim::shape &&
                  ((one.examination && one.candidate.calls(candidate)) ||
                   (one.is_right() && candidate.calls(one.candidate)));
         });
}

/// It gives n values that depend linearly on its input, as a spectrum's magnitudes do not.
bool acts_like_transform(const Tested& one) {
  if (!one.examination) return false;
  const Examination& examination = *one.examination;
  if (examination.is_correct() || examination.trace_finds_mend()) return true;
  const Trial& failure = *examination.smallest;
  if (failure.record.has_values() && failure.given().size() != failure.right.size()) return false;
  return failure.call.size > 2 ||
         (one.candidate.claim > Claim::shape && !examination.computes.formulas.empty());
}

/// Up to size 4 it needed nothing of a caller, such as an input in bit-reversed order.
bool is_whole_transform(const Tested& one) {
  if (!one.examination || one.is_right()) return false;
  const Trial& failure = *one.examination->smallest;
  return one.examination->brief.size == 0 && failure.call.size > 4 &&
         failure.given().size() == failure.right.size();
}

Role role_of(const Tested& one, const std::vector<Tested>& all, Goal goal) {
  const Candidate& own = one.candidate;
  if (own.goal != goal) return Role::other;
  if (one.is_right()) return Role::transform;
  bool is_outdone = false;
  bool stands_alone = true;
  for (const Tested& other : all) {
    if (&other == &one || other.candidate.goal != goal) continue;
    const Claim claim = other.candidate.claim;
    if (other.candidate.calls(own) && !is_whole_transform(one) &&
        (other.is_right() || claim > own.claim ||
         (claim == own.claim && acts_like_transform(other))))
      return Role::helper;
    if (own.calls(other.candidate) && claim > own.claim && other.examination) return Role::other;
    stands_alone = stands_alone && !own.calls(other.candidate) && !other.candidate.calls(own);
    is_outdone = is_outdone || claim > own.claim ||
                 (claim == own.claim && (own.calls(other.candidate) ||
                                         (claim == Claim::shape && acts_like_transform(other))));
  }
  const bool is_named_one = stands_alone && own.claim >= Claim::close && one.examination &&
                            own.source->reaches(*own.function, "exp cos pi PI M_PI");
  const bool is_unproven = is_outdone && !is_named_one && !acts_like_transform(one);
  return is_unproven ? Role::other : Role::transform;
}

/// A wrong one; or else one that could not be tested; or else the best of the right ones.
std::size_t decisive_among(const std::vector<Tested>& all) {
  const auto rank = [](const Tested& one) {
    return std::tuple(one.role, one.is_right(), !one.examination,
                      one.examination && !one.examination->shortcut.empty() &&
                          one.candidate.claim < Claim::exact);
  };
  const auto first = std::min_element(
      all.begin(), all.end(), [&](const Tested& a, const Tested& b) { return rank(a) < rank(b); });
  return static_cast<std::size_t>(first - all.begin());
}

}  // namespace

Survey survey(const std::vector<Candidate>& candidates, const Brief& brief,
              const SubjectMaker& subject_for) {
  std::vector<Tested> all;
  for (const Candidate& candidate : candidates) {
    if (!is_settled(candidate, all)) all.push_back(tested(candidate, brief, subject_for));
  }
  for (Tested& one : all) one.role = role_of(one, all, brief.calling.goal);
  const std::size_t decisive = decisive_among(all);
  Tested& chosen = all.at(decisive);
  // With no name to go by, a function that fails at once may be no transform at all.
  if (chosen.candidate.claim == Claim::shape && chosen.examination &&
      !acts_like_transform(chosen) && all.size() > 1) {
    chosen.examination.reset();
    chosen.refusal = FieldError(
        "function", Error("none of its functions acts like a transform; name one with --function"));
  }
  return {std::move(all), decisive};
}

const Examination& Survey::verdict() const {
  const Tested& chosen = functions.at(decisive);
  if (chosen.examination) return *chosen.examination;
  std::vector<std::string> others;
  for (const Tested& one : functions) {
    if (one.examination && one.role == Role::transform)
      others.push_back(one.candidate.function->signature() + " is " + outcome_words(one));
  }
  if (others.empty()) throw FieldError(*chosen.refusal);
  refuse_at(chosen.refusal->field(), "{}, but {} was not tested: {}", listed(others),
            chosen.candidate.function->signature(), chosen.refusal->what());
}

std::string outcome_words(const Tested& tested) {
  if (tested.is_right()) return "right";
  if (tested.role == Role::helper) return "not judged alone: another function calls it";
  if (!tested.examination) return fmt::format("not tested: {}", tested.refusal->what());
  const Examination& examination = *tested.examination;
  if (tested.role == Role::other && tested.candidate.goal != Goal::ifft)
    return "not judged: it does not act like a transform";
  const std::optional<CodePlace> place = examination.faulty_line();
  return fmt::format("wrong at size {}{}", examination.smallest->call.size,
                     place ? ", in " + place->words() : "");
}

bool wants_adapter(const Error& refusal) {
  const auto* at_field = dynamic_cast<const FieldError*>(&refusal);
  return at_field != nullptr && is_one_of(at_field->field(), {"adapter", "arguments", "function"});
}

}  // namespace fftrace::program
