#pragma once

#include "mark/scoring/scheme.hpp"

namespace fftrace {

/// The fields that one of a statement's labels may mean, where `suggested` are those that its words
/// and its letter name. A formula such as x[−n] or Σ|X[k]|² says more than either.
std::vector<std::string> named_with_formulas(const Scheme& scheme, const Statement& statement,
                                             std::string_view label,
                                             std::vector<std::string> suggested);

}  // namespace fftrace
