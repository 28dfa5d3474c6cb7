#include "mark/scoring/formulas.hpp"

#include "check/answer/check.hpp"
#include "core/base/text.hpp"
#include "mark/sheet/characters.hpp"

namespace fftrace {
namespace {

/// Without what differs from one hand to another: "∑ₖ |X(k)|²" is "Σ|Xk|^2".
std::string formula_key(std::string_view text) {
  std::string key = without_typography(text);
  for (const std::string_view sum : {"∑", "\\sum"}) key = replaced(key, sum, "Σ");
  key = replaced(replaced(key, "\\angle", "∠"), "_k", "");
  std::erase_if(key, [](char c) { return holds(std::string_view(" ()[]{}_*$\\"), c); });
  return key;
}

}  // namespace

const Field* field_by_formula(const Scheme& scheme, const Statement& statement,
                              std::string_view label) {
  if (!statement.is_readable()) return nullptr;
  const Field* meant = nullptr;
  std::size_t longest = 0;
  for (const Field* field : scheme.asked()) {
    if (statement.is_one_number() != (field->expected.size() == 1)) continue;
    for (const std::string& formula : field->formulas) {
      const std::string key = formula_key(formula);
      if (key.size() <= longest || !contains(formula_key(label), key)) continue;
      longest = key.size();
      meant = field;
    }
  }
  // "x[−n] = (3, 4, −2, 1)" gives the sequence itself, and not its transform.
  return meant != nullptr && !is_rearrangement(statement.value(), scheme.task().inputs[0])
             ? meant
             : nullptr;
}

}  // namespace fftrace
