#pragma once

#include <string>
#include <vector>

#include "core/number/phrase.hpp"
#include "core/trace/flow.hpp"

namespace fftrace {

/// Something about a trace that a worksheet can ask for.
struct Field {
  std::string label;
  Phrase meaning;
  Values expected;
  Cells cells;  ///< Empty for what does not flow, such as the size.
  double points = 1;
  bool is_usual = false;  ///< Asked unless the exercise says otherwise.

  bool was_usual = false;      ///< In release 1.0, whose files may count it among their points.
  bool only_arranges = false;  ///< Its entries are those of the input, or padding.

  [[nodiscard]] bool is_one_number() const { return label == "size" || label == "root"; }
};

/// Every field of the trace, each after those that it is computed from.
std::vector<Field> fields_of(const Trace& trace, const Flow& flow);

/// The field with this label, in any case and spacing, or null.
const Field* find_field(const std::vector<Field>& fields, std::string_view label);

}  // namespace fftrace
