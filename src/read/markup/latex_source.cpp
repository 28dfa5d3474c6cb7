#include "read/markup/latex_source.hpp"

#include <map>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"
#include "read/markup/latex_macros.hpp"

namespace fftrace {
namespace {

/// What the commands without arguments show.
const std::map<std::string_view, std::string_view> sign_commands = {{"omega", "ω"},
                                                                    {"pi", "π"},
                                                                    {"cdot", "·"},
                                                                    {"times", "×"},
                                                                    {"div", "÷"},
                                                                    {"ast", "*"},
                                                                    {"odot", "⊙"},
                                                                    {"otimes", "⊗"},
                                                                    {"circledast", "⊛"},
                                                                    {"circ", "°"},
                                                                    {"degree", "°"},
                                                                    {"angle", "∠"},
                                                                    {"pm", "±"},
                                                                    {"mp", "∓"},
                                                                    {"imath", "i"},
                                                                    {"jmath", "j"},
                                                                    {"top", "T"},
                                                                    {"approx", "≈"},
                                                                    {"simeq", "≈"},
                                                                    {"sim", "≈"},
                                                                    {"equiv", "≡"},
                                                                    {"coloneqq", "="},
                                                                    {"le", "≤"},
                                                                    {"leq", "≤"},
                                                                    {"ge", "≥"},
                                                                    {"geq", "≥"},
                                                                    {"ne", "≠"},
                                                                    {"neq", "≠"},
                                                                    {"to", "→"},
                                                                    {"rightarrow", "→"},
                                                                    {"longrightarrow", "→"},
                                                                    {"mapsto", "→"},
                                                                    {"Rightarrow", "→"},
                                                                    {"Longrightarrow", "→"},
                                                                    {"implies", "→"},
                                                                    {"therefore", "→"},
                                                                    {"langle", "("},
                                                                    {"rangle", ")"},
                                                                    {"lbrace", "{"},
                                                                    {"rbrace", "}"},
                                                                    {"mid", "|"},
                                                                    {"dots", "…"},
                                                                    {"ldots", "…"},
                                                                    {"cdots", "…"},
                                                                    {"vdots", "…"},
                                                                    {"textminus", "-"},
                                                                    {"quad", "  "},
                                                                    {"qquad", "  "},
                                                                    {"enspace", " "},
                                                                    {"thinspace", " "},
                                                                    {"space", " "},
                                                                    {"surd", "√"},
                                                                    {"lbrack", "["},
                                                                    {"rbrack", "]"},
                                                                    {"vert", "|"},
                                                                    {"cfrac", "\\frac"},
                                                                    {"nicefrac", "\\frac"},
                                                                    {"colon", ":"},
                                                                    {"hfill", "  "},
                                                                    {"bmod", " mod "},
                                                                    {"mod", " mod "},
                                                                    {"par", "\v"},
                                                                    {"newline", "\v"},
                                                                    {"[", " "},
                                                                    {"]", " "},
                                                                    {"(", ""},
                                                                    {")", ""},
                                                                    {";", " "},
                                                                    {":", " "},
                                                                    {"!", ""},
                                                                    {"frac", "\\frac"},
                                                                    {"dfrac", "\\frac"},
                                                                    {"tfrac", "\\frac"},
                                                                    {"sqrt", "\\sqrt"},
                                                                    {"cos", " cos "},
                                                                    {"sin", " sin "},
                                                                    {"tan", " tan "}};

bool is_listed(std::string_view name, std::string_view list) {
  return holds(split(list, ' '), name);
}

bool only_sets_style(std::string_view name) {
  return is_listed(
      name,
      "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle "
      "bf it rm tt em bfseries itshape ttfamily boldmath small footnotesize large Large LARGE "
      "noindent centering raggedright medskip smallskip bigskip nopagebreak newpage null "
      "hline toprule midrule bottomrule endhead hrulefill dotfill nonumber notag maketitle "
      "checkmark qed allowbreak linebreak nolinebreak pagebreak relax protect limits scriptstyle "
      "scriptsize normalsize normalfont sffamily rmfamily strut");
}

bool shows_its_argument(std::string_view name) {
  return (name.starts_with("text") && name != "textcolor") || name.starts_with("math") ||
         is_listed(name,
                   "emph underline uline boxed Aboxed fbox mbox operatorname bm boldsymbol vec "
                   "ensuremath num smash underbrace overbrace textcolor colorbox multicolumn");
}

/// How many of its arguments a command does not show. Struck-out work is among them.
std::size_t hidden_arguments(std::string_view name) {
  if (is_listed(name, "setlength multicolumn rule")) return 2;
  return is_listed(name,
                   "sout st cancel xcancel bcancel phantom label tag vspace hspace color textcolor "
                   "colorbox cline includegraphics includepdf usepackage pagestyle thispagestyle")
             ? 1
             : 0;
}

class LatexReader {
 public:
  explicit LatexReader(bool is_document) : is_document_(is_document) {}

  DocumentText read(std::string_view source) {
    read_all(source);
    return std::move(document_);
  }

 private:
  enum class Layout { text, aligned, cases, vector, table };

  void put(std::string_view text) { document_.text += text; }
  [[nodiscard]] Layout layout() const { return layouts_.empty() ? Layout::text : layouts_.back(); }

  void keep_line_count(std::string_view skipped) {
    document_.text.append(
        static_cast<std::size_t>(std::count(skipped.begin(), skipped.end(), '\n')), '\n');
  }

  void read_all(std::string_view rest) {
    if (++depth_ > limits::nesting)
      refuse("it is nested deeper than the limit of {}", limits::nesting);
    while (!rest.empty()) {
      const char c = rest[0];
      if (c == '{' && (is_document_ || rest.starts_with("{,}"))) {
        read_group(rest);
        continue;
      }
      rest.remove_prefix(1);
      if (c == '\\') {
        read_command(rest);
      } else if (c == '&' && layout() != Layout::text) {
        put(layout() == Layout::table ? "\t" : layout() == Layout::vector ? ", " : " ");
      } else if (c == '\n' && layout() >= Layout::cases) {
        document_.text += joined_line_end;
      } else if (is_document_ && (c == '~' || c == '\t')) {
        put(" ");
      } else if (c != '$' && !(c == '&' && rest.starts_with('='))) {
        document_.text += c;
      }
    }
    --depth_;
  }

  /// Braces show nothing in a document, but scripts and fractions need theirs.
  void read_group(std::string_view& rest) {
    const std::string& text = document_.text;
    const bool is_needed = text.ends_with('^') || text.ends_with('_') || text.ends_with('}') ||
                           text.ends_with("\\frac") || text.ends_with("\\sqrt") ||
                           text.ends_with(']');
    const std::string_view inside = take_latex_argument(rest);
    const bool keeps_braces = is_needed && !inside.empty();
    read_between(keeps_braces ? "{" : "", inside, keeps_braces ? "}" : "");
  }

  void read_between(std::string_view before, std::string_view inside, std::string_view after) {
    put(before);
    read_all(inside);
    put(after);
  }

  void read_command(std::string_view& rest) {
    const std::string_view name = take_latex_name(rest);
    const bool is_word = !name.empty() && is_letter(name[0]);
    if (is_word && rest.starts_with('*') && !sign_commands.contains(name)) rest.remove_prefix(1);
    if (name.starts_with("include")) document_.has_pictures = true;
    for (std::size_t k = hidden_arguments(name); k > 0; --k) {
      take_latex_option(rest);
      keep_line_count(take_latex_argument(rest));
    }

    if (const auto sign = sign_commands.find(name); sign != sign_commands.end()) {
      put(sign->second);
    } else if (is_listed(name, "\\ tabularnewline cr")) {
      end_row(rest);
    } else if (name == "begin" || name == "end") {
      const std::string environment = replaced(take_latex_argument(rest), "*", "");
      name == "begin" ? begin(environment, rest) : end();
    } else if (name == ",") {
      put(rest.empty() || !is_digit(rest[0]) ? "" : " ");  // "3\,i" is one number, and "1\,2" two
    } else if (name == "item") {
      read_between("\v", take_latex_option(rest), " ");
    } else if (name.ends_with("section") || name == "paragraph") {
      read_between("\v", take_latex_argument(rest), "\v");
    } else if (name == "pmod") {
      read_between(" (mod ", take_latex_argument(rest), ")");
    } else if (name == "hat" || name == "widehat") {
      read_between("fft(", take_latex_argument(rest), ")");
    } else if (shows_its_argument(name)) {
      read_shown_argument(rest);
    } else if (only_sets_style(name)) {
      if (rest.starts_with('.') && (name == "left" || name == "right")) rest.remove_prefix(1);
    } else if (hidden_arguments(name) == 0) {
      put(name);  // such as \FFT or \_
      if (is_word && is_document_ && rest.starts_with('{'))
        read_between("(", take_latex_argument(rest), ")");
    }
  }

  void read_shown_argument(std::string_view& rest) {
    const bool is_script = document_.text.ends_with('_') || document_.text.ends_with('^');
    read_between(is_script ? "{" : "", take_latex_argument(rest), is_script ? "}" : "");
  }

  void end_row(std::string_view& rest) {
    if (rest.size() > 2 && rest[0] == '[' && is_digit(rest[1])) {
      std::string_view after = rest;
      if (any_of(take_latex_option(after), [](char c) { return c == 'p' || c == 'e' || c == 'm'; }))
        rest = after;
    }
    put(layout() == Layout::vector  ? ", "
        : layout() == Layout::cases ? "; "
                                    : std::string_view(&added_break, 1));
  }

  void begin(const std::string& environment, std::string_view& rest) {
    if (environment == "tikzpicture" || environment == "comment") {
      document_.has_pictures = document_.has_pictures || environment == "tikzpicture";
      const std::string_view skipped = rest.substr(0, rest.find("\\end{" + environment));
      keep_line_count(skipped);
      rest.remove_prefix(skipped.size());
    }
    const bool has_columns =
        environment.starts_with("tabular") || is_listed(environment, "longtable array");
    if (has_columns || is_listed(environment, "table figure enumerate itemize"))
      take_latex_option(rest);
    if (environment == "tabularx") take_latex_argument(rest);
    if (has_columns || environment == "alignat") take_latex_argument(rest);

    const std::string_view before = trimmed(document_.text);
    const bool is_bracketed = !before.empty() && holds(std::string_view("([{"), before.back());
    const bool is_vector =
        environment.ends_with("matrix") || (environment == "array" && is_bracketed);
    layouts_.push_back(is_vector ? Layout::vector : has_columns ? Layout::table : Layout::aligned);
    if (environment == "cases") layouts_.back() = Layout::cases;
    if (is_listed(environment, "document enumerate itemize center")) layouts_.back() = Layout::text;
    if (is_vector) put("(");
    if (layout() == Layout::table) document_.text += added_break;
  }

  void end() {
    if (layout() == Layout::vector) put(")");
    if (layout() == Layout::table) document_.text += added_break;
    if (!layouts_.empty()) layouts_.pop_back();
  }

  bool is_document_;
  DocumentText document_;
  std::vector<Layout> layouts_;
  std::size_t depth_ = 0;
};

}  // namespace

DocumentText read_latex(std::string_view source) {
  constexpr std::string_view opening = "\\begin{document}";
  if (!contains(source, opening)) return LatexReader(false).read(source);
  std::string text = with_macros_expanded(source);
  text.erase(std::min(text.find("\\end{document}"), text.size()));
  const std::size_t body = std::min(text.find(opening), text.size());
  const auto preamble_lines =
      static_cast<std::size_t>(std::count(text.data(), text.data() + body, '\n'));
  return LatexReader(true).read(text.replace(0, body, preamble_lines, '\n'));
}

}  // namespace fftrace
