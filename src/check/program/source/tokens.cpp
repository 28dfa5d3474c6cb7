#include "check/program/source/tokens.hpp"

namespace fftrace::program {
namespace {

bool is_of_word(char c) { return is_letter(c) || is_digit(c) || c == '_' || is_beyond_ascii(c); }

class CodeScanner {
 public:
  CodeScanner(std::string_view text, Language language) : text_(text), language_(language) {}

  CodeTokens scan() {
    while (at_ < text_.size()) {
      if (sees("\n")) {
        line_start_ = ++at_;
        starts_line_ = true;
      } else if (is_space(text_[at_])) {
        ++at_;
      } else if (sees(language_ == Language::octave ? "..." : "\\\n")) {
        skip_past("\n");
      } else if (!skip_comment()) {
        take_token();
      }
    }
    return std::move(tokens_);
  }

 private:
  [[nodiscard]] bool sees(std::string_view start) const {
    return text_.substr(at_).starts_with(start);
  }

  void skip_to(std::string_view end) { at_ = std::min(text_.find(end, at_), text_.size()); }
  void skip_past(std::string_view end) {
    skip_to(end);
    at_ = std::min(at_ + end.size(), text_.size());
  }

  bool skip_comment() {
    const bool is_c = language_ == Language::c || language_ == Language::cpp;
    const bool is_octave = language_ == Language::octave;
    if ((is_c && sees("/*")) || (is_octave && starts_line_ && sees("%{\n"))) {
      at_ += 2;
      skip_past(is_c ? "*/" : "%}");
      return true;
    }
    if (!sees(is_c ? "//" : "#") && !(is_octave && sees("%"))) return false;
    skip_to("\n");
    return true;
  }

  /// In Octave a ' straight after a value transposes it, and in C++ it may part digits.
  [[nodiscard]] bool opens_string() const {
    if (!sees("'")) return sees("\"");
    const char before = at_ > 0 ? text_[at_ - 1] : ' ';
    if (language_ == Language::cpp) return !is_digit(before);
    return language_ != Language::octave ||
           !(is_of_word(before) || contains(")]}.'", {&before, 1}));
  }

  void skip_string() {
    if (language_ == Language::python && (sees("\"\"\"") || sees("'''"))) {
      const std::string_view quotes = text_.substr(at_, 3);
      at_ += 3;
      return skip_past(quotes);
    }
    const char quote = text_[at_++];
    const bool has_escapes = language_ != Language::octave || quote == '"';
    while (at_ < text_.size() && text_[at_] != quote && text_[at_] != '\n')
      at_ += has_escapes && text_[at_] == '\\' ? 2U : 1U;
    at_ = std::min(at_, text_.size());
    if (sees({&quote, 1})) ++at_;
  }

  void take_token() {
    const std::size_t start = at_;
    const bool is_string = opens_string();
    if (is_string) {
      skip_string();
    } else if (is_of_word(text_[at_])) {
      while (at_ < text_.size() && is_of_word(text_[at_])) ++at_;
    } else {
      at_ += sees("::") || sees("->") || sees("==") ? 2U : 1U;
    }
    tokens_.push_back({is_string ? "\"" : std::string(text_.substr(start, at_ - start)), start,
                       start - line_start_, std::exchange(starts_line_, false)});
  }

  std::string_view text_;
  Language language_;
  std::size_t at_ = 0;
  std::size_t line_start_ = 0;
  bool starts_line_ = true;
  CodeTokens tokens_;
};

}  // namespace

CodeTokens tokens_of(std::string_view text, Language language) {
  return CodeScanner(text, language).scan();
}

std::string_view text_at(const CodeTokens& tokens, std::size_t index) {
  return index < tokens.size() ? std::string_view(tokens[index].text) : "";
}

std::size_t closing(const CodeTokens& tokens, std::size_t open) {
  std::size_t depth = 0;
  for (std::size_t k = open; k < tokens.size(); ++k) {
    if (is_one_of(tokens[k].text, {"(", "[", "{"})) ++depth;
    if (!is_one_of(tokens[k].text, {")", "]", "}"})) continue;
    --depth;
    if (depth == 0) return k;
  }
  return tokens.size();
}

CodeTokens between(const CodeTokens& tokens, std::size_t first, std::size_t end) {
  CodeTokens part;
  for (std::size_t k = first; k < std::min(end, tokens.size()); ++k) part.push_back(tokens[k]);
  return part;
}

std::vector<CodeTokens> cut_at_commas(const CodeTokens& tokens, bool has_angles) {
  std::vector<CodeTokens> parts(1);
  int depth = 0;
  for (const CodeToken& token : tokens) {
    if (is_one_of(token.text, {"(", "[", "{"}) || (has_angles && token.text == "<")) ++depth;
    if (is_one_of(token.text, {")", "]", "}"}) || (has_angles && token.text == ">")) --depth;
    if (token.text == "," && depth == 0) {
      parts.emplace_back();
    } else {
      parts.back().push_back(token);
    }
  }
  std::erase_if(parts, [](const CodeTokens& part) { return part.empty(); });
  return parts;
}

std::size_t index_of(const CodeTokens& tokens, std::string_view text, std::size_t from) {
  while (from < tokens.size() && tokens[from].text != text) ++from;
  return std::min(from, tokens.size());
}

}  // namespace fftrace::program
