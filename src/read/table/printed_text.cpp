#include "read/table/printed_text.hpp"

#include <algorithm>
#include <array>

#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// A log's line may begin "03-14 10:22:41.507 D/FFT: " or "10:22:41.507 -> ".
std::string_view without_time_stamp(std::string_view line) {
  constexpr std::size_t longest_prefix = 100;
  std::string shape(line.substr(0, longest_prefix));
  std::replace_if(shape.begin(), shape.end(), is_digit, '0');
  const std::size_t time = shape.find("00:00:00");
  if (time == std::string::npos) return line;
  const std::size_t after_time = std::min(shape.find(' ', time), shape.size());
  const std::size_t tag_end = shape.find(": ", time);
  const bool has_tag = tag_end != std::string::npos &&
                       shape.find_first_of("=[,", after_time) > tag_end &&
                       is_letter(shape[tag_end - 1]);
  return line.substr(has_tag ? tag_end + 1 : after_time);
}

/// In the lexer's spelling, without Markdown's bullets and bold. Here "#" starts no comment, and
/// Microsoft's 1.#IND00 is a nan.
std::string respelt(std::string_view line) {
  line = trimmed(line);
  if (line.starts_with("• ") || line.starts_with("* ") ||
      (line.starts_with("- ") && contains(line, "=")))
    line.remove_prefix(line.find(' '));
  std::string text = replaced(line, "¯", "-");
  if (text.ends_with("**") && text.find("**") + 2 < text.size()) text = replaced(text, "**", "");
  for (std::size_t at = text.find("1.#"); at != std::string::npos; at = text.find("1.#"))
    text.replace(at, text.find_first_not_of("ADFINQS0", at + 3) - at, "nan");
  return replaced(replaced(text, "#", " "), "(ind)", "");
}

}  // namespace

bool holds_no_values(std::string_view line) {
  line = trimmed(line);
  const auto is_prompt = [&](std::string_view prompt) {
    return line.starts_with(prompt) && line.size() > prompt.size() &&
           !is_digit(line[prompt.size()]) && line[prompt.size()] != '-';
  };
  if (line.find_first_not_of("-+|=: ") == std::string_view::npos) return line.size() > 2;
  if (contains(line, "=")) return contains(line, "×") && line.ends_with(" complex");
  return any_of(line, is_letter) &&
         any_of(std::array<std::string_view, 5>{">>> ", ">> ", "> ", "$ ", "julia> "}, is_prompt);
}

std::string plain_printed_line(std::string_view line) { return respelt(without_time_stamp(line)); }

}  // namespace fftrace
