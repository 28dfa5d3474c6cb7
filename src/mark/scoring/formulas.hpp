#pragma once

#include "mark/scoring/scheme.hpp"

namespace fftrace {

/// The field whose formula one of a statement's labels holds, such as x[−n] or Σ|X[k]|²; or null.
const Field* field_by_formula(const Scheme& scheme, const Statement& statement,
                              std::string_view label);

}  // namespace fftrace
