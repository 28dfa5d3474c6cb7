#include "mark/sheet/phrasing.hpp"

#include "mark/sheet/characters.hpp"
#include "read/text/harmless.hpp"
#include "read/text/lexer.hpp"

namespace fftrace {

std::string as_label(std::string_view words) {
  // The bars of |y|² belong to it.
  if (std::count(words.begin(), words.end(), '|') == 2) return std::string(trimmed(words));
  const std::size_t start = words.find_first_not_of(" ,;|\n)");
  const std::size_t end = words.find_last_not_of(" ,;|\n");
  return start == std::string_view::npos ? "" : std::string(words.substr(start, end + 1 - start));
}

std::string without_verb(const std::string& lead) {
  const std::size_t end = lead.find_last_of(")]");
  const bool has_only_verb =
      end != std::string::npos && ends_with_verb(lead) && words_in(lead.substr(end)).size() <= 3;
  return has_only_verb ? lead.substr(0, end + 1) : lead;
}

bool ends_with_word(std::string_view text, std::string_view words) {
  text = trimmed(text);
  return has_word(text.substr(text.rfind(' ') + 1), words);
}

bool ends_with_verb(std::string_view text) {
  return ends_with_word(text,
                        "is are be equals get got gives giving yields returns becomes namely") ||
         (ends_with_word(text, "to") &&
          has_word(text, "comes come adds add sums evaluates works equal"));
}

bool speaks_of_a_check(std::string_view words) {
  return has_word(words, "check checked checking verify verification");
}

bool says_rest_is_zero(std::string_view line) {
  return has_word(line, "rest other others remaining elsewhere otherwise else") &&
         !has_word(line, "not non") &&
         (has_word(line, "zero zeros vanish") || has_token(tokens_of(line), {"0", "0."}));
}

Mood mood_of(std::string_view words) {
  const std::vector<std::string> said = words_in(words);
  if (said.empty() || (said.size() == 1 && said[0].size() < 4 && said[0] != "or"))
    return Mood::none;
  const auto has = [&](std::initializer_list<std::string_view> any) {
    return any_of(said, [&](const std::string& word) { return is_one_of(word, any); });
  };
  // One word anywhere is not enough: "wrong" and "correct" are found in all of these.
  const std::string& first =
      said[said.size() > 1 && has_word(said[0], "hmm oh ah ok but and no") ? 1 : 0];
  const bool interrupts = has_word(first,
                                   "wait oops whoops sorry actually correction corrected fixed "
                                   "edit redo redoing scratch ignore");
  if (has({"would", "wouldn", "suppose", "supposing"}) && !interrupts) return Mood::supposition;
  if (has({"sure", "unsure", "maybe", "perhaps", "either", "might", "or", "possibly"}))
    return Mood::doubt;
  const bool owns_up = has({"mistake", "wrong", "error", "slip", "typo", "forgot", "ignore"}) &&
                       has({"i", "my", "above", "that", "previous"}) && !has({"if", "not"});
  if (interrupts || owns_up || has({"oops", "whoops", "meant"}) ||
      (has({"should"}) && has({"be", "been", "read"})))
    return Mood::correction;
  return said.size() > 2 ? Mood::unknown : Mood::none;
}

/// "Squared" and "backwards" may name a field; and in a long label, "not" may mean anything.
bool denies_being_answer(std::string_view label) {
  constexpr std::size_t longest = 30;
  return label.size() < longest && any_of(tokens_of(label), denies_value) &&
         !has_word(label, "symmetry symmetric times squared backwards backward gives get");
}

bool changes_what_follows(std::string_view lead, bool is_after_equals) {
  const std::vector<Token> words = tokens_of(lead);
  if (words.empty()) return false;
  const bool may_be_name = !is_after_equals && !words.back().is({"of", "not", "but", "≠"}) &&
                           !denies_value(words.back());
  return !may_be_name && !is_harmless_lead(words);
}

bool changes_its_argument(std::string_view words) {
  const std::vector<Token> tokens = tokens_of(words);
  if (tokens.empty()) return false;
  const Token& function = tokens.back();
  const bool has_factor =
      tokens.size() > 1 && !function.spaced && tokens[tokens.size() - 2].is_number();
  return may_change_value(function) || has_factor || open_brackets(words) > 0 ||
         ends_with_verb(words.substr(0, function.offset));
}

}  // namespace fftrace
