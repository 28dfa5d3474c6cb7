#include "teach/lesson/respelling.hpp"

#include "core/base/text.hpp"

namespace fftrace::lesson {
namespace {

/// The first that fits is taken. One that ends in "[" puts the subscript in brackets.
using Respellings = std::vector<std::pair<std::string_view, std::string_view>>;

Respellings respellings_for(Notation notation) {
  switch (notation) {
    case Notation::clrs:
      return {{"A_e", "A^{[0]}"}, {"A_o", "A^{[1]}"}, {"e", "y^{[0]}"},
              {"o", "y^{[1]}"},   {"ω", "ω_n"},       {"log", "log"}};
    case Notation::indexed:
      return {{"A_e", "p_0"}, {"A_o", "p_1"}, {"A", "p"},  {"B", "q"},
              {"C", "r"},     {"n", "N"},     {"ω", "ω_N"}};
    case Notation::dsp:
      return {{"A_e", "A_e"}, {"A_o", "A_o"}, {"log", "log"}, {"a_", "x["},
              {"y_", "X["},   {"e_", "E["},   {"o_", "O["},   {"a", "x"},
              {"y", "X"},     {"e", "E"},     {"o", "O"},     {"x", "z"},
              {"n", "N"},     {"j", "n"},     {"i", "j"},     {"ω", "W_N"}};
    case Notation::even_odd: break;
  }
  return {};
}

/// One character, or what stands between braces.
std::string_view take_subscript(std::string_view& rest) {
  const bool is_group = rest.starts_with('{');
  const std::size_t length = is_group ? rest.find('}') + 1 : 1;
  const std::string_view subscript = is_group ? rest.substr(1, length - 2) : rest.substr(0, 1);
  rest.remove_prefix(length);
  return subscript;
}

std::string respelt_formula(std::string_view rest, const Respellings& respellings) {
  std::string formula;
  while (!rest.empty()) {
    const auto found = std::find_if(respellings.begin(), respellings.end(),
                                    [&](const auto& one) { return rest.starts_with(one.first); });
    if (found == respellings.end()) {
      formula += rest.front();
      rest.remove_prefix(1);
      continue;
    }
    formula += found->second;
    rest.remove_prefix(found->first.size());
    if (found->second.ends_with('['))
      formula += respelt_formula(take_subscript(rest), respellings) + "]";
  }
  return formula;
}

}  // namespace

std::string in_notation(std::string_view pattern, Notation notation) {
  const Respellings respellings = respellings_for(notation);
  std::vector<std::string> pieces;
  for (const std::string_view piece : split(pattern, '$')) {
    const bool is_formula = pieces.size() % 2 == 1;
    pieces.push_back(is_formula ? respelt_formula(piece, respellings) : std::string(piece));
  }
  return joined(pieces, "$");
}

}  // namespace fftrace::lesson
