#include "mark/sheet/names.hpp"

#include <fmt/format.h>

#include "core/base/text.hpp"
#include "mark/exercise/labelled_lines.hpp"
#include "mark/sheet/characters.hpp"

namespace fftrace {
namespace {

constexpr std::size_t longest_label = 120;  // of a sentence, only the end can be a label

/// A word that begins with the first of a pair is taken for the second.
constexpr auto stems =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"transform", "fft"},
                                                                  {"evaluat", "fft"},
                                                                  {"fft", "fft"},
                                                                  {"dft", "fft"},
                                                                  {"ntt", "fft"},
                                                                  {"ifft", "inverse fft"},
                                                                  {"idft", "inverse fft"},
                                                                  {"intt", "inverse fft"},
                                                                  {"invers", "inverse"},
                                                                  {"interpolat", "inverse"},
                                                                  {"pointwise", "pointwise"},
                                                                  {"entrywise", "pointwise"},
                                                                  {"elementwise", "pointwise"},
                                                                  {"componentwise", "pointwise"},
                                                                  {"termwise", "pointwise"},
                                                                  {"hadamard", "pointwise"},
                                                                  {"multipl", "product"},
                                                                  {"prod", "product"},
                                                                  {"conv", "convolution"},
                                                                  {"divid", "scale"},
                                                                  {"divis", "scale"},
                                                                  {"scal", "scale"},
                                                                  {"normali", "scale"},
                                                                  {"unnormali", "unscaled"},
                                                                  {"reorder", "reordered"},
                                                                  {"shuffl", "reordered"},
                                                                  {"scrambl", "reordered"},
                                                                  {"permuted", "reordered"},
                                                                  {"revers", "reverse"},
                                                                  {"rev", "reverse"},
                                                                  {"flip", "flip"},
                                                                  {"index", "index"},
                                                                  {"indices", "index"},
                                                                  {"combin", "combine"},
                                                                  {"coef", "coefficients"},
                                                                  {"squar", "squares"},
                                                                  {"pad", "pad"},
                                                                  {"answer", "result"},
                                                                  {"result", "result"},
                                                                  {"evens", "even"},
                                                                  {"odds", "odd"},
                                                                  {"stage", "stage"},
                                                                  {"pass", "stage"},
                                                                  {"level", "stage"},
                                                                  {"layer", "stage"},
                                                                  {"iteration", "stage"},
                                                                  {"set", "stage"},
                                                                  {"sweep", "stage"},
                                                                  {"point", "points"},
                                                                  {"pt", "points"},
                                                                  {"root", "root"},
                                                                  {"offset", "offset"},
                                                                  {"output", "output"},
                                                                  {"peak", "peaks"},
                                                                  {"weight", "weights"},
                                                                  {"score", "scores"}});

std::string term_for(const std::string& word) {
  if (word == "hat") return "fft";
  for (const auto& [stem, term] : stems) {
    if (word.starts_with(stem)) return std::string(term);
  }
  return word;
}

/// Runs of letters and runs of digits.
std::vector<std::string> pieces_of_label(std::string_view label) {
  std::vector<std::string> pieces;
  char previous = ' ';
  for (const char c : replaced(replaced(lowercase(label), "-wise", "wise"), " wise", "wise")) {
    const bool goes_on =
        (is_letter(c) && is_letter(previous)) || (is_digit(c) && is_digit(previous));
    if (goes_on) pieces.back() += c;
    if (!goes_on && (is_letter(c) || is_digit(c))) pieces.emplace_back(1, c);
    previous = c;
  }
  return pieces;
}

/// The words that carry meaning, each in one form: "the 2nd pass" is {"stage2"}.
std::vector<std::string> terms_of(std::string_view label) {
  constexpr auto ordinals =
      std::to_array<std::string_view>({"zeroth", "first", "second", "third", "fourth", "fifth"});
  std::vector<std::string> terms;
  for (const std::string& piece : pieces_of_label(label)) {
    const std::string term = term_for(piece);
    const std::string last = terms.empty() ? "" : terms.back();
    const auto ordinal = std::find(ordinals.begin(), ordinals.end(), last) - ordinals.begin();
    if (all_digits(term) && is_one_of(last, {"stage", "row", "part", "butterfly"})) {
      terms.back() += term;
    } else if (is_one_of(term, {"st", "nd", "rd", "th"}) &&
               whole_number(last).value_or(SIZE_MAX) < ordinals.size()) {
      terms.back() = ordinals.at(*whole_number(last));
    } else if (term == "stage" && holds(ordinals, last)) {
      terms.back() = term + std::to_string(ordinal);
    } else if (term == "inverse fft") {
      terms.insert(terms.end(), {"inverse", "fft"});
    } else if (!is_one_of(term, {"the", "of", "so", "then", "and", "is", "are", "my", "thus",
                                 "hence", "therefore"})) {
      terms.push_back(term);
    }
  }
  return terms;
}

/// "Ae" for "A_e(x)", and "y0" for "y_k^{[0]}": without marks, and without a general argument.
std::string symbol_key(std::string_view symbol) {
  std::string text = replaced(replaced(replaced(symbol, ".*", "*"), "⊙", "*"), "°", "*");
  for (const std::string_view general : {"_k", "_{k}", "_n", "_{n}", "_j", "^k", "^{k}"})
    text = replaced(text, general, "");
  for (const std::string_view parity : {"even", "odd"})
    text = replaced(text, parity, parity.substr(0, 1));
  std::string key;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (at > 0 && (text[at] == '(' || text[at] == '[')) {
      const std::string inside = text.substr(at + 1, text.find_first_of(")]", at) - at - 1);
      const bool is_general = inside.find_first_of("knmxyzwW") != std::string::npos ||
                              contains(inside, "ω") || contains(inside, "^");
      const bool picks_parity = inside.size() > 1 && inside[0] == '2' && is_letter(inside[1]);
      if (is_general && !picks_parity) at += inside.size() + 1;
    }
    if (at < text.size() && !holds(std::string_view("_^{}[]() :="), text[at])) key += text[at];
  }
  return key;
}

/// "odd of even" and "odd(even)" are even.odd. The bars of |result| make it another quantity.
std::string in_our_notation(const std::string& label) {
  if (std::count(label.begin(), label.end(), '|') > 1) return "";
  const std::string lower = lowercase(label);
  if (!contains(lower, "even") || !contains(lower, "odd")) return label;
  for (const std::string_view pattern : {"{} of {}", "{}s of {}", "{} of the {}", "{}({})"}) {
    for (const auto& [part, whole] : {std::pair("even", "odd"), std::pair("odd", "even")}) {
      const std::string written = fmt::format(fmt::runtime(pattern), part, whole);
      if (contains(lower, written))
        return replaced(lower, written, fmt::format("{}.{}", whole, part));
    }
  }
  return label;
}

/// A hat marks a transform: "Â" and "B̂" are fft(A) and fft(B).
std::string with_hats_spelt(std::string label) {
  constexpr std::string_view hat = "\u0302";
  for (const auto& [whole, letter] :
       {std::pair("Â", "A"), std::pair("â", "a"), std::pair("Ĉ", "C"), std::pair("ĉ", "c"),
        std::pair("Ê", "E"), std::pair("Ô", "O")})
    label = replaced(label, whole, letter + std::string(hat));
  for (std::size_t at = label.find(hat, 1); at != std::string::npos; at = label.find(hat, at)) {
    if (!is_letter(label[at - 1])) break;
    label.replace(at - 1, 1 + hat.size(), fmt::format("fft({})", label[at - 1]));
  }
  return label;
}

std::string_view last_token(std::string_view label) {
  return cut_outside_brackets(trimmed(label), " ,;").back();
}

bool includes_all(std::vector<std::string> terms, const std::vector<std::string>& wanted) {
  return all_of(wanted, [&](const std::string& term) {
    const auto found = std::find(terms.begin(), terms.end(), term);
    if (found == terms.end()) return false;
    terms.erase(found);
    return true;
  });
}

}  // namespace

Names::Names(const std::vector<Field>& fields) {
  for (const Field& field : fields) {
    Known known{field.label, label_key(field.label), terms_of(field.label),
                {},          field.symbols,          field.expected.size() == 1};
    known.phrases.push_back(known.terms);
    for (const std::string& phrase : field.phrases) known.phrases.push_back(terms_of(phrase));
    fields_.push_back(std::move(known));
  }
}

Naming Names::of(std::string_view written) const {
  constexpr std::size_t most_kept = 10000;
  if (written.empty()) return {};
  const std::string end(written.substr(written.size() - std::min(written.size(), longest_label)));
  if (const auto known = seen_.find(end); known != seen_.end()) return known->second;
  if (seen_.size() == most_kept) seen_.clear();
  Naming naming = naming_of(in_our_notation(with_hats_spelt(without_typography(end))));
  seen_[end] = naming;
  return naming;
}

bool Names::names_one_number(std::string_view label) const {
  const std::vector<std::string> named = of(label).suggested;
  return any_of(fields_, [&](const Known& field) {
    return holds(named, field.label) && (field.has_one_entry || field.label == "phases");
  });
}

Naming Names::naming_of(const std::string& label) const {
  const std::string key = label_key(label);
  for (const Known& field : fields_) {
    if (field.key == key) return {field.label, true, {field.label}};
  }
  const Terms terms = respelt(terms_of(label));
  Terms bare = terms;
  std::erase(bare, "inverse");
  std::erase(bare, "final");
  for (const Known& field : fields_) {
    if (field.terms == bare) return {field.label, false, {field.label}};
  }
  Naming naming{"", false, by_symbol(label, holds(terms, "fft"))};
  for (std::string& field : by_words(terms)) naming.suggested.push_back(std::move(field));
  return naming;
}

/// A label of a word or two may have a typing error: "reuslt", "fft(evn)".
Names::Terms Names::respelt(Terms terms) const {
  if (terms.size() > 2) return terms;
  for (std::string& term : terms) {
    if (term.size() < 3 || is_one_of(term, {"add", "old", "seven", "side", "test", "next", "now"}))
      continue;
    std::vector<std::string_view> spellings;
    for (const Known& field : fields_) {
      for (const std::string& own : field.terms) {
        const bool is_like =
            own.size() > 2 && own[0] == term[0] && (own.size() > 5 || own.back() == term.back());
        if (is_like && !is_digit(own.back())) spellings.push_back(own);
      }
    }
    const bool is_known = any_of(stems, [&](const auto& stem) { return stem.second == term; });
    if (!is_known) term = nearest(term, spellings).value_or(term);
  }
  return terms;
}

/// With `is_transformed`, the label is such as "FFT(E)", and names the transform of what E names.
std::vector<std::string> Names::by_symbol(std::string_view label, bool is_transformed) const {
  // A hat over a_e may come as fft(a)_e.
  const std::string moved =
      contains(label, ")_") ? replaced(label, ")_", "_") + ")" : std::string(label);
  std::string_view token = last_token(is_transformed ? std::string_view(moved) : label);
  const bool is_call = is_transformed && token.ends_with(')') &&
                       holds(terms_of(token.substr(0, token.find('('))), "fft");
  if (is_call) token = token.substr(token.find('(') + 1, token.size() - token.find('(') - 2);
  const std::array keys = {symbol_key(token), symbol_key(label)};
  std::vector<std::string> named;
  for (const Known& field : fields_) {
    if (!holds(field.symbols, keys[0]) && !holds(field.symbols, keys[1])) continue;
    const std::string transformed = "fft(" + field.label + ")";
    const bool has_transform =
        any_of(fields_, [&](const Known& other) { return other.label == transformed; });
    named.push_back(is_transformed && has_transform ? transformed : field.label);
  }
  return named;
}

/// The fields of which the label holds the longest phrase.
std::vector<std::string> Names::by_words(const Terms& terms) const {
  std::vector<std::string> named;
  std::size_t longest = 1;
  for (const Known& field : fields_) {
    for (const Terms& phrase : field.phrases) {
      // A numbered stage says as much as two words do.
      const std::size_t length = phrase.size() + (is_digit(phrase.back().back()) ? 1 : 0);
      if (length < longest || !includes_all(terms, phrase)) continue;
      if (length > longest) named.clear();
      longest = length;
      named.push_back(field.label);
    }
  }
  return named;
}

std::string header_key(std::string_view label) {
  const std::string key = label_key(label);
  if (is_one_of(key, {"name", "student", "studentname", "fullname"})) return "name";
  return is_one_of(key, {"exercise", "seed"}) ? key : "";
}

std::optional<EntryLabel> entry_label(std::string_view written) {
  if (written.empty() || written.size() > longest_label) return std::nullopt;
  const std::string label = without_typography(trimmed(written));
  std::string token(last_token(label));
  if (token.size() > 2 && token.starts_with('|') && token.ends_with('|')) {
    std::optional<EntryLabel> size = entry_label(token.substr(1, token.size() - 2));
    if (size) size->vector = size->symbol = "|" + size->symbol + "|";
    return size;
  }
  const std::string_view before =
      trimmed(std::string_view(label).substr(0, label.size() - token.size()));
  if (token.empty() || cut_outside_brackets(token, "+*/").size() > 1 || before.ends_with('+') ||
      before.ends_with('*') || (before.ends_with('-') && before.size() > 1))
    return std::nullopt;
  if (is_one_of(token, {"ω", "w", "W"})) token += "^1";

  // In y_1^{[0]} the script above belongs to the vector's name.
  if (const std::size_t above = token.find("^{[");
      above != std::string::npos && token.ends_with("]}") && token.find('_') < above)
    token = token.substr(0, token.find('_')) + token.substr(above) +
            token.substr(token.find('_'), above - token.find('_'));

  std::size_t start = token.size();
  std::string argument;
  if (closes(token.back())) {
    while (start > 0 && open_brackets(std::string_view(token).substr(--start)) < 0) continue;
    argument = token.substr(start + 1, token.size() - start - 2);
  } else {
    while (start > 0 && is_digit(token[start - 1])) --start;
    argument = token.substr(start);
    if (start == 0) return std::nullopt;
  }
  std::string name = token.substr(0, start);
  if (name.ends_with('_') || name.ends_with('^')) name.pop_back();
  if (argument.empty() || !is_mathematics(argument) || contains(argument, ",") ||
      (!name.empty() && is_digit(name[0])))
    return std::nullopt;
  return EntryLabel{std::string(trimmed(std::string(before) + " " + name)), symbol_key(name),
                    argument, token.back() == ')'};
}

}  // namespace fftrace
