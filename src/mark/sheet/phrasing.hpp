#pragma once

#include <string>
#include <string_view>

// What the words round a value on a sheet say of it.
namespace fftrace {

/// Without the punctuation at its ends.
std::string as_label(std::string_view words);
/// "X[0]" for "X[0] comes to".
std::string without_verb(const std::string& lead);

/// Whether the last word is one of these, which are parted by spaces.
bool ends_with_word(std::string_view text, std::string_view words);
/// One that a value may follow, such as "is" or "gives".
bool ends_with_verb(std::string_view text);
bool speaks_of_a_check(std::string_view words);
/// "All the others are 0", or "zero elsewhere".
bool says_rest_is_zero(std::string_view line);

/// What the words between two values say of the second.
enum class Mood {
  none,         ///< Nothing, or only what it is.
  doubt,        ///< "Not sure which is correct": it is a second answer.
  correction,   ///< "Oops, that should be": it takes the first one's place.
  supposition,  ///< "With the other sign one would get": it is no answer.
  unknown,      ///< A sentence that is none of those, and may be any of them.
};
Mood mood_of(std::string_view words);

// Each of these makes the value beside it unread.

/// The label "conj(X)" or "Wrong".
bool denies_being_answer(std::string_view label);
/// "minus" or "the reverse of". Only after "=" are all such words meant for the value; elsewhere
/// they may be its name.
bool changes_what_follows(std::string_view lead, bool is_after_equals);
/// Whether, in words that end in a function, its argument is not merely on show, as it is in FFT(0,
/// −15).
bool changes_its_argument(std::string_view words);

}  // namespace fftrace
