#pragma once

#include <optional>

#include "read/maths/operand.hpp"
#include "read/text/tokens.hpp"

namespace fftrace {

/// What stands after the last "=" of "y₁ = −15 + 21 = 6".
struct LabelledPart {
  Tokens value;
  std::optional<std::int64_t> index = {};  ///< Its place in the list, if its label gives one.
};

/// Whether "=", ":" or the like stands outside all brackets.
bool has_labels(Tokens tokens);

/// A list with one name has one part. With a label or working at each entry it has a part for each,
/// and either all of them have an index or none has. A label that is more than a name is noted.
std::vector<LabelledPart> labelled_parts(Tokens tokens, Source& source, const Context& context);

}  // namespace fftrace
