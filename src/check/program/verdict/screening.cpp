#include "check/program/verdict/screening.hpp"

#include "check/program/verdict/trials.hpp"

namespace fftrace::program {
namespace {

struct Screened {
  std::size_t way;
  Trials trials;               // in the convention that it keeps to
  std::size_t right_as_asked;  // and not only in that one
  std::optional<std::size_t> forward_way = {};

  [[nodiscard]] bool is_right() const { return all_of(trials, std::mem_fn(&Trial::is_right)); }

  /// Where no way is right, that which was meant at least runs and writes something.
  [[nodiscard]] std::array<std::size_t, 4> merit() const {
    std::array<std::size_t, 4> merit = {0, right_as_asked, 0, 0};
    for (const Trial& trial : trials) {
      merit[0] += trial.is_right ? 1 : 0;
      merit[2] += trial.given().size() >= trial.right.size() &&
                          trial.given().size() <= 2 * trial.call.size &&
                          (trial.given().size() == trial.right.size() || !trial.call.b.empty())
                      ? 1U
                      : 0U;
      merit[3] += largest_in(trial.given()) > 0 && !trial.gave(trial.call.a) ? 1U : 0U;
    }
    return merit;
  }

  [[nodiscard]] bool is_like(const Screened& other) const {
    return std::equal(trials.begin(), trials.end(), other.trials.begin(), other.trials.end(),
                      [](const Trial& a, const Trial& b) {
                        return a.record.kind == b.record.kind &&
                               is_near(a.given(), b.given(), 1e-6);
                      });
  }

  /// Its first call is on (1, 0), whose sum is 1.
  [[nodiscard]] bool is_scaled() const {
    const Trial& first = trials.at(0);
    return !first.given().empty() && !is_near(first.given()[0], first.call.a[0], 0.01);
  }
};

Screened screen(TestSubject& subject, std::size_t way, const Brief& brief) {
  const Batch batch = screening_batch(brief);
  const Records records = subject.run(way, batch);
  const Trials as_asked = trials_of(batch, records, brief);
  return {way, trials_of(batch, records, as_practised(brief, batch, records)),
          static_cast<std::size_t>(
              std::count_if(as_asked.begin(), as_asked.end(), std::mem_fn(&Trial::is_right)))};
}

/// A flag is set by what it means, and not by which setting passes: or else a right forward
/// transform would pass for a wrong inverse, in another convention.
Screened screen_with_flag(TestSubject& subject, std::size_t first, const Brief& brief) {
  const Screened zero = screen(subject, first, brief);
  const Screened one = screen(subject, first + 1, brief);
  const Screened minus_one = screen(subject, first + 2, brief);
  const Sense sense = subject.ways[first].sense;
  const bool is_truth = one.is_like(minus_one);
  const bool has_zero = is_truth || (zero.is_like(minus_one) && sense == Sense::inverse);
  const Screened* forward = has_zero ? &zero : &one;
  const Screened* inverse = has_zero ? &one : &minus_one;
  const bool wants_inverse = brief.calling.goal == Goal::ifft;

  bool is_other_way_round = false;
  if (is_truth && sense != Sense::unknown) {
    is_other_way_round = sense == Sense::forward;
  } else if (forward->is_scaled() != inverse->is_scaled() && sense != Sense::forward) {
    is_other_way_round = forward->is_scaled() == (brief.norm == Norm::backward);
  } else if (sense == Sense::unknown) {
    is_other_way_round =
        wants_inverse ? forward->merit() > inverse->merit() : inverse->merit() > forward->merit();
  }
  if (is_other_way_round) std::swap(forward, inverse);
  if (!wants_inverse) return *forward;
  if (!subject.ways[first].is_inverse_by_flag) return *inverse;
  // It may want 2, or a word.
  if (sense != Sense::inverse && is_truth && zero.is_like(one) && zero.is_right())
    refuse_at("arguments", "{}", subject.if_guess_fails);
  Screened chosen = *inverse;
  chosen.forward_way = forward->way;
  return chosen;
}

std::optional<Brief> convention_of_forward(TestSubject& subject, std::size_t way, Brief brief) {
  brief.calling.goal = Goal::fft;
  brief.names_scale = false;
  const Batch batch = screening_batch(brief);
  try {
    const Records records = subject.run(way, batch);
    brief = as_practised(brief, batch, records);
    if (all_of(trials_of(batch, records, brief), std::mem_fn(&Trial::is_right))) return brief;
  } catch (const Error&) {  // it is not the function under test
  }
  return std::nullopt;
}

}  // namespace

Meant way_meant(TestSubject& subject, const Brief& brief) {
  const std::vector<Way>& ways = subject.ways;
  if (ways.size() == 1 && !ways.at(0).is_guess) return {0};
  std::optional<Screened> best;
  const bool has_forward = !ways.empty() && !ways.back().forward.empty();
  const std::size_t own_ways = has_forward ? ways.size() / 2 : ways.size();
  for (std::size_t k = 0; k < own_ways; k += ways[k].has_flag ? 3U : 1U) {
    const auto runs = [](const Trial& trial) { return trial.record.has_values(); };
    if (ways[k].is_real_by_trial && any_of(best->trials, runs)) break;
    Screened screened =
        ways[k].has_flag ? screen_with_flag(subject, k, brief) : screen(subject, k, brief);
    // Counting from 1 in a program that does not would shift its values, and so seem to do work.
    const bool is_in_earnest = ways[k].form != Form::from_one || screened.trials.at(0).is_right;
    const bool is_unproven = ways[k].is_real_by_trial && !screened.trials.at(0).is_right;
    if (!best || (is_in_earnest && !is_unproven && screened.merit() > best->merit()))
      best = std::move(screened);
    // An inverse may want ω or ω⁻¹, and only one of them gives the sign that was asked for.
    const bool may_be_bettered = ways[k].takes_root() && best->right_as_asked < best->trials.size();
    if (best->is_right() && !may_be_bettered) break;
  }
  if (!best || (ways.at(best->way).is_guess && !best->is_right()))
    refuse_at("arguments", "{}", subject.if_guess_fails);
  if (has_forward) best->forward_way = own_ways + best->way;
  // One that is passed its root has no sign of its own.
  if (!best->forward_way || brief.names_sign || ways[best->way].takes_root()) return {best->way};
  return {best->way, convention_of_forward(subject, *best->forward_way, brief)};
}

}  // namespace fftrace::program
