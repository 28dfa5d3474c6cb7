#pragma once

#include "read/text/tokens.hpp"

// Which text may stand beside a value without being read. docs/input.md lists the forms. All else
// that touches a value is unread, and stops a verdict.
namespace fftrace {

/// Whether a word says that values are not the answer as they stand: "conjugate", "not", "twice".
bool denies_value(const Token& word);
/// The same, or whether it may say so where it touches them: "divided", "shifted", "except".
bool may_change_value(const Token& word);
/// "Highest power first" or "reversed". Bit reversal is left out: the FFT has such an order.
bool reorders(Tokens words);

/// A sheet is full of sentences, and one with no word of change in it is taken to be harmless.
/// Beside an answer that stands alone, every word must be known.
enum class Surroundings { prose, none };

/// What stands before "=" or ":". "X[k]" and "final answer" are harmless; "X/4" and "conj(X)" not.
bool is_harmless_label(Tokens label);
/// The words that lead up to a value: "so we get", but not "the negative of".
bool is_harmless_lead(Tokens words);
/// The words that follow one: "since ω = i" and "(checked)", but not "reversed".
bool is_harmless_remark(Tokens words, Surroundings surroundings);

}  // namespace fftrace
