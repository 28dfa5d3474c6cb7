#pragma once

#include "show/explain/story.hpp"

// What stands above and below the steps.
namespace fftrace {

/// An eighth root as (1 + i)/√2, or as √2/2 + (√2/2)i.
enum class RootForm { quotient, sum };

/// "ω = e^(2πi/4) = i"; or mod a prime, "ω = 9".
Phrase root_definition(const Writer& write, RootForm form = RootForm::quotient);

/// The size, the root, the scaling and the arithmetic.
Phrase conventions_of(const Trace& trace, const Story& story, RootForm form = RootForm::quotient);

/// The same without the value of the root, for a reader who is to find it, and perhaps the size.
Phrase general_conventions_of(const Trace& trace, const Story& story, bool with_size);

/// Whether its entries are short enough to be listed side by side.
bool fits_one_line(const Values& result);
/// The result as a vector with its name: "y = (6, 15 + 15i, −36, 15 − 15i)".
Phrase named_result(const Trace& trace, const Story& story);

/// "4 multiplications and 8 additions."
Phrase cost_of(const Counts& counts);
/// The same, beside the multiplications and additions that a slow way takes.
Phrase cost_beside(const Counts& counts, const Phrase& slow_way, const Counts& slow);
/// Beside Horner's rule at each root.
Phrase cost_of_transform(const Trace& trace);

enum class ResultForm { shortest, table };

/// The result and its cost, to end a view with.
std::vector<Block> conclusion_of(const Trace& trace, const Story& story,
                                 ResultForm form = ResultForm::shortest);

}  // namespace fftrace
