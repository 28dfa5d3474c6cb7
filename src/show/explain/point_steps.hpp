#pragma once

#include "show/explain/explanation.hpp"
#include "show/explain/writer.hpp"

// The working at ordinary points: Horner's rule and the Vandermonde system.
namespace fftrace {

template <class Kind>
concept AtPoints = OneOf<Kind, step::Horner, step::Equation, step::Eliminate, step::Substitute>;

Outline point_lines(const Writer& write, const step::Horner& horner, Part part);
Outline point_lines(const Writer& write, const step::Equation& equation, Part part);
Outline point_lines(const Writer& write, const step::Eliminate& eliminate, Part part);
Outline point_lines(const Writer& write, const step::Substitute& substitute, Part part);

Phrase point_sentence(const Writer& write, const step::Horner& horner, Part part);
Phrase point_sentence(const Writer& write, const step::Equation& equation, Part part);
Phrase point_sentence(const Writer& write, const step::Eliminate& eliminate, Part part);
Phrase point_sentence(const Writer& write, const step::Substitute& substitute, Part part);

}  // namespace fftrace
