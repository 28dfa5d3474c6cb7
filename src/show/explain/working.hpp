#pragma once

#include "show/explain/explanation.hpp"
#include "show/explain/selection.hpp"
#include "show/explain/writer.hpp"

// The written working of each kind of step.
namespace fftrace {

/// The equations of a butterfly or a sum, with its numbers put in.
std::vector<Phrase> equations_of(const Writer& write, const Step& step);

/// The general formula behind that butterfly or sum.
Phrase rule_of(const Writer& write, const Step& step);

/// "FFT(0, −15)", for the step that begins a call.
Phrase call_of(const Writer& write, const Step& step);

/// The lines for a moment inside a transform.
std::vector<Line> lines_of(const Writer& write, const Trace& trace, Moment moment);

/// The working for a step outside the transforms, such as padding or a row operation.
std::vector<Block> blocks_of(const Writer& write, const Step& step);

}  // namespace fftrace
