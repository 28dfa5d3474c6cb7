#include "read/maths/letters.hpp"

#include <set>
#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"
#include "read/text/tokens.hpp"
#include "read/maths/vector_text.hpp"

namespace fftrace {
namespace {

/// The letter after it: b after a, and a₄ after a₃.
std::string next_letter(const std::string& letter) {
  if (letter.size() == 1) return {static_cast<char>(letter[0] + 1)};
  return letter[0] + std::to_string(std::stoi(letter.substr(1)) + 1);
}

/// The letters in a text, such as "a0".
std::vector<std::string> letters_in(std::string text) {
  // Cut at the dots, its brackets need not pair up.
  std::erase_if(text, [](char c) { return contains("()[]{}", std::string(1, c)); });
  std::vector<std::string> letters;
  for (const Token& token : tokenize(text, Source(text), Context::Letters::expected)) {
    if (token.kind == TokenKind::letter) letters.push_back(token.text);
    if (token.kind != TokenKind::letter && !token.is_separator())
      refuse("only letters can be left out");
  }
  return letters;
}

/// "a0, a1, …, a7" in full.
std::string with_dots_filled_in(std::string_view text) {
  std::string plain = replaced(replaced(text, "…", "..."), "⋯", "...");
  const std::size_t dots = plain.find("...");
  if (dots == std::string::npos) return plain;
  std::vector<std::string> letters = letters_in(plain.substr(0, dots));
  const std::vector<std::string> after = letters_in(plain.substr(dots + 3));
  if (letters.empty() || after.empty()) return plain;
  for (std::size_t k = 1; k < letters.size(); ++k) {
    if (letters[k] != next_letter(letters[k - 1])) return plain;
  }
  while (next_letter(letters.back()) != after[0]) {
    if (letters.size() > limits::letters) return plain;
    letters.push_back(next_letter(letters.back()));
  }
  letters.insert(letters.end(), after.begin(), after.end());
  return joined(letters, ", ");
}

bool is_meant_in_letters(const Values& values) {
  std::set<Letter> letters;
  bool has_numbers = false;
  for (const Value& value : values) {
    const Linear form = value.to_linear();
    for (const auto& [letter, coefficient] : form.terms()) letters.insert(letter);
    has_numbers = has_numbers || (!form.has_letters() && !value.is_zero());
  }
  letters.erase(Letter());
  return values.size() > 1 && letters.size() > (has_numbers ? 1 : 0);
}

}  // namespace

std::optional<Operand> read_letters(std::string_view text, Context context) {
  std::optional<Operand> operand;
  for (const auto letters : {Context::Letters::expected, Context::Letters::coefficients}) {
    context.letters = letters;
    try {
      if (!operand) operand = read_vector(with_dots_filled_in(text), context);
    } catch (const Error&) {  // so it is not in letters, and the first reader's error stands
    }
  }
  if (!operand || !is_meant_in_letters(operand->values)) return std::nullopt;

  if (!operand->inexact.empty())
    refuse("{} has no exact form, which a run in letters needs", operand->inexact);
  const auto is_lone_unit = [](const Value& value) {
    return value.to_linear() == Linear(Exact::i());
  };
  if (operand->uses_root || any_of(operand->values, is_lone_unit))
    refuse(
        "i and j are the imaginary unit and w is the root, so they cannot be letters; write a0 a1 "
        "a2 and so on, or use --letters");
  return operand;
}

}  // namespace fftrace
