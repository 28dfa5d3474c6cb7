#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fftrace {

/// The words of a formatted document: a paragraph to a line, and a table's row to a line with tabs
/// between its cells. Scripts and equations are as one would type them: x^{2}, \frac{1}{2}.
struct DocumentText {
  std::string text;
  bool has_pictures = false;
};

enum class Script { none, above, below };

/// Gathers a `DocumentText` for the reader of any format.
class DocumentWriter {
 public:
  /// Pieces that follow each other in one script are joined, since editors cut them up.
  void put(std::string_view text, Script script = Script::none);
  void end_line();
  void note_picture() { document_.has_pictures = true; }

  void begin_row();
  void end_cell();
  void end_row();

  DocumentText take() { return std::move(document_); }

 private:
  struct Row {
    std::size_t start;  ///< In the text, of the cell being written.
    std::vector<std::string> cells;
  };

  DocumentText document_;
  std::vector<Row> open_rows_;  // a table may stand in a cell
  Script last_script_ = Script::none;
};

/// What a character shows in the Symbol font, where "p" is π. U+FFFD if mathematics has no use for
/// it.
char32_t in_symbol_font(char32_t code);

/// A MathML element as one would type it, given the same for each of its children.
std::string mathml_text(std::string_view element, const std::vector<std::string>& children);

}  // namespace fftrace
