#include "read/text/harmless.hpp"

namespace fftrace {
namespace {

/// The list has a space on each side of every word. One that ends in "-" is a stem.
bool is_listed(const Token& token, std::string_view list) {
  if (!token.is_word()) return false;
  const std::string word = " " + lowercase(token.text);
  for (std::size_t at = list.find(word.substr(0, 2)); at != std::string_view::npos;
       at = list.find(word.substr(0, 2), at + 1)) {
    const std::string_view entry = list.substr(at, list.find(' ', at + 1) - at);
    if (entry.ends_with('-') ? word.starts_with(entry.substr(0, entry.size() - 1)) : word == entry)
      return true;
  }
  return false;
}

constexpr std::string_view denying_words =
    " conj- neg negat- minus not isn never nothing wrong incorrect twice thrice doubled halved "
    "tripled times squared cubed backward- reciprocal- opposite anything everything unlike ";

constexpr std::string_view changing_words =
    " revers- flip- mirrored again divid- multiply- multiplied scal- rescal- normali- shift- "
    "fftshift ifftshift rotat- swap- exchang- permut- reorder- sort- invert- inverse half halve "
    "quarter double triple plus add added adding subtract- increas- decreas- over except- apart "
    "repeat- sign signs factor square sqrt highest descending start- begin- origin left upside "
    "correction oops actually sorry should mod modulo abs absolute magnitude- part parts cumul- "
    "roll- circshift without instead omit- remov- drop- replac- chang- append- followed stands ";

constexpr std::string_view reordering_words =
    " reversed reverse flipped shifted swapped sorted rotated descending highest ";

/// After one of these comes a reason, which leaves the value as it is whatever it says.
constexpr std::string_view reason_words =
    " since because bc as using by from via after before check- verif- ";

/// These only name a value, or say how sure or how exact it is.
constexpr std::string_view plain_words =
    " use used either real imaginary so hence thus therefore which where when for note notice "
    "gives giving i we it this that these those the a an my our your its is are was be been and "
    "then now finally also here answer- ans result- output- input- final solution value- vector "
    "sequence signal list samples bins points offset index entries terms coefficient- spectrum "
    "transform- dft fft ntt idft ifft product convolution length get got find found have has "
    "obtain- equal- yield- return- become- come- namely of to in on at with approx- about "
    "roughly round- exact- decimal- places just simply done ok okay correct right good yes qed "
    "thanks think hope- probably maybe perhaps guess sure match- agree- confirm- same expected "
    "required respectively each all both total lowest power first natural order direct sum hand "
    "matlab numpy python calculator book notes ie eg see cf dp sf ";

bool is_plain(const Token& word) {
  return is_listed(word, plain_words) || is_listed(word, reason_words);
}

bool is_punctuation(const Token& token) {
  const bool is_emoji = token.text.starts_with("\xF0\x9F");
  return is_emoji || token.opens() || token.closes() || token.is_among(".,;:?\"") ||
         token.is({"✓", "✔", "✅", "☑", "\uFE0F", "∎", "□", "■", "←", "<-", "→", "“", "”"});
}

std::vector<Token> words_of(Tokens tokens) {
  std::vector<Token> words;
  std::copy_if(tokens.begin(), tokens.end(), std::back_inserter(words),
               std::mem_fn(&Token::is_word));
  return words;
}

/// Whether brackets in a label put the values elsewhere: X[−k], x[n − 1] or (x3, x2, x1).
bool moves_entries(Tokens held, bool is_argument, bool is_list) {
  std::vector<std::size_t> numbers;
  for (const Token& token : held) {
    if (token.is_whole()) numbers.push_back(whole_number(token.text).value_or(0));
  }
  if (is_list)
    return has_separator(held) && has_token(held, {"x", "X", "y", "a"}) &&
           !std::is_sorted(numbers.begin(), numbers.end());
  return is_argument && has_token(held, {"n", "k"}) && has_token(held, {"+", "-"}) &&
         !has_token(held, {"w", "W", "omega", "e"});
}

}  // namespace

bool denies_value(const Token& word) { return is_listed(word, denying_words); }

bool may_change_value(const Token& word) {
  return denies_value(word) || is_listed(word, changing_words);
}

bool reorders(Tokens words) {
  return !has_token(words, {"bit", "Bit"}) &&
         any_of(words, [](const Token& word) { return is_listed(word, reordering_words); });
}

bool is_harmless_label(Tokens label) {
  if (any_of(label, denies_value)) return false;
  for (std::size_t at = 0; at < label.size(); at += label[at].extent) {
    const Token& token = label[at];
    const bool has_before = at > 0 && (label[at - 1].is_word() || label[at - 1].closes());
    const bool has_after = at + 1 < label.size() && label[at + 1].is_word();
    const bool is_hyphen = token.text == "-" && at > 0 && has_after && !token.spaced;
    const bool is_product = token.is({"*", ".*"}) && has_before && has_after;
    const bool is_factor = token.is_number() && has_after && label[at + 1].text.size() == 1 &&
                           (at == 0 || label[at - 1].is_word());
    const bool is_script = token.text == "^" && at + 1 < label.size() &&
                           (label[at + 1].is({"T"}) || label[0].is({"w", "W", "omega"}) ||
                            (at + 2 < label.size() && label[at + 2].is({"[", "(", "-"})));
    const bool is_operator = token.is_among("+-*/^|!") || token.is({"†", ".*", "**"});
    // An inverse or a scaling may well be the last step to the answer.
    const bool is_applied = at + 1 < label.size() && label[at + 1].opens() &&
                            !label[at + 1].spaced &&
                            (may_change_value(token) || token.is({"real", "imag", "Re", "Im"})) &&
                            !is_listed(token, " inverse scal- normali- ");
    if (is_factor || is_applied || (is_operator && !is_hyphen && !is_product && !is_script) ||
        (token.extent > 3 && moves_entries(inside(label.subspan(at, token.extent)),
                                           at == 1 && label[0].text.size() == 1, at == 0)))
      return false;
  }
  return true;
}

bool is_harmless_lead(Tokens words) {
  constexpr std::size_t reach = 3;  // "the negative of", "minus the vector"
  const std::vector<Token> said = words_of(words);
  if (!words.empty() && !words.back().is_word() && !is_punctuation(words.back())) return false;
  if (said.empty()) return true;
  const Tokens nearest = Tokens(said).last(std::min(reach, said.size()));
  // In "conjugating gives", the change has been made.
  if (is_listed(said.back(),
                " is are be equals get got gives giving yields returns becomes namely obtain- find "
                "have to "))
    return !any_of(nearest, [](const Token& word) {
      return is_listed(word, " not isn never wrong incorrect ");
    });
  return !any_of(nearest, may_change_value) && (said.size() > 2 || is_plain(said.back()));
}

bool is_harmless_remark(Tokens words, Surroundings surroundings) {
  const bool is_bracketed = !words.empty() && words[0].extent > 2;
  // On a sheet, an arrow starts a comment.
  if (surroundings == Surroundings::prose && !words.empty() && words[0].is({"<-", "←"}))
    return !any_of(words, denies_value);
  while (!words.empty() &&
         (is_punctuation(words[0]) ||
          (words[0].is({"-"}) && (words.size() == 1 || words[1].spaced || words[1].is({"-"})))))
    words = words.subspan(1);
  if (words.empty() || is_listed(words[0], reason_words)) return true;
  const std::vector<Token> said = words_of(words);
  if (said.empty()) return false;
  // "The conjugate of X[1]" and "conjugate symmetry" say where the value came from.
  const bool gives_origin = has_token(words, {"symmetry", "symmetric", "pair"}) ||
                            (words[0].is({"the"}) && has_token(words, {"since", "because"})) ||
                            (has_token(words, {"of"}) && has_token(words, {"[", "_", "("}) &&
                             any_of(words, std::mem_fn(&Token::is_whole)));
  const bool counts =
      words[0].is_number() &&
      is_listed(said[0], " d dp s sf decimal- sig- point- pt- samples entries terms ");
  const bool only_describes =
      has_token(words, {"appears", "appear", "occurs"}) ||
      (has_token(words, {"drop", "dropping"}) && has_token(words, {"zero", "zeros", "padding"}));
  if (is_bracketed && words[0].is_number() && said.size() > 2)
    return !any_of(said, may_change_value);
  if (gives_origin || only_describes || counts) return words[0].is_word() || counts;
  const auto changes = [&](const Token& word) {
    return may_change_value(word) && !(word.is({"sqrt"}) && has_token(words, {"="}));
  };
  // In "the fourth roots, twice over", the change is to something else.
  const bool has_own_subject =
      surroundings == Surroundings::prose && said.size() > 3 &&
      (is_listed(said[0], " the their i we ") ||
       (is_bracketed && !is_plain(said[0]) && !is_listed(said[0], " but read "))) &&
      !any_of(said, [](const Token& word) {
        return is_listed(word, " first last entr- value- sign- answer result it them then ");
      });
  if (!words[0].is_word() || any_of(Tokens(said).first(!has_own_subject ? said.size()
                                                       : is_listed(said[0], " the their ") ? 3
                                                                                           : 1),
                                    changes))
    return false;
  if (surroundings == Surroundings::prose)
    return said.size() > 2 || is_plain(said[0]) ||
           (is_bracketed && said[0].text.size() > 3 && !said[0].text.ends_with("ed"));
  const bool has_loose_number =
      any_of(words, std::mem_fn(&Token::is_number)) &&
      !has_token(words, {"=", "length", "decimal", "decimals", "d", "dp"});
  return (is_plain(said[0]) ||
          (words.size() > 1 && words[1].is({"="}) && words[0].is_among("nNL"))) &&
         !has_loose_number && all_of(said, [](const Token& word) {
           return is_plain(word) || word.text.size() == 1 || word.is({"sqrt", "pi", "omega"});
         });
}

}  // namespace fftrace
