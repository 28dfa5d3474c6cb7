#include "mark/sheet/readings.hpp"

#include "core/base/text.hpp"
#include "mark/sheet/characters.hpp"
#include "read/sequence/numbering.hpp"
#include "read/maths/vector_text.hpp"

namespace fftrace {
namespace {

std::size_t end_of_digits(std::string_view text, std::size_t at) {
  return std::min(text.find_first_not_of("0123456789", at), text.size());
}

/// "W8^1" is the root of order 8. Without a power, "w3" may as well be ω³, and stays unread.
std::string with_orders_below(std::string text) {
  for (const std::string_view root : {"W", "w", "ω"}) {
    for (std::size_t at = text.find(root); at != std::string::npos; at = text.find(root, at + 1)) {
      const std::size_t digits = at + root.size();
      const std::size_t end = end_of_digits(text, digits);
      if (end > digits &&
          (text[end] == '^' || is_one_of(text.substr(digits, end - digits), {"8", "16"})))
        text.insert(digits, "_");
    }
  }
  return text;
}

/// "cos π/4" and "e^iπ/4": the argument runs to the next sign, comma or space.
std::string with_arguments_bracketed(std::string text) {
  for (const std::string_view function : {"cos", "sin", "tan", "cis", "e^"}) {
    for (std::size_t at = text.find(function); at != std::string::npos;
         at = text.find(function, at + 1)) {
      const std::size_t start = text.find_first_not_of(' ', at + function.size());
      if (start == std::string::npos || opens(text[start]) || text[start] == '\\') continue;
      const std::size_t end = std::min(text.find_first_of(" +-,;)]}", start + 1), text.size());
      text.insert(end, ")").insert(start, "(");
    }
  }
  text = replaced(text, "cis (", "cis(");
  for (std::size_t at = text.find("cis("); at != std::string::npos; at = text.find("cis(")) {
    const std::string_view before = trimmed(std::string_view(text).substr(0, at));
    text.replace(at, 3, !before.empty() && is_digit(before.back()) ? "∠" : "1∠");
  }
  return text;
}

/// "√2/2i" is (√2/2)i, as it is said aloud.
std::string with_unit_above_line(std::string text) {
  for (std::size_t at = text.find('/'); at != std::string::npos; at = text.find('/', at + 1)) {
    const std::size_t start = at + 1 + (text.compare(at + 1, 3, "√") == 0 ? 3 : 0);
    const std::size_t end = end_of_digits(text, start);
    if (end > start && (text[end] == 'i' || text[end] == 'j')) text.insert(end, "*");
  }
  return text;
}

/// "(0, -15", "0, -15)" and "(0, -15]".
std::string with_brackets_mended(std::string text) {
  while (text.size() > 1 && (text.back() == '.' || text.back() == ',' || text.back() == ' '))
    text.pop_back();
  if (text.empty()) return text;
  if (open_brackets(text) == 1 && opens(text[0])) return text.substr(1);
  if (open_brackets(text) == -1 && closes(text.back())) return text.substr(0, text.size() - 1);
  return text;
}

/// Whether one pair of brackets goes round all of it.
bool is_one_bracket(std::string_view text) {
  int depth = 0;
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    depth += opens(text[at]) ? 1 : closes(text[at]) ? -1 : 0;
    if (depth == 0) return false;
  }
  return text.size() > 1 && closes(text.back());
}

/// The entries of a list, whatever groups they stand in, each by what its working comes to.
void add_flat_entries(std::string_view text, std::vector<std::string>& entries,
                      std::size_t depth = 0) {
  constexpr std::size_t deepest = 4;
  const std::string_view inside =
      is_one_bracket(text) ? trimmed(text.substr(1, text.size() - 2)) : text;
  const std::vector<std::string_view> pieces = cut_outside_brackets(inside, ",;|");
  if (depth == deepest || (pieces.size() == 1 && depth > 0 && !is_one_bracket(inside))) {
    const std::string_view value = inside.substr(inside.rfind('=') + 1);
    entries.emplace_back(value.substr(0, value.find(" mod ")));
    return;
  }
  for (const std::string_view piece : pieces) {
    if (!piece.empty()) add_flat_entries(piece, entries, depth + 1);
  }
}

/// "(1, 0,5, 2)": where entries are parted by a comma and a space, a bare comma is a decimal mark.
std::string with_decimal_points(std::string text) {
  if (!contains(text, ", ") && !contains(text, "; ")) return text;
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (text[at] == ',' && is_digit(text[at - 1]) && is_digit(text[at + 1])) text[at] = '.';
  }
  return text;
}

/// "6 ± 5i" is a butterfly's two outputs.
std::string with_both_signs(const std::string& text) {
  if ((!contains(text, "±") && !contains(text, "∓")) || contains(text, ",")) return text;
  return replaced(replaced(text, "±", "+"), "∓", "-") + ", " +
         replaced(replaced(text, "±", "-"), "∓", "+");
}

class ValueReader {
 public:
  explicit ValueReader(const Context& context) : context_(context) {}

  Readings read(std::string_view written) {
    add(written, false);
    if (readings_.all.empty()) add_numbered(written);
    const std::string plain = without_typography(written);
    std::string text = replaced(replaced(plain, ", and ", ", "), " and ", ", ");
    text = replaced(replaced(text, "≈", "="), "≡", "=");
    text = with_orders_below(replaced(
        replaced(replaced(replaced(text, "\\sqrt", "√"), "sqrt", "√"), "root", "√"), "rt", "√"));
    const std::string guessed =
        with_unit_above_line(with_arguments_bracketed(with_both_signs(with_brackets_mended(text))));
    const bool is_guess = guessed != text;

    const bool has_groups =
        !readings_.all.empty() && std::count_if(text.begin(), text.end(), opens) > 2;
    if (readings_.all.empty() && !contains(guessed, "=")) add(guessed, is_guess);
    if (readings_.all.empty() || has_groups) add_flattened(guessed, is_guess);
    if (readings_.all.empty() && contains(guessed, "|") && !contains(guessed, ","))
      add(replaced(guessed, "|", " "), is_guess);  // "2 0 | -1 5"
    if (const std::string pointed = with_decimal_points(guessed); pointed != guessed)
      add(pointed, true);
    if (!readings_.all.empty()) add_every_other_power();
    if (!readings_.all.empty()) readings_.error.reset();
    return std::move(readings_);
  }

 private:
  void add(std::string_view text, bool is_lenient, std::vector<std::size_t> gaps = {}) {
    try {
      Operand operand = read_vector(text, context_);
      const auto is_as_long = [&](const Reading& other) {
        return other.operand.values.size() == operand.values.size();
      };
      if (!any_of(readings_.all, is_as_long))
        readings_.all.push_back({std::move(operand), is_lenient, std::move(gaps)});
    } catch (const Error& error) {
      if (!readings_.error) readings_.error = error;
    }
  }

  void add_numbered(std::string_view text) {
    const bool may_be_formula = context_.sampling && any_of(text, is_digit) &&
                                text.find_first_of("nk") != std::string_view::npos;
    if (!may_be_formula && !marks_its_places(text)) return;
    Context context = context_;
    if (!context.sampling) context.sampling = Sampling{.size = context.size};
    try {
      readings_.all.push_back({read_numbered(text, context)});
    } catch (const Error& error) {
      if (marks_its_places(text)) readings_.error = error;
    }
  }

  void add_flattened(std::string_view text, bool is_lenient) {
    std::vector<std::string> entries;
    add_flat_entries(text, entries);
    std::vector<std::size_t> gaps;
    for (std::size_t k = 0; k < entries.size(); ++k) {
      if (entries[k].find_first_not_of("?_ ") != std::string::npos) continue;
      gaps.push_back(k);
      entries[k] = "0";
    }
    if (entries.size() > std::max<std::size_t>(gaps.size(), 1))
      add(joined(entries, ", "), is_lenient, std::move(gaps));
  }

  /// The odd half of a polynomial may be left as 18x + 3x³.
  void add_every_other_power() {
    const Operand polynomial = readings_.all[0].operand;
    const std::size_t length = polynomial.values.size();
    if (polynomial.variable == '\0' || length < 3 || polynomial.slack.size() != length) return;
    Operand half = polynomial;
    half.values = {};
    half.slack.clear();
    for (std::size_t power = 0; power < length; ++power) {
      if (power % 2 == length % 2 && !polynomial.values[power].is_zero()) return;
      if (power % 2 == length % 2) continue;
      half.values.push_back(polynomial.values[power]);
      half.slack.push_back(polynomial.slack[power]);
    }
    readings_.all.push_back({std::move(half)});
  }

  const Context& context_;
  Readings readings_;
};

}  // namespace

Readings readings_of(std::string_view text, const Context& context) {
  return ValueReader(context).read(text);
}

}  // namespace fftrace
