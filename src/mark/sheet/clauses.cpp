#include "mark/sheet/clauses.hpp"

#include "core/base/text.hpp"
#include "mark/sheet/atoms.hpp"
#include "mark/sheet/names.hpp"

namespace fftrace {
namespace {

/// Of an atom that is no part of a value.
Clause::Kind clause_kind_of(Atom::Kind kind) {
  switch (kind) {
    case Atom::Kind::equals: return Clause::Kind::equals;
    case Atom::Kind::colon: return Clause::Kind::colon;
    case Atom::Kind::arrow: return Clause::Kind::arrow;
    case Atom::Kind::stop: return Clause::Kind::stop;
    default: return Clause::Kind::words;
  }
}

class ClauseCutter {
 public:
  ClauseCutter(std::string_view line, const Context& context)
      : line_(line), atoms_(atoms_of(line, context)) {}

  std::vector<Clause> cut() {
    for (std::size_t at = 0; at < atoms_.size();) at = take_clause(at);
    return std::move(clauses_);
  }

 private:
  using Kind = Atom::Kind;

  [[nodiscard]] bool is(std::size_t at, Kind kind) const {
    return at < atoms_.size() && atoms_[at].kind == kind;
  }
  [[nodiscard]] bool is_value(std::size_t at) const {
    return at < atoms_.size() && atoms_[at].is_value();
  }
  /// A hyphen or a slash with room on both sides may be punctuation.
  [[nodiscard]] bool is_dash(std::size_t at) const {
    return (atoms_[at].text == "-" || atoms_[at].text == "/") && atoms_[at].is_spaced &&
           (at + 1 == atoms_.size() || atoms_[at + 1].is_spaced);
  }

  [[nodiscard]] bool is_sign_of_number(std::size_t at) const {
    return is_one_of(atoms_[at].text, {"-", "+"}) && atoms_[at].is_spaced &&
           at + 1 < atoms_.size() && !atoms_[at + 1].is_spaced;
  }

  void add(Clause::Kind kind, std::size_t first, std::size_t end, bool is_list = false) {
    std::size_t from = atoms_[first].from;
    if (kind == Clause::Kind::words && !clauses_.empty() && clauses_.back().kind == kind) {
      from = static_cast<std::size_t>(clauses_.back().text.data() - line_.data());
      clauses_.pop_back();
    }
    clauses_.push_back({kind, line_.substr(from, atoms_[end - 1].to - from), is_list});
    for (std::size_t at = first; at < end; ++at) {
      if (is(at, Kind::list))
        clauses_.back().bracketed = line_.substr(atoms_[at].from, atoms_[at].to - atoms_[at].from);
    }
  }

  std::size_t take_clause(std::size_t at) {
    const Kind kind = atoms_[at].kind;
    if (is_value(at) || kind == Kind::sign) return take_formula(at);
    add(clause_kind_of(kind), at, at + 1);
    return at + 1;
  }

  /// Terms and signs are a value, unless they are part of a formula in symbols: "E0 + 3".
  std::size_t take_formula(std::size_t first) {
    const bool follows_word = first > 0 && is(first - 1, Kind::word);
    if (follows_word && is_dash(first) && has_list(first + 1, end_of_value(first + 1))) {
      add(Clause::Kind::colon, first, first + 1);
      return first + 1;
    }
    std::size_t end = end_of_value(first);
    const bool leads_into_symbol =
        is(end - 1, Kind::sign) && is(end, Kind::word) && !is_dash(end - 1);
    const bool leads_from_symbol =
        follows_word && is(first, Kind::sign) && !is_sign_of_number(first);
    const auto is_loose_end = [&](std::size_t at) {
      return is(at, Kind::separator) ||
             (is(at, Kind::sign) && (is_dash(at) || atoms_[at].text == "*"));
    };
    while (!leads_into_symbol && end > first + 1 && is_loose_end(end - 1)) --end;

    const bool has_term = is_value(first) || end > first + 1;
    const bool is_symbolic = leads_into_symbol || leads_from_symbol || !has_term;
    add(is_symbolic ? Clause::Kind::words : Clause::Kind::value, first, end, has_list(first, end));
    return end;
  }

  [[nodiscard]] bool has_list(std::size_t first, std::size_t end) const {
    for (std::size_t at = first; at < end; ++at) {
      if (is(at, Kind::list) || (is(at, Kind::separator) && at + 1 < end)) return true;
    }
    return false;
  }

  [[nodiscard]] std::size_t end_of_value(std::size_t first) const {
    std::size_t end = first;
    std::size_t last_separator = 0;
    bool has_bracketed_list = false;
    for (; is_value(end) || is(end, Kind::sign) || is(end, Kind::separator); ++end) {
      if (end > first && starts_another(first, end, has_bracketed_list, last_separator > 0))
        return end;
      has_bracketed_list = has_bracketed_list || is(end, Kind::list);
      if (is(end, Kind::separator)) last_separator = end;
    }
    // In "0 - 15 = -15, 0 + 15 = 15" the comma ends an equation.
    const bool ends_equation = last_separator > 0 && is(end, Kind::equals) && follows_one_number();
    return ends_equation ? last_separator : std::max(end, first + 1);
  }

  /// A list in brackets stands alone, but for a factor. So does a remark in brackets.
  [[nodiscard]] bool starts_another(std::size_t first, std::size_t at, bool has_bracketed_list,
                                    bool has_separator) const {
    const Atom& atom = atoms_[at];
    const bool follows_value = is_value(at - 1);
    if (has_bracketed_list) {
      return atom.kind == Kind::separator ||
             (follows_value && atom.is_spaced && atom.is_value() && !atom.text.starts_with("deg") &&
              !atom.text.starts_with("rad")) ||
             (is(at - 1, Kind::list) && atom.kind == Kind::list);
    }
    if (atom.kind == Kind::list) {
      const std::string_view before =
          line_.substr(atoms_[first].from, atom.from - atoms_[first].from);
      const bool is_factor = before.find_first_of("/.") != std::string_view::npos ||
                             contains(atoms_[first].text, "frac") ||
                             (at == first + 1 && first > 0 &&
                              (is(first - 1, Kind::equals) || atoms_[first - 1].text == "is"));
      return has_separator || (follows_value && atom.is_spaced && !is_factor);
    }
    return follows_value && atom.is_spaced && atom.text[0] == '(' && !is_value(at + 1) &&
           !is(at + 1, Kind::sign) && !is(at + 1, Kind::separator) &&
           (has_separator || at == first + 1);
  }

  [[nodiscard]] bool follows_one_number() const {
    if (clauses_.size() < 2 || clauses_.back().kind != Clause::Kind::equals) return false;
    const Clause& side = clauses_[clauses_.size() - 2];
    return side.kind == Clause::Kind::value ? !side.is_list : entry_label(side.text).has_value();
  }

  std::string_view line_;
  std::vector<Atom> atoms_;
  std::vector<Clause> clauses_;
};

}  // namespace

std::string with_points_first(std::string_view line, const Context& context) {
  if (!contains(line, " x") && !contains(line, " k")) return std::string(line);
  const std::vector<Atom> atoms = atoms_of(line, context);
  const auto is_minus = [&](std::size_t at) { return atoms[at].text == "-"; };
  std::string text;
  std::size_t copied = 0;
  for (std::size_t at = 1; at + 3 < atoms.size(); ++at) {
    if (!is_one_of(atoms[at].text, {"at", "for", "when"}) ||
        atoms[at - 1].kind != Atom::Kind::term || !is_one_of(atoms[at + 1].text, {"x", "k"}) ||
        atoms[at + 2].kind != Atom::Kind::equals)
      continue;
    const std::size_t first = at > 1 && is_minus(at - 2) ? at - 2 : at - 1;
    const std::size_t last = is_minus(at + 3) && at + 4 < atoms.size() ? at + 4 : at + 3;
    const bool is_in_a_sum =
        first > 0 && (atoms[first - 1].is_value() || atoms[first - 1].kind == Atom::Kind::sign);
    const bool is_side =
        first > 0 && atoms[first - 1].kind == Atom::Kind::equals && atoms[at + 1].text == "k";
    if (is_in_a_sum || is_side || atoms[first].from < copied ||
        atoms[last].kind != Atom::Kind::term)
      continue;
    const auto between = [&](std::size_t from, std::size_t to) {
      return std::string(line.substr(from, to - from));
    };
    text += between(copied, atoms[first].from) + (atoms[at + 1].text == "x" ? "A(" : "X(") +
            between(atoms[at + 3].from, atoms[last].to) +
            ") = " + between(atoms[first].from, atoms[at - 1].to);
    copied = atoms[last].to;
  }
  return text + std::string(line.substr(copied));
}

std::vector<Clause> clauses_of(std::string_view line, const Context& context) {
  return ClauseCutter(line, context).cut();
}

}  // namespace fftrace
