#include "read/maths/labels.hpp"

#include "core/base/error.hpp"
#include "read/maths/names.hpp"
#include "read/maths/waves.hpp"
#include "read/text/harmless.hpp"

namespace fftrace {
namespace {

bool is_link(const Token& token) { return token.is_equals() || token.is({":", "<-", "=="}); }

/// "y₁ = A(i) = 15 + 15i" has two sides before its value.
struct Chain {
  std::vector<Tokens> sides = {};
  Tokens value = {};

  [[nodiscard]] const Token& link_after(Tokens side) const { return *(side.data() + side.size()); }
  [[nodiscard]] Tokens lead() const { return {sides[0].data(), value.data()}; }
};

/// Where the next label begins in what stands between two links, or 0 if none does.
std::size_t start_of_label(Tokens between, bool follows_link) {
  std::size_t start = 0;
  for (std::size_t at = between[0].extent; at < between.size(); at += between[at].extent) {
    const Token& before = between[at - 1];
    // In "X[0] = 6 X[1] = 2", only a space is left of the line break.
    const bool is_run_on = follows_link && start == 0 && between[at].spaced &&
                           between[at].is_word() && (before.is_number() || before.is_i()) &&
                           at + 1 < between.size() && !between[at + 1].spaced &&
                           !is_function(between[at]) && !between[at].is_i();
    if (between[at].new_line || before.is_separator() || before.is({"and"}) || is_run_on)
      start = at;
  }
  return start;
}

std::vector<Chain> chains_in(Tokens tokens, const Source& source) {
  std::vector<Chain> chains(1);
  for (std::size_t link = find_outside(tokens, is_link); link < tokens.size();
       link = find_outside(tokens, is_link)) {
    if (link == 0)
      source.fail(tokens[0].offset, fmt::format("nothing stands before this '{}'", tokens[0].text));
    const std::size_t start = start_of_label(tokens.first(link), !chains.back().sides.empty());
    if (start > 0) {
      Tokens value = tokens.first(start);
      while (value.size() > 1 && (value.back().is_separator() || value.back().is({"and"})))
        value = value.first(value.size() - 1);
      chains.back().value = value;
      chains.emplace_back();
    }
    chains.back().sides.push_back(tokens.subspan(start, link - start));
    if (link + 1 == tokens.size())
      source.fail(tokens[link].end, fmt::format("expected a number after '{}'", tokens[link].text));
    tokens = tokens.subspan(link + 1);
  }
  chains.back().value = tokens;
  return chains;
}

/// Whether a side has only numbers and their functions, and so names nothing.
bool is_working(Tokens side) {
  return all_of(as_names(side), [](const Token& name) {
    return !name.is_word() || name.is_i() || is_function(name) || name.is({"pi", "e", "mod"});
  });
}

struct NumberedLabel {
  std::string name;  ///< All but the number.
  std::int64_t index;
};

/// By the last number in it: "X[3]", "y₃", "X(−1)", or "3" before a colon.
std::optional<NumberedLabel> numbered(Tokens label) {
  std::size_t at = label.size();
  while (at > 0 && !label[at - 1].is_number()) --at;
  const std::optional<std::size_t> number =
      at > 0 ? whole_number(label[at - 1].text) : std::nullopt;
  if (!number || *number > INT32_MAX || label[0].is({"Out"})) return std::nullopt;
  const bool is_negative = at > 2 && label[at - 2].text == "-" && label[at - 3].opens();
  NumberedLabel found{"", static_cast<std::int64_t>(*number) * (is_negative ? -1 : 1)};
  for (std::size_t k = 0; k < label.size(); ++k) {
    if (k + 1 != at && (k + 2 != at || !is_negative) && !label[k].is_among("_{}()[]"))
      found.name += label[k].text;
  }
  return found;
}

class LabelReader {
 public:
  LabelReader(Source& source, const Context& context) : source_(source), context_(context) {}

  std::vector<LabelledPart> read(Tokens tokens) {
    std::vector<Chain> chains = chains_in(tokens, source_);
    for (Chain& chain : chains) join_sides_before_colon(chain);
    const std::vector<NumberedLabel> last = numbers_of(chains.back());
    const bool is_one_name =
        chains.size() == 1 &&
        (last.size() < 2 || (last[0].name != last[1].name && context_.is_answer) ||
         has_separator(chains[0].value) || chains[0].value[0].opens());
    if (is_one_name && !(context_.has_waves && is_of_wave(last))) return {only_part(chains[0])};

    std::vector<LabelledPart> parts;
    for (const Chain& chain : chains) {
      require_no_clause(chain);
      const std::size_t known = parts.size();
      for (const NumberedLabel& label : numbers_of(chain)) {
        if (context_.has_waves && is_of_wave({label})) {
          const auto k = static_cast<std::size_t>(label.index);
          parts.push_back(
              {chain.value, static_cast<std::int64_t>(place_of_wave(k, label.name == "b"))});
        } else if (!last.empty() && label.name == last[0].name) {
          parts.push_back({chain.value, label.index});
        } else if (!context_.is_answer && label.name.starts_with('-')) {
          source_.fail(chain.sides[0][0].offset, "give each entry its own value");
        }
      }
      if (!chain.sides.empty() && !is_working(chain.sides[0])) require_harmless(chain.sides[0]);
      if (parts.size() > known) continue;
      const bool is_named = &chain != chains.data() && !is_working(chain.sides[0]);
      const Chain& blamed = &chain == chains.data() ? chains.back() : chain;
      if (!last.empty() || is_named || !context_.is_answer)
        source_.fail(blamed.sides[0][0].offset,
                     "a second label starts here; give one vector at a time");
      parts.push_back({chain.value});
    }
    return parts;
  }

 private:
  static bool is_of_wave(const std::vector<NumberedLabel>& labels) {
    return !labels.empty() && is_one_of(labels[0].name, {"a", "b"}) &&
           labels[0].index >= (labels[0].name == "b" ? 1 : 0);
  }

  /// "k = 1" is one label in "k = 1: 15".
  static void join_sides_before_colon(Chain& chain) {
    for (std::size_t k = 1; k < chain.sides.size(); ++k) {
      if (!chain.link_after(chain.sides[k]).is({":"}) ||
          chain.link_after(chain.sides[k - 1]).is({":"}))
        continue;
      chain.sides[k - 1] = {chain.sides[k - 1].data(), &chain.link_after(chain.sides[k])};
      chain.sides.erase(chain.sides.begin() + static_cast<std::ptrdiff_t>(k--));
    }
  }

  static std::vector<NumberedLabel> numbers_of(const Chain& chain) {
    std::vector<NumberedLabel> labels;
    for (const Tokens side : chain.sides) {
      const Token& link = chain.link_after(side);
      const bool counts = link.is({":"}) && side.size() == 1 && (&link + 1)->spaced;
      const std::optional<NumberedLabel> label =
          counts || !is_working(side) ? numbered(side) : std::nullopt;
      if (label) labels.push_back(*label);
    }
    return labels;
  }

  LabelledPart only_part(const Chain& chain) {
    if (chain.sides.empty()) return {chain.value};
    require_no_clause(chain);
    const Tokens first = chain.sides[0];
    const Token& link = chain.link_after(chain.sides.back());
    const bool may_be_range =
        link.is({":"}) && (&link - 1)->is_number() &&
        (is_working(first) || chain.value.size() < 3 || !chain.value[0].spaced);
    if (may_be_range) source_.fail(link.offset, "':' has no meaning in a number");
    const bool is_setting = first.size() == 1 && chain.value.size() > 1 &&
                            !chain.value[0].new_line && chain.value[1].new_line;
    if (is_setting && is_one_of(lowercase(first[0].text), {"n", "l", "fs", "rate", "size", "length",
                                                           "count", "samples", "points"}))
      source_.fail(first[0].offset,
                   "is this line a setting, or the first of the values? Leave it out, or leave its "
                   "name out");
    if (first[0].is_number() && find_outside(first, std::mem_fn(&Token::is_sign)) < first.size() &&
        !context_.is_answer)
      source_.fail(link.offset,
                   "this is an equation; give only the polynomial, or only the values");
    bool is_plain = !is_working(first) && !is_setting;
    if (!is_working(first)) require_harmless(first);
    for (const Tokens side : chain.sides) {
      const bool has_several_words = side.size() > 1 && side[1].spaced && side[1].is_word();
      is_plain = is_plain && !has_several_words && !has_token(side, {"="}) &&
                 (context_.is_answer || !is_working(side));
    }
    if (!is_plain)
      source_.note(
          fmt::format("read only the values after {}", in_quotes(source_.of(chain.lead()))));
    return {chain.value};
  }

  /// In "1 for n = 0, 1, 2", what follows the sign is no value.
  void require_no_clause(const Chain& chain) const {
    for (const Tokens side : chain.sides) {
      const bool is_first = side.data() == chain.sides[0].data();
      if (!chain.link_after(side).is({":"}) && side.size() > 1 &&
          side.back().is_among(is_first ? "nkmtNL" : "nkmtNLij") && side.back().spaced &&
          !side[side.size() - 2].is_among("+-*/"))
        source_.fail(side.back().offset, "a list of values cannot have a condition");
    }
  }

  /// An operand is whatever its values are. An answer's label may make them no answer.
  void require_harmless(Tokens label) const {
    if (is_harmless_label(label) && !(context_.is_answer && reorders(label))) return;
    if (context_.is_answer)
      source_.fail(label[0].offset,
                   fmt::format("these are the values of {}, which may not be the answer; give "
                               "the answer itself",
                               in_quotes(source_.of(label))));
    source_.note(fmt::format("read {} as only a name", in_quotes(source_.of(label))));
  }

  Source& source_;
  const Context& context_;
};

}  // namespace

bool has_labels(Tokens tokens) { return find_outside(tokens, is_link) < tokens.size(); }

std::vector<LabelledPart> labelled_parts(Tokens tokens, Source& source, const Context& context) {
  return LabelReader(source, context).read(tokens);
}

}  // namespace fftrace
