#include "read/sequence/question.hpp"

#include <fmt/core.h>

#include "read/maths/names.hpp"

namespace fftrace {
namespace {

std::optional<std::size_t> count_named(const Token& token) {
  constexpr auto names = std::to_array<std::string_view>(
      {"zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
       "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen"});
  const auto* name = std::find(names.begin(), names.end(), lowercase(token.text));
  return name != names.end() ? static_cast<std::size_t>(name - names.begin())
                             : whole_number(token.text);
}

/// The 8 of "8-point" or "eight point".
std::optional<std::size_t> size_at(Tokens rest) {
  const std::size_t next = rest.size() > 2 && rest[1].is({"-"}) ? 2 : 1;
  return next < rest.size() && is_one_of(lowercase(rest[next].text), {"point", "pt"})
             ? count_named(rest[0])
             : std::nullopt;
}

bool begins_values(Tokens rest) {
  if (size_at(rest)) return false;
  if (rest[0].is_word() && rest[0].text.size() > 1)
    return rest[0].is({"cos", "sin", "delta", "exp"});
  if (rest[0].is_word())
    return rest.size() > 1 && !rest[1].is_word() && !rest[1].is({"-"}) && !size_at(rest.subspan(1));
  return rest[0].is_number() || rest[0].opens() || (rest[0].is_sign() && rest[0].spaced);
}

/// Fit to be pasted into a shell, whatever it holds.
std::string quoted_for_shell(std::string_view word) {
  const std::string plain = printable(shortened(word, 120));
  if (plain.find_first_of("\"$\\`!") == std::string::npos) return '"' + plain + '"';
  return "'" + replaced(plain, "'", "'\\''") + "'";
}

/// The lists in brackets, or else all that follows the words.
std::string operands_in(Tokens body, std::string_view text) {
  std::string operands;
  const auto is_of_list = [](const Token& token) {
    return !token.is_word() || is_mathematical(token.text);
  };
  const auto add = [&](Tokens tokens) {
    operands +=
        " " + quoted_for_shell(text.substr(tokens[0].offset, tokens.back().end - tokens[0].offset));
  };
  for (std::size_t at = 0; at < body.size(); at += body[at].extent) {
    const Tokens group = body.subspan(at, std::min(body[at].extent, body.size() - at));
    const bool is_free = at == 0 || body[at].spaced || body[at - 1].is({"="});
    if (group.size() > 3 && is_free && (has_separator(inside(group)) || group[2].spaced) &&
        all_of(group, is_of_list))
      add(group);
  }
  if (operands.empty()) add(body);
  return operands;
}

}  // namespace

std::optional<WholeQuestion> question_in(Tokens tokens, std::string_view text,
                                         const Context& context) {
  std::vector<std::string> lead;
  std::optional<std::size_t> size;
  for (; !tokens.empty() && !begins_values(tokens) && !tokens[0].is({"="});
       tokens = tokens.subspan(1)) {
    if (!size) size = size_at(tokens);
    if (tokens[0].is_word() && !size_at(tokens)) lead.push_back(lowercase(tokens[0].text));
  }
  while (!tokens.empty() && tokens.back().is({".", "?"})) tokens = tokens.first(tokens.size() - 1);
  if (tokens.empty()) return std::nullopt;
  std::vector<std::string> all = lead;
  for (const Token& token : tokens) all.push_back(lowercase(token.text));
  const auto among = [](const std::vector<std::string>& said,
                        std::initializer_list<std::string_view> words) {
    return any_of(said, [&](const std::string& word) { return is_one_of(word, words); });
  };

  const bool asks = (lead.size() > 2 || has_token(tokens, {".", ","}) ||
                     among(all, {"dft", "fft", "idft", "ifft", "and"})) &&
                    among(all, {"find", "compute", "calculate", "determine", "evaluate", "what",
                                "obtain", "perform", "apply", "convolve", "multiply"});
  const bool is_inverse = among(all, {"inverse", "idft", "ifft"});
  const bool names_transform = is_inverse || among(lead, {"dft", "fft", "transform"});
  const bool does_inverse = is_one_of(context.command, {"ifft", "idft"});
  const bool does_transform = does_inverse || is_one_of(context.command, {"fft", "dft"});
  // To an inverse, "the DFT of x" only says what the values are.
  if (!asks &&
      !(names_transform && does_transform && holds(lead, "of") && (is_inverse || !does_inverse)))
    return std::nullopt;

  const bool says_no_more = all_of(lead, [](const std::string& word) {
    return is_one_of(
        word, {"find",    "compute",   "calculate", "determine", "evaluate", "what",     "is",
               "obtain",  "the",       "a",         "following", "given",    "sequence", "signal",
               "vector",  "of",        "for",       "point",     "pt",       "discrete", "fast",
               "fourier", "transform", "inverse",   "dft",       "fft",      "idft",     "ifft"});
  });
  const bool convolves = among(all, {"convolution", "convolve"});
  const bool is_cyclic = convolves && among(all, {"circular", "cyclic", "circularly"});
  const std::string command =
      convolves ? "convolve"
      : among(all, {"multiply", "product"})
          ? "multiply"
          : std::string(is_inverse ? "i" : "") + (among(all, {"fft", "ifft"}) ? "fft" : "dft");
  return WholeQuestion{
      tokens[0].offset, tokens.back().end, size,
      says_no_more && names_transform && does_transform && is_inverse == does_inverse,
      fmt::format("fftrace {}{}{}{}", command, operands_in(tokens, text),
                  is_cyclic ? " --cyclic" : "", size ? fmt::format(" --size {}", *size) : "")};
}

}  // namespace fftrace
