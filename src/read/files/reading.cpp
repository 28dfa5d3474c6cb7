#include "read/files/reading.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <map>

#include "core/base/error.hpp"
#include "core/base/memory.hpp"
#include "core/base/text.hpp"
#include "read/files/inputs.hpp"
#include "read/files/office.hpp"
#include "read/maths/plain_numbers.hpp"
#include "read/maths/vector_text.hpp"
#include "read/sequence/sequence.hpp"
#include "read/table/matrix.hpp"
#include "read/table/saved_text.hpp"
#include "read/table/table.hpp"
#include "read/text/encoding.hpp"

namespace fftrace {
namespace {

std::string read_stream(std::FILE* file, std::uintmax_t expected, std::size_t limit) {
  std::string bytes;
  if (expected <= limit) reserve_large(bytes, static_cast<std::size_t>(expected));
  std::array<char, 65536>
      buffer;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled by the read
  for (std::size_t got = 1; got > 0;) {
    got = std::fread(buffer.data(), 1, buffer.size(), file);
    if (std::max<std::uintmax_t>(expected, bytes.size() + got) > limit)
      refuse("it is larger than the limit of {} bytes", limit);
    bytes.append(buffer.data(), got);
  }
  if (std::ferror(file) != 0) refuse("cannot read it: {}", lowercase(std::strerror(errno)));
  return bytes;
}

/// A file may hold what could be typed: a formula, or letters.
Operand read_text_of_file(std::string_view text, const Context& context) {
  if (text.size() > limits::formula_bytes) return read_saved_text(text, context.for_numbers());
  try {
    return read_saved_text(text, context.for_numbers());
  } catch (const Error&) {
    try {
      Operand typed = read_sequence(text, context);
      const bool is_table = contains(trimmed(text), "\n") &&
                            text.find_first_of("[({") == std::string_view::npos &&
                            text.find_first_of(",;\t") != std::string_view::npos;
      if (!typed.formula.empty() || typed.first != 0 ||
          (typed.values.arithmetic() == Arithmetic::letters && !is_table))
        return typed;
    } catch (const Error&) {  // the first error is more likely to be the right one
    }
    throw;
  }
}

}  // namespace

bool looks_like_a_path(std::string_view word) {
  const std::string_view ending = word.substr(std::min(word.rfind('.'), word.size()));
  const bool has_extension = ending.size() >= 4 && ending.size() <= 5 &&
                             std::all_of(ending.begin() + 1, ending.end(), is_letter);
  return has_extension || word.starts_with("./") || word.starts_with("../") ||
         (word.starts_with('/') && word.size() > 1 && is_letter(word[1]));
}

std::string source_name(const std::string& path) {
  return path == "-" ? "standard input" : printable(path);
}

std::string read_bytes(const std::string& path, std::size_t limit) {
  note_input(path);
  return read_back(path, limit);
}

std::string read_back(const std::string& path, std::size_t limit) {
  // A pipe can be read only once, and an operand that uses ω is read again when the size is known.
  static std::map<std::string, std::string> short_pipes;
  if (const auto kept = short_pipes.find(path); kept != short_pipes.end()) return kept->second;

  std::error_code not_regular;
  const std::uintmax_t size = path == "-" ? 0 : std::filesystem::file_size(path, not_regular);
  const bool is_pipe = path == "-" || not_regular;
  const auto close = [](std::FILE* file) { std::ignore = file == stdin || std::fclose(file) == 0; };
  const std::unique_ptr<std::FILE, decltype(close)> file(
      path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close);
  if (!file) refuse("cannot read it: {}", lowercase(std::strerror(errno)));
  std::string bytes = read_stream(file.get(), is_pipe ? 0 : size, limit);
  if (is_pipe && bytes.size() <= limits::expression_bytes) short_pipes[path] = bytes;
  return bytes;
}

std::string read_head(const std::string& path, std::size_t count) {
  note_input(path);
  std::string head(count, '\0');
  std::ifstream file(path, std::ios::binary);
  head.resize(static_cast<std::size_t>(
      file.read(head.data(), static_cast<std::streamsize>(count)).gcount()));
  return head;
}

std::string read_text_file(const std::string& path) {
  try {
    return decode_text(read_bytes(path));
  } catch (const Error& error) {
    throw within(source_name(path), error);
  }
}

Operand read_saved_vector(std::string bytes, const Context& context) {
  const bool is_matrix = context.form == Context::Form::matrix;
  if (context.form != Context::Form::vector && !is_matrix)
    return read_vector(decode_text(std::move(bytes)), context);
  if (!is_zip(bytes)) {
    const std::string text = without_fence(decode_text(std::move(bytes)));
    return is_matrix ? read_matrix(text, context) : read_text_of_file(text, context);
  }
  const Archive archive = Archive::from_bytes(bytes);
  if (!is_xlsx(archive))
    refuse("this is a zip archive but not an xlsx spreadsheet; save the values as xlsx or CSV");
  const std::vector<Tab> tabs = read_xlsx(archive, limits::unpacked_bytes);
  if (tabs.empty()) refuse("this spreadsheet is empty");

  // A cover tab of notes may come before the data.
  const auto has_numbers = [](const Tab& tab) {
    for (std::size_t row = 0; row < tab.grid.rows(); ++row) {
      if (any_of(tab.grid.row(row), is_plain_number)) return true;
    }
    return false;
  };
  const auto found = std::find_if(tabs.begin(), tabs.end(), has_numbers);
  const Tab& tab = found != tabs.end() ? *found : tabs[0];
  Operand operand = read_table(tab.grid, context.for_numbers());
  if (tabs.size() > 1)
    operand.notes.push_back(
        fmt::format("read the sheet {}, the first with numbers", in_quotes(tab.name)));
  return operand;
}

Operand read_named_bytes(std::string bytes, const std::string& path, const Context& context) {
  try {
    Context in_file = context;
    in_file.shell_words = false;
    Operand operand = read_saved_vector(std::move(bytes), in_file);
    if (context.form == Context::Form::text && path != "-")
      operand.notes.emplace_back("read the text from this file");
    for (std::string& note : operand.notes) note = fmt::format("{}: {}", source_name(path), note);
    return operand;
  } catch (const Error& error) {
    throw within(source_name(path), error);
  }
}

Operand read_operand(const std::string& word, const Context& context) {
  std::error_code ignored;
  try {
    // Any word reads as a text, so there a file of that name comes first.
    const bool is_text_file =
        context.form == Context::Form::text && std::filesystem::is_regular_file(word, ignored);
    if (word != "-" && !is_text_file) {
      // A file's name may look like letters or a formula, as "a+b" and "1:16" do.
      Operand typed = read_sequence(
          word, std::filesystem::exists(word, ignored) ? context.for_numbers() : context);
      if (std::filesystem::is_regular_file(word, ignored)) {
        typed.notes.push_back(
            fmt::format("read {0} as typed; write ./{1} for the file of that name", in_quotes(word),
                        printable(word)));
      }
      return typed;
    }
  } catch (const Error&) {
    if (!std::filesystem::exists(word, ignored) && !looks_like_a_path(word)) throw;
  }
  std::string bytes;
  try {
    bytes = read_bytes(word);
  } catch (const Error& error) {
    throw within(source_name(word), error);
  }
  return read_named_bytes(std::move(bytes), word, context);
}

}  // namespace fftrace
