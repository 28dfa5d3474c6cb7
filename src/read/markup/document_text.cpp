#include "read/markup/document_text.hpp"

#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// A cell's paragraphs on one line. They are separate items, unless one is plainly unfinished.
std::string on_one_line(std::string_view cell) {
  std::string line;
  for (const std::string_view raw : split(cell, '\n')) {
    const std::string_view paragraph = trimmed(raw);
    if (paragraph.empty()) continue;
    if (!line.empty()) {
      const bool goes_on =
          holds(std::string_view(",;=+-([{:"), line.back()) || paragraph.starts_with('=');
      line += goes_on ? " " : "; ";
    }
    line += replaced(paragraph, "\t", " ");
  }
  return line;
}

}  // namespace

void DocumentWriter::put(std::string_view text, Script script) {
  if (text.empty()) return;
  std::string& all = document_.text;
  if (trimmed(text).empty()) script = Script::none;
  if (script != Script::none && script == last_script_) {
    all.pop_back();
  } else if (script != Script::none) {
    all += script == Script::above ? "^{" : "_{";
  }
  all += text;
  if (script != Script::none) all += '}';
  last_script_ = script;
}

void DocumentWriter::end_line() { put("\n"); }

void DocumentWriter::begin_row() {
  if (!document_.text.empty() && !document_.text.ends_with('\n')) end_line();
  last_script_ = Script::none;
  open_rows_.push_back({document_.text.size(), {}});
}

void DocumentWriter::end_cell() {
  if (open_rows_.empty()) return put("\t");
  Row& row = open_rows_.back();
  row.cells.push_back(document_.text.substr(row.start));
  document_.text.resize(row.start);
  last_script_ = Script::none;
}

void DocumentWriter::end_row() {
  if (open_rows_.empty()) return end_line();
  std::vector<std::string> cells = std::move(open_rows_.back().cells);
  open_rows_.pop_back();
  // A row of one cell is only a frame round ordinary text.
  if (cells.size() > 1) {
    for (std::string& cell : cells) cell = on_one_line(cell);
  }
  put(joined(cells, "\t") + "\n");
}

char32_t in_symbol_font(char32_t code) {
  constexpr std::u32string_view codes =
      U"-*pwW\xD6\xB4\xD7\xBB\xBA\xAE\xDE\xB1\xD0\xB0\xB8\xAC\xB7";
  constexpr std::u32string_view shown = U"−*πωΩ√×·≈≡→⇒±∠°÷←•";
  static_assert(codes.size() == shown.size());
  if (code >= 0xF020 && code <= 0xF0FF) code -= 0xF000;  // where Word keeps such a font
  if (holds(codes, code)) return shown[codes.find(code)];
  const bool is_as_usual =
      code > 0xFF || holds(std::u32string_view(U"0123456789 !#%&()+,./:;<=>?[]_{|}"), code);
  return is_as_usual ? code : replacement_character;
}

std::string mathml_text(std::string_view element, const std::vector<std::string>& children) {
  const auto braced = [&](std::size_t k) {
    return "{" + (k < children.size() ? children[k] : "") + "}";
  };
  std::string first = children.empty() ? "" : children[0];
  const std::string all = joined(children, "");
  if (element == "mfrac") return "\\frac" + braced(0) + braced(1);
  if (element == "msqrt") return "\\sqrt{" + all + "}";
  if (element == "mroot") return "(" + first + ")^(1/" + braced(1) + ")";
  if (element == "msup") return first + "^" + braced(1);
  if (element == "msub") return first + "_" + braced(1);
  if (element == "msubsup") return first + "_" + braced(1) + "^" + braced(2);
  if (element == "mfenced") return "(" + joined(children, ", ") + ")";
  if (element == "mtable" || element == "mtr") return joined(children, ", ");
  if (element == "semantics") return first;  // the rest are copies in other notations
  return element == "mspace" ? " " : all;
}

}  // namespace fftrace
