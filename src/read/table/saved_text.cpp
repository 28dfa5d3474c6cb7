#include "read/table/saved_text.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/maths/decoration.hpp"
#include "read/maths/plain_numbers.hpp"
#include "read/maths/vector_text.hpp"
#include "read/table/json_data.hpp"
#include "read/table/table.hpp"
#include "read/text/lexer.hpp"

namespace fftrace {
namespace {

std::string_view without_leading_comments(std::string_view text) {
  text = trimmed(text);
  while (text.starts_with('#') && contains(text, "\n") &&
         tokens_of(text.substr(0, text.find('\n'))).empty())
    text = trimmed(text.substr(text.find('\n')));
  return text;
}

bool is_json(std::string_view body) {
  const std::size_t first = body.find_first_not_of("[{ \n\t");
  const bool has_brackets = body.starts_with('[') || body.starts_with('{');
  return has_brackets && first != std::string_view::npos &&
         (contains(body, "\"") || contains(body, "null")) && !is_letter(body[first]);
}

/// Whether its start has something that only a program or a label puts there.
bool is_printout(std::string_view text) {
  const std::vector<Token> tokens = tokens_of(text.substr(0, 4096));
  const auto has_label = [&](Tokens line) {
    const auto* link = std::find_if(line.data(), line.data() + line.size(), [](const Token& token) {
      return token.is({"=", ":", "<-", ",", ";"});
    });
    if (link == line.data() || link == line.data() + line.size() || link->is_separator())
      return false;
    if (contains(text.substr(line[0].offset, link->offset - line[0].offset), "\t")) return false;
    return line[0].is_word() || (link == &line[1] && line.size() > 2 && line[2].spaced);
  };
  return undecorated(tokens).size() != tokens.size() || any_of(lines_of_tokens(tokens), has_label);
}

/// Whether this is one vector written out, perhaps over several lines, and not a table.
bool is_written_out(std::string_view body) {
  const std::size_t line_end = body.find('\n');
  if (line_end == std::string_view::npos)
    return body.find_first_of("\t\"") == std::string_view::npos;
  const std::string_view first_line = trimmed(body.substr(0, line_end));
  if (contains("([{\\$", body.substr(0, 1)) || contains(body.substr(0, 4096), "   #") ||
      first_line.ends_with('+') || first_line.ends_with('-'))
    return true;
  if (first_line.ends_with(',') && !body.ends_with(',') && !is_letter(body[0]))
    return !contains(first_line, ",,");
  return !body.starts_with("sep=") && is_printout(body);
}

}  // namespace

Operand read_saved_text(std::string_view text, const Context& context) {
  const std::string_view body = without_leading_comments(text);
  if (body.empty()) refuse("there are no numbers here");
  if (is_json(body)) return read_table(grid_of_json(parse_json_keeping_digits(text)), context);
  if (auto plain = context.column.empty() ? read_long_plain_list(body) : std::nullopt)
    return std::move(*plain);
  if (!is_written_out(body)) return read_delimited(text, context);

  try {
    if (!context.column.empty() && context.column != "1")
      refuse("there is no column {}: this is not a table", in_quotes(context.column));
    return read_vector(text, context);
  } catch (const Error& error) {
    // A title such as "Source: the lab" looks like a label, so a table gets its turn.
    try {
      if (is_letter(body[0]) || body[0] == '[' || !context.column.empty()) {
        if (contains(body, "\n") ? !is_printout(body.substr(body.find('\n'))) &&
                                       !contains(body.substr(body.find('\n')), "]")
                                 : body.find_first_of("=([{") == std::string_view::npos) {
          return read_delimited(text, context);
        }
      }
    } catch (const Error&) {
      if (contains(body, "\n") && error.place() && error.place()->line <= 2) throw;
    }
    throw;
  }
}

}  // namespace fftrace
