#include "read/markup/prose.hpp"

#include "core/base/text.hpp"
#include "read/markup/latex_formula.hpp"

namespace fftrace {
namespace {

/// The first from `start` on that has no backslash before it.
std::size_t next_dollar(std::string_view text, std::size_t start) {
  std::size_t at = text.find('$', start);
  while (at != std::string_view::npos && at > 0 && text[at - 1] == '\\')
    at = text.find('$', at + 1);
  return at;
}

/// The formula that `text` starts with, between "$" or "$$"; empty if nothing closes it. The
/// second sign of "$5 or $6", or of "$5 for $x$", closes nothing.
std::string_view formula_opening(std::string_view text) {
  const std::string_view fence = text.starts_with("$$") ? "$$" : "$";
  const std::size_t close = next_dollar(text, fence.size());
  if (close == std::string_view::npos || !text.substr(close).starts_with(fence)) return {};
  const std::size_t end = close + fence.size();
  const bool is_price =
      (end < text.size() && is_digit(text[end])) || (is_digit(text[1]) && text[close - 1] == ' ');
  return is_price ? std::string_view() : text.substr(0, end);
}

Phrase read_prose(std::string_view text, std::vector<std::string>& left_as_text) {
  Phrase prose;
  for (std::size_t at = next_dollar(text, 0); at != std::string_view::npos;
       at = next_dollar(text, 0)) {
    prose += replaced(text.substr(0, at), "\\$", "$");
    const std::string_view fenced = formula_opening(text.substr(at));
    text.remove_prefix(at + std::max<std::size_t>(fenced.size(), 1));
    const std::size_t fence = fenced.starts_with("$$") ? 2 : 1;
    if (fenced.empty()) {
      prose += "$";
    } else if (const auto formula = read_formula(fenced.substr(fence, fenced.size() - 2 * fence))) {
      prose += *formula;
    } else {
      prose += left_as_text.emplace_back(fenced);
    }
  }
  return prose + replaced(text, "\\$", "$");
}

}  // namespace

Phrase read_prose(std::string_view text) {
  std::vector<std::string> unused;
  return read_prose(text, unused);
}

std::vector<std::string> formulas_left_as_text(std::string_view text) {
  std::vector<std::string> formulas;
  read_prose(text, formulas);
  return formulas;
}

std::string as_prose(std::string_view plain) { return replaced(plain, "$", "\\$"); }

}  // namespace fftrace
