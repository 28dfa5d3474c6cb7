#include "core/base/error.hpp"

#include <algorithm>

#include "core/base/text.hpp"

namespace fftrace {

Error::Error(const std::string& cause, std::optional<Place> place)
    : std::runtime_error(cause), place_(std::move(place)) {}

std::string Error::describe() const {
  if (!place_) return what();
  const std::string margin = place_->line > 1 ? fmt::format("  line {}: ", place_->line) : "  ";
  return fmt::format("{}\n{}{}\n{}^", what(), margin, place_->excerpt,
                     std::string(margin.size() + place_->caret, ' '));
}

Place place_in(std::string_view text, std::size_t offset) {
  constexpr std::size_t reach = 50;  // characters shown on either side of the caret
  offset = std::min(offset, text.size());
  const std::string_view before = text.substr(0, offset);
  const std::size_t line_start = before.rfind('\n') + 1;
  const std::size_t line_end = std::min(text.find('\n', offset), text.size());

  std::u32string left = decode_utf8(before.substr(line_start));
  Place place;
  place.line = 1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n'));
  place.column = 1 + left.size();
  if (left.size() > reach) left = U"..." + left.substr(left.size() - reach);
  place.excerpt = printable(encode_utf8(left));
  place.caret = display_width(place.excerpt);
  place.excerpt += printable(shortened(text.substr(offset, line_end - offset), reach));
  return place;
}

Error within(std::string_view where, const Error& error) {
  return Error(fmt::format("{}: {}", where, error.what()), error.place());
}

}  // namespace fftrace
