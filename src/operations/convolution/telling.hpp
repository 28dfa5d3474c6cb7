#pragma once

#include "operations/convolution/factors.hpp"

// The words, pictures and worksheet fields of a product, for every operation that convolves.
namespace fftrace {

/// The sections, the pseudocode and the cost of a product, and the name of its result.
Story product_story(const Trace& trace, Factors factors, Phrase title);
/// The same for an application, in which the product is only a means.
Story application_story(const Trace& trace, Factors factors, Phrase title, Phrase approach);

/// "Product (x + 1)(x + 2)"
Phrase polynomial_product_title(const Writer& write);

/// "C(x) = 2 + 3x + x²", unless it is too long to write out.
void state_polynomial(Story& story, const Trace& trace, Part part);

/// The pipeline, where there are steps to draw it from.
Pictures product_pictures(const Trace& trace);
/// The same, with the product below it as a polynomial.
Pictures polynomial_product_pictures(const Trace& trace);

/// The padded factors, their values, the pointwise products and the unscaled inverse.
void add_product_fields(FieldList& fields, Asked asked);
/// Those on request, and the whole convolution.
void add_application_fields(FieldList& fields, Phrase convolution = "the full convolution");
/// The result, under the names that a product goes by.
Field& add_product_result(FieldList& fields, Phrase meaning);

Marking product_marking(Factors factors);

}  // namespace fftrace
