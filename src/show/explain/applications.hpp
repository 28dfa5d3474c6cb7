#pragma once

#include "show/explain/explanation.hpp"
#include "show/explain/writer.hpp"

// The applications in their own words.
namespace fftrace {

Phrase application_title(const Writer& write, std::size_t longest);

/// How the problem becomes a convolution or a transform.
Phrase application_method(const Trace& trace);

/// The answer, in a sentence or a few.
std::vector<Phrase> application_statements(const Trace& trace);

/// The answer in full: with the scores, the alignment or the peaks.
std::vector<Block> application_answer(const Trace& trace);

/// "26 Hz", or "0.0254 cycles per sample".
Phrase frequency_text(const Task& task, double frequency);

}  // namespace fftrace
