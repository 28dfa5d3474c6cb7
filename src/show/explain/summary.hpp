#pragma once

#include "show/explain/explanation.hpp"
#include "show/explain/writer.hpp"

// What stands above and below the steps.
namespace fftrace {

/// "FFT of A(x) = 18x − 15x² + 3x³". An input of more than `longest` entries is cut short.
Phrase title_of(const Task& task, std::size_t longest = 16);

/// The size, the root, the scaling and the arithmetic.
Phrase conventions_of(const Task& task);

/// The same without the value of the root, for a reader who is to find it, and perhaps the size.
Phrase general_conventions_of(const Task& task, bool with_size);

/// The result in the task's own words, such as the product as a polynomial; empty if the bare
/// vector says it all.
std::vector<Phrase> statements_of(const Trace& trace);

/// The result as a vector with its name: "y = (6, 15 + 15i, −36, 15 − 15i)".
Phrase named_result(const Trace& trace);

/// The operations counted, beside those of the slow way; empty if there were none to count.
Phrase cost_of(const Trace& trace);

/// Whether the answer is something other than the result vector itself.
inline bool has_own_answer(const Task& task) {
  return task.is_application() && task.operation != Operation::smooth &&
         task.operation != Operation::filter;
}

/// The result and its cost, to end a view with.
std::vector<Block> conclusion_of(const Trace& trace);

}  // namespace fftrace
