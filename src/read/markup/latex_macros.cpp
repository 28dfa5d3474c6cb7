#include "read/markup/latex_macros.hpp"

#include <map>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

std::string_view take_front(std::string_view& text, std::size_t length) {
  const std::string_view front = text.substr(0, length);
  text.remove_prefix(front.size());
  return front;
}

std::string without_latex_comments(std::string_view source) {
  std::string text;
  for (const std::string_view line : split(source, '\n')) {
    std::size_t end = 0;
    while (end < line.size() && line[end] != '%') end += line[end] == '\\' ? 2U : 1U;
    text.append(line.substr(0, end)).append("\n");
  }
  return text;
}

class MacroExpander {
 public:
  std::string run(std::string_view source) {
    expand(source, 0);
    return std::move(text_);
  }

 private:
  struct Macro {
    std::size_t arguments;
    std::string body;
  };

  void expand(std::string_view source, std::size_t depth) {
    work_ += source.size() + 1;
    if (depth > limits::nesting || work_ > limits::macro_work)
      refuse("its LaTeX macros pass the limit of {} characters, or of {} levels",
             limits::macro_work, limits::nesting);
    while (!source.empty()) {
      text_ += take_front(source, source.find('\\'));
      if (take_front(source, 1).empty()) return;
      const std::string_view name = take_latex_name(source);
      if (is_one_of(name, {"newcommand", "renewcommand", "providecommand", "def"})) {
        define(source);
      } else if (const auto macro = macros_.find(name); macro != macros_.end()) {
        expand(filled_in(macro->second, source), depth + 1);
        text_ += "{}";  // or \omega would run into a letter that follows
      } else {
        text_.append("\\").append(name);
      }
    }
  }

  void define(std::string_view& source) {
    const std::string_view before = source;
    if (source.starts_with('*')) source.remove_prefix(1);
    const std::string name = replaced(take_latex_argument(source), "\\", "");
    Macro macro{std::min<std::size_t>(whole_number(take_latex_option(source)).value_or(0), 9), ""};
    for (; source.starts_with('#'); take_front(source, 2)) ++macro.arguments;
    macro.body = replaced(take_latex_argument(source), "\n", " ");
    macros_[name] = std::move(macro);
    text_.append(static_cast<std::size_t>(std::count(before.data(), source.data(), '\n')), '\n');
  }

  std::string filled_in(const Macro& macro, std::string_view& source) const {
    std::vector<std::string_view> arguments;
    while (arguments.size() < macro.arguments && !source.empty())
      arguments.push_back(take_latex_argument(source));
    std::string body;
    for (std::size_t at = 0; at < macro.body.size() && body.size() <= limits::macro_work; ++at) {
      const auto number = static_cast<std::size_t>(macro.body[at + 1] - '1');
      if (macro.body[at] == '#' && number < arguments.size()) {
        body += arguments[number];
        ++at;
      } else {
        body += macro.body[at];
      }
    }
    return body;
  }

  std::map<std::string, Macro, std::less<>> macros_;
  std::string text_;
  std::size_t work_ = 0;
};

}  // namespace

std::string_view take_latex_name(std::string_view& text) {
  std::size_t length = 0;
  while (length < text.size() && is_letter(text[length])) ++length;
  if (length == 0 && !text.empty()) next_character(text, length);
  return take_front(text, length);
}

std::string_view take_latex_argument(std::string_view& text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  if (text.empty()) return text;
  std::size_t end = 0;
  if (text[0] == '\\') {
    std::string_view rest = text.substr(1);
    return take_front(text, 1 + take_latex_name(rest).size());
  }
  if (text[0] != '{') {
    next_character(text, end);
    return take_front(text, end);
  }
  for (int depth = 0; end < text.size(); end += text[end] == '\\' ? 2U : 1U) {
    depth += text[end] == '{' ? 1 : text[end] == '}' ? -1 : 0;
    if (depth == 0) break;
  }
  return take_front(text, end + 1).substr(1, end - 1);
}

std::string_view take_latex_option(std::string_view& text) {
  constexpr std::size_t longest = 200;
  const std::size_t end = text.substr(0, longest).find(']');
  if (!text.starts_with('[') || end == std::string_view::npos) return {};
  return take_front(text, end + 1).substr(1, end - 1);
}

std::string with_macros_expanded(std::string_view source) {
  return MacroExpander().run(without_latex_comments(source));
}

}  // namespace fftrace
