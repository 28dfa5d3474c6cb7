#include "read/maths/matrix_text.hpp"

#include <algorithm>
#include <functional>
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/maths/decoration.hpp"
#include "read/maths/plain_numbers.hpp"
#include "read/text/tokens.hpp"
#include "read/maths/vector_text.hpp"

namespace fftrace {
namespace {

/// The bracketed rows of "[1, 2], [3, 4]"; none if anything else stands among them. On several
/// lines, what stands in round brackets may be pairs within a row.
std::vector<Tokens> bracketed_rows(Tokens tokens) {
  std::vector<Tokens> rows;
  const bool is_one_line = !any_of(tokens.subspan(1), std::mem_fn(&Token::new_line));
  for (std::size_t k = 0; k < tokens.size(); k += tokens[k].extent) {
    if (tokens[k].is_separator()) continue;
    if (tokens[k].kind != TokenKind::open || (tokens[k].text == "(" && !is_one_line)) return {};
    rows.push_back(tokens.subspan(k, tokens[k].extent));
  }
  return rows;
}

std::vector<Tokens> rows_in(Tokens tokens) {
  if (tokens.size() > 1 && tokens.back().kind == TokenKind::semicolon)
    tokens = tokens.first(tokens.size() - 1);
  while (tokens.size() > 2 && tokens[0].kind == TokenKind::open &&
         tokens[0].extent == tokens.size())
    tokens = tokens.subspan(1, tokens.size() - 2);
  std::vector<Tokens> rows = bracketed_rows(tokens);
  if (!rows.empty()) return rows;

  // Where lines end without one, a semicolon parts the cells of a row, as in a CSV file.
  bool lines_end_rows = false;
  for (std::size_t k = tokens[0].extent; k < tokens.size(); k += tokens[k].extent)
    lines_end_rows =
        lines_end_rows || (tokens[k].new_line && tokens[k - 1].kind != TokenKind::semicolon &&
                           tokens[k].kind != TokenKind::semicolon);
  std::size_t start = 0;
  for (std::size_t k = 0; k < tokens.size(); k += tokens[k].extent) {
    const bool is_row_mark = !lines_end_rows && tokens[k].kind == TokenKind::semicolon;
    if (!is_row_mark && !(lines_end_rows && tokens[k].new_line)) continue;
    if (k > start) rows.push_back(tokens.subspan(start, k - start));
    start = is_row_mark ? k + 1 : k;
  }
  if (start < tokens.size() || rows.empty())
    rows.push_back(start < tokens.size() ? tokens.subspan(start) : tokens);
  return rows;
}

/// Brackets that are built up over several lines, and the bars of a table. Offsets stay as they
/// are.
std::string without_tall_brackets(std::string_view original) {
  std::string text(original);
  for (const char32_t piece : std::u32string_view(U"|│⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠┌┐└┘")) {
    const std::string bytes = encode_utf8(piece);
    text = replaced(text, bytes, std::string(bytes.size(), ' '));
  }
  return text;
}

}  // namespace

Operand read_matrix(std::string_view text, Context context) {
  require_short_formula(text);
  if (contains(text, "Columns "))
    refuse("this matrix is printed in several pieces; give each row on one line");
  const Undecorated bare = strip_decoration(without_tall_brackets(text));
  const Source source(text);
  const Context::Letters letters =
      context.letters == Context::Letters::allowed ? Context::Letters::expected : context.letters;
  const std::vector<Token> tokens = tokenize(bare.text, source, letters);
  if (tokens.empty()) refuse("there are no numbers here");

  context.form = Context::Form::vector;
  context.letters = letters;
  Operand matrix;
  std::size_t number = 0;
  for (const Tokens row : rows_in(tokens)) {
    // Up to the token after it, since a token does not know where it ends.
    const Token* after = row.data() + row.size();
    const std::size_t end = after == tokens.data() + tokens.size() ? text.size() : after->offset;
    std::string row_text = bare.text.substr(row[0].offset, end - row[0].offset);
    if (row_text.ends_with('\\')) row_text.pop_back();  // of LaTeX's \}
    Operand entries;
    try {
      entries = read_vector(
          bare.factor.empty() ? row_text : fmt::format("{} * [{}]", bare.factor, row_text),
          context);
      if (entries.variable != '\0') refuse("'{}' is not a number", entries.variable);
    } catch (const Error& error) {
      throw within(fmt::format("row {}", number + 1), error);
    }
    if (++number == 1) matrix.columns = entries.values.size();
    if (entries.values.size() != matrix.columns && context.size == 0)
      source.fail(row[0].offset,
                  fmt::format("row {} has {}, and the first has {}", number,
                              counted(entries.values.size(), "entry", "entries"), matrix.columns));
    matrix.append(entries);
  }
  if (matrix.slack.size() != matrix.values.size()) matrix.slack.clear();
  if (context.letters == Context::Letters::expected &&
      matrix.values.arithmetic() == Arithmetic::letters && !matrix.inexact.empty())
    refuse("{} has no exact form, which a run in letters needs", matrix.inexact);
  return matrix;
}

std::optional<std::string> shape_if_matrix(std::string_view text) {
  const bool may_have_rows =
      text.find_first_of(";\n\\") != std::string_view::npos ||
      std::count_if(text.begin(), text.end(), [](char c) { return c == '[' || c == '{'; }) > 2;
  if (!may_have_rows) return std::nullopt;
  try {
    const Operand matrix = read_matrix(text, {});
    const std::size_t rows = matrix.values.size() / matrix.columns;
    if (rows > 1 && matrix.columns > 1) return fmt::format("{} × {}", rows, matrix.columns);
  } catch (const Error&) {  // so it is none
  }
  return std::nullopt;
}

}  // namespace fftrace
