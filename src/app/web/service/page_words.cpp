#include "app/web/service/page_words.hpp"

#include <fmt/format.h>

#include "app/web/service/option_words.hpp"
#include "core/base/text.hpp"
#include "operations/interface/mistake_id.hpp"

namespace fftrace::web {
namespace {

/// The name or the number that `text` begins with.
std::string_view leading_word(std::string_view text) {
  std::size_t end = 0;
  while (end < text.size() &&
         (is_letter(text[end]) || is_digit(text[end]) || text[end] == '-' || text[end] == '+'))
    ++end;
  return text.substr(0, end);
}

bool is_value_of(const OptionWords& option, std::string_view word) {
  return any_of(word, is_digit) || option.words_for(word) != word ||
         (!word.empty() && word == option.by_default);
}

/// "the even half of the odd half" for "odd.even". Empty for what is not the path of a call.
std::string call_in_words(std::string_view path) {
  std::vector<std::string> parts;
  for (const std::string_view branch : split(path, '.')) {
    const bool is_half = is_one_of(branch, {"even", "odd"});
    if (!is_half && !(branch.starts_with("part") && whole_number(branch.substr(4)))) return {};
    parts.insert(parts.begin(), is_half ? fmt::format("the {} half", branch)
                                        : fmt::format("part {}", branch.substr(4)));
  }
  return joined(parts, " of ");
}

/// Empty for code that is the reader's own, or that they are to type.
std::string code_in_words(std::string_view code) {
  return code.starts_with("--") ? naming_fields(code) : call_in_words(code);
}

}  // namespace

std::string naming_fields(std::string_view message) {
  std::string words;
  std::string_view rest = message;
  for (std::size_t at = rest.find("--"); at != std::string_view::npos; at = rest.find("--")) {
    const std::string_view name = leading_word(rest.substr(at + 2));
    const OptionWords* option = words_of_option(name);
    words += rest.substr(0, at);
    words += option != nullptr ? fmt::format("“{}”", option->label) : fmt::format("--{}", name);
    rest.remove_prefix(at + 2 + name.size());
    const std::string_view value = rest.starts_with(' ') ? leading_word(rest.substr(1)) : "";
    if (option == nullptr || !is_value_of(*option, value)) continue;
    words += fmt::format(" set to {}", option->words_for(value));
    rest.remove_prefix(1 + value.size());
  }
  return words.append(rest);
}

std::string in_page_words(std::string html) {
  for (const auto& [id, name] : names_of(MistakeId()))
    html = replaced(html, fmt::format("[{}] ", name), "");
  html = replaced(html, "the call <code>", "the call on <code>");
  html = replaced(html, "A picture, as with <code>-o dtft.svg</code>,", "The plot");

  constexpr std::string_view opening = "<code>";
  constexpr std::string_view closing = "</code>";
  for (std::size_t at = html.find(opening); at != std::string::npos;
       at = html.find(opening, at + 1)) {
    const std::size_t start = at + opening.size();
    const std::size_t end = html.find(closing, start);
    const std::string words = code_in_words(html.substr(start, end - start));
    if (!words.empty()) html.replace(at, end + closing.size() - at, words);
  }
  return html;
}

}  // namespace fftrace::web
