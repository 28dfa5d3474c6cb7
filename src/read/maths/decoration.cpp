#include "read/maths/decoration.hpp"

#include <optional>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// "Columns 1 through 6" (MATLAB, Octave) or "8-element Vector{ComplexF64}:" (Julia).
bool is_banner(std::string_view line) {
  const bool columns = (line.starts_with("Columns ") || line.starts_with("Column ")) &&
                       is_digit(line[line.find(' ') + 1]) &&
                       line.find_first_of(",;\t") == std::string_view::npos &&
                       (contains(line, "through") || contains(line, "and") ||
                        std::count(line.begin(), line.end(), ' ') == 1);
  return columns ||
         (line.ends_with(':') && (contains(line, "-element ") || contains(line, " Matrix{")));
}

/// Where the first of `marks` stands outside all brackets, or the text's length.
std::size_t first_outside_brackets(std::string_view text, std::string_view marks) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (depth <= 0 && holds(marks, text[at])) return at;
    depth += holds(std::string_view("([{"), text[at])   ? 1
             : holds(std::string_view(")]}"), text[at]) ? -1
                                                        : 0;
  }
  return text.size();
}

/// Length of a leading "x(n) =", "Out[3]:", "a <-" or "2:"; 0 if there is none.
std::size_t label_length(std::string_view line) {
  const std::size_t end = std::min(line.find_first_of("=:"), line.find("<-"));
  if (end == std::string_view::npos || end == 0) return 0;
  const std::string_view name = trimmed(line.substr(0, end));
  if (name.empty() || name.size() > 200 || first_outside_brackets(name, ",;+\t") < name.size())
    return 0;
  const auto count = [&](std::string_view kinds) {
    return std::count_if(name.begin(), name.end(), [&](char c) { return holds(kinds, c); });
  };
  if (count("([{") != count(")]}")) return 0;
  const bool is_index =
      all_digits(name) && line[end] == ':' && end + 1 < line.size() && is_space(line[end + 1]);
  if (!is_index && (is_digit(name[0]) || name[0] == '-' || name[0] == '.')) return 0;
  return end + (line.substr(end, 2) == ":=" || line[end] == '<' ? 2 : 1);
}

/// The last number in a label: 3 for "X[3] =".
std::optional<std::size_t> index_in(std::string_view label) {
  std::string digits;
  bool in_number = false;
  for (const char32_t c : decode_utf8(label)) {
    const bool small = c >= U'₀' && c <= U'₉';
    const bool digit = small || (c >= U'0' && c <= U'9');
    if (digit && !in_number) digits.clear();
    if (digit) digits += static_cast<char>('0' + c - (small ? U'₀' : U'0'));
    in_number = digit;
  }
  return whole_number(digits);
}

class Stripper {
 public:
  explicit Stripper(std::string_view original)
      : original_(original), result_{std::string(original), "", {}, false} {}

  Undecorated run() {
    for (const std::string_view line : split(original_, '\n')) strip_line(trimmed(line));
    read_indices();
    strip_wrappers();
    return std::move(result_);
  }

 private:
  [[nodiscard]] std::size_t offset_of(std::string_view piece) const {
    return static_cast<std::size_t>(piece.data() - original_.data());
  }

  void blank(std::size_t offset, std::size_t length) {
    result_.text.replace(offset, length, length, ' ');
    result_.is_printout = true;
  }

  void strip_line(std::string_view line) {
    const std::string_view comment =
        line.substr(line.starts_with('#') ? 0 : std::min(line.find(" #"), line.size()));
    result_.text.replace(offset_of(comment), comment.size(), comment.size(), ' ');
    line = trimmed(line.substr(0, line.size() - comment.size()));
    if (line.empty()) return;
    if (is_banner(line)) {
      blank(offset_of(line), line.size());
    } else if (!seen_values_ && line.ends_with('*') && contains(line, "e") && is_digit(line[0])) {
      result_.factor = trimmed(line.substr(0, line.size() - 1));
      blank(offset_of(line), line.size());
    } else {
      strip_line_of_values(line);
    }
  }

  void strip_line_of_values(std::string_view line) {
    // R numbers its lines: "[1] 10+0i -2+2i".
    const std::size_t close = line.find("] ");
    const bool numbered = line.starts_with('[') && close != std::string_view::npos &&
                          all_digits(line.substr(1, close - 1));
    if (numbered && (in_r_output_ || (!seen_values_ && line.starts_with("[1] ") &&
                                      line.find('[', 1) == std::string_view::npos))) {
      in_r_output_ = true;
      blank(offset_of(line), close + 1);
    }
    // "y₀ = 6, y₁ = 15 + 15i" has a label on each entry, and "y = DFT(a) = (…)" has two on one.
    for (std::string_view rest = line; !rest.empty();) {
      std::string_view label;
      for (std::size_t length = label_length(rest); length > 0; length = label_length(rest)) {
        if (label.empty()) label = rest.substr(0, length);
        blank(offset_of(rest), length);
        rest = trimmed(rest.substr(length));
      }
      // After a label, "−15 + 21 = 6" is working, and counts as what it comes to.
      const std::size_t entry_end = label.empty() ? 0 : first_outside_brackets(rest, ",;");
      const std::size_t equals = rest.substr(0, entry_end).rfind('=');
      if (equals != std::string_view::npos && rest.find_first_of("yxXYa") > equals &&
          first_outside_brackets(rest, "=") < entry_end) {
        blank(offset_of(rest), equals + 1);
      }
      if (!label.empty()) labels_.push_back(label);
      seen_values_ = seen_values_ || !rest.empty();
      if (label.empty()) break;
      const std::size_t next = rest.find_first_of(",;");
      rest = next == std::string_view::npos ? "" : trimmed(rest.substr(next + 1));
    }
  }

  /// Labelled entries may come in any order, but with no gap and no repeat.
  void read_indices() {
    std::vector<std::string_view> labels = labels_;
    const bool names_the_whole =
        labels.size() > 1 && (!index_in(labels[0]) || labels[0].starts_with("Out"));
    if (names_the_whole) labels.erase(labels.begin());
    if (labels.size() < 2 && (!names_the_whole || index_in(labels[0]))) return;

    const auto fail = [&](std::string_view label, const std::string& cause) {
      throw Error(cause, place_in(original_, offset_of(label)));
    };
    const std::size_t first =
        any_of(labels, [](std::string_view label) { return index_in(label) == 0U; }) ? 0 : 1;
    std::vector<bool> seen(labels.size());
    std::optional<std::string_view> stray;
    for (const std::string_view label : labels) {
      if (!index_in(label)) fail(label, "a second label starts here; give one vector at a time");
      const std::size_t index = *index_in(label) - first;
      if (index < seen.size() && !seen[index]) {
        seen[index] = true;
      } else if (!stray) {
        stray = label;
      }
      result_.indices.push_back(index);
    }
    const auto gap =
        static_cast<std::size_t>(std::find(seen.begin(), seen.end(), false) - seen.begin());
    if (stray) fail(*stray, fmt::format("entry {} is missing among these labels", first + gap));
  }

  /// Removes constructors such as "np.array(", "ComplexF64[" and ", dtype=complex64".
  void strip_wrappers() {
    const std::string& text = result_.text;
    for (std::size_t at = 0; at < text.size();) {
      std::size_t end = at;
      while (end < text.size() &&
             (is_letter(text[end]) || (end > at && (is_digit(text[end]) || text[end] == '.'))))
        ++end;
      if (end > at) end = strip_wrapper(at, end);
      at = std::max(end, at + 1);
    }
  }

  std::size_t strip_wrapper(std::size_t start, std::size_t end) {
    const std::string& text = result_.text;
    const std::string name = text.substr(start, end - start);
    const auto through = [&](char last) {
      return std::min(text.find(last, end), text.size() - 1) + 1;
    };
    for (const std::string_view module : {"np.", "numpy.", "math.", "cmath.", "sympy."}) {
      if (name.starts_with(module)) {
        blank(start, module.size());
        return start + module.size();
      }
    }
    if (name == "dtype" || name == "shape") {
      const std::size_t comma = text.find_last_not_of(" \n", start - 1);
      const std::size_t from =
          start > 0 && comma != std::string::npos && text[comma] == ',' ? comma : start;
      end = name == "shape" ? through(')') : std::min(text.find(')', end), text.size());
      blank(from, end - from);
      return end;
    }
    const bool is_type =
        any_of(std::array{"Complex", "complex", "Float", "float", "Int", "int", "Rational"},
               [&](const char* type) { return name.starts_with(type); });
    if (!is_type &&
        !is_one_of(name, {"array", "tensor", "c", "list", "Matrix", "Vector", "Array", "Any"}))
      return end;

    if (text.compare(end, 1, "{") == 0)
      end = std::min(text.find('[', end), text.size());  // Complex{Float64}[
    if (text.compare(end, 5, "[row]") == 0 || text.compare(end, 8, "[column]") == 0)
      end = through(']');
    if (end == text.size() || (text[end] != '(' && text[end] != '[')) return end;
    blank(start, end - start);
    // Maple gives the length first: Vector(4, [1, 2, 3, 4]).
    const std::size_t list = text.find_first_not_of("0123456789, ", end + 1);
    if (name == "Vector" && list != std::string::npos && text[list] == '[')
      blank(end + 1, list - end - 1);
    return end;
  }

  std::string_view original_;
  Undecorated result_;
  std::vector<std::string_view> labels_;
  bool seen_values_ = false;
  bool in_r_output_ = false;
};

}  // namespace

Undecorated strip_decoration(std::string_view original) { return Stripper(original).run(); }

}  // namespace fftrace
