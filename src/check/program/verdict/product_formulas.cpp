#include "check/program/verdict/formulas.hpp"

namespace fftrace::program {
namespace {

Vector padded(Vector values, std::size_t length, const Brief& brief) {
  values.resize(length, brief.number(0));
  return values;
}

/// Has a column for each of these pairs of unit vectors.
LinearView view_on(const Trials& pairs, std::size_t length, const Brief& brief,
                   const Numerals& numerals) {
  const Value unit = brief.number(large_unit * large_unit).inverse();
  const auto entry = [&](const Vector& values, std::size_t k) {
    return k < values.size() ? values[k] * unit : brief.number(0);
  };
  LinearView view;
  view.outputs = numerals.all_indexed("c", length);
  view.yours = matrix_of(length, pairs.size(),
                         [&](std::size_t k, std::size_t j) { return entry(pairs[j].given(), k); });
  view.right = matrix_of(length, pairs.size(),
                         [&](std::size_t k, std::size_t j) { return entry(pairs[j].right, k); });
  view.outputs_in = [&brief, length](const Trial& trial) {
    return padded(trial.given(), length, brief);
  };
  return view;
}

/// Each coefficient as a sum of the products aⱼbₖ.
LinearView by_terms(const Trials& pairs, std::size_t length, const Brief& brief,
                    const Numerals& numerals) {
  LinearView view = view_on(pairs, length, brief, numerals);
  view.legend = say("$a$ and $b$ are the factors, and $c$ is their product");
  for (const Trial& pair : pairs)
    view.inputs.push_back(numerals.indexed("a", pair.call.index) +
                          numerals.indexed("b", pair.call.index_b));
  view.inputs_in = [](const Trial& trial) {
    Vector products;
    for (const Value& a : trial.call.a) {
      for (const Value& b : trial.call.b) products.push_back(a * b);
    }
    return products;
  };
  return view;
}

/// The same, with terms in aⱼ or bₖ alone: what is left where some values were not multiplied.
LinearView with_lone_terms(LinearView view, const Trials& one_sided, const Brief& brief,
                           const Numerals& numerals) {
  const std::size_t n = one_sided.size() / 2;
  const LinearView lone = view_on(one_sided, view.outputs.size(), brief, numerals);
  for (std::size_t k = 0; k < lone.yours.size(); ++k) {
    // Each pair had these terms in it too, and was divided by `large_unit` once too often for them.
    for (std::size_t pair = 0; pair < n * n; ++pair) {
      const Value share =
          (lone.yours[k][pair / n] + lone.yours[k][n + pair % n]) / brief.number(large_unit);
      view.yours[k][pair] = view.yours[k][pair] - share;
    }
    view.yours[k].insert(view.yours[k].end(), lone.yours[k].begin(), lone.yours[k].end());
    view.right[k].resize(view.yours[k].size(), brief.number(0));
  }
  for (std::size_t j = 0; j < 2 * n; ++j)
    view.inputs.push_back(numerals.indexed(j < n ? "a" : "b", j % n));
  view.inputs_in = [products_in = view.inputs_in](const Trial& trial) {
    Vector terms = products_in(trial);
    for (const Vector& factor : {trial.call.a, trial.call.b})
      terms.insert(terms.end(), factor.begin(), factor.end());
    return terms;
  };
  return view;
}

/// Each as a sum of the right ones, which one pair for each power of x shows.
LinearView by_right_product(Trials pairs, std::size_t length, const Brief& brief,
                            const Numerals& numerals) {
  std::erase_if(pairs, [](const Trial& pair) {
    return pair.call.index_b > 0 && pair.call.index + 1 < pair.call.size;
  });
  LinearView view = view_on(pairs, length, brief, numerals);
  view.legend = say("$C$ is the right product");
  view.inputs = numerals.all_indexed("C", pairs.size());
  view.inputs_in = [](const Trial& trial) { return trial.right; };
  return view;
}

}  // namespace

Description recover_product(const Brief& brief, const Trials& trials,
                            const Trials& from_pairs_batch) {
  const std::size_t n = trials.at(0).call.size;
  const Trials pairs = of_kind(from_pairs_batch, Call::Kind::large_unit);
  const Trials one_sided = of_kind(from_pairs_batch, Call::Kind::one_sided);
  const Trials fresh = of_kind(trials, Call::Kind::seeded);
  std::size_t length = 2 * n - 1;
  for (const Trials* some : {&trials, &pairs}) {
    if (some->empty() || !all_of(*some, std::mem_fn(&Trial::gave_numbers))) return {};
    for (const Trial& trial : *some) length = std::max(length, trial.given().size());
  }
  if (pairs.back().call.index_b != n - 1 || pairs.back().call.index != n - 1 || length > 8 * n)
    return {};

  const Numerals numerals(brief, n);
  std::vector<LinearView> candidates;
  if (n > 2) candidates.push_back(by_right_product(pairs, length, brief, numerals));
  if (n <= largest_with_all_pairs) candidates.push_back(by_terms(pairs, length, brief, numerals));
  if (one_sided.size() == 2 * n && all_of(one_sided, std::mem_fn(&Trial::gave_numbers)))
    candidates.push_back(with_lone_terms(candidates.back(), one_sided, brief, numerals));
  const bool is_whole =
      all_of(fresh, [](const Trial& trial) { return Values(trial.given()).is_whole(); });
  for (const bool is_rounded : {false, true}) {
    for (LinearView view : candidates) {
      view.rounding = is_rounded && is_whole ? 1 : 0;
      const Formulas formulas(std::move(view), numerals);
      if (formulas.wrong_rows().empty() || !formulas.foretell(fresh)) continue;
      Description description;
      if (fresh[0].given().size() < 2 * n - 1) {
        description.sentences.push_back(
            say("It gives # where there should be #; one that is missing counts as 0.",
                counted(fresh[0].given().size(), "coefficient"), 2 * n - 1));
      }
      if (is_rounded)
        description.sentences.emplace_back("These values are then rounded to whole numbers.");
      constexpr std::size_t longest_sum = 8;
      if (formulas.terms() <= longest_sum) {
        formulas.add_to(description);
      } else {
        formulas.add_coefficients_to(description);
      }
      return description;
    }
  }
  return {};
}

}  // namespace fftrace::program
