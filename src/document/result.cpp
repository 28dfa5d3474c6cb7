#include "document/result.hpp"

#include <fmt/compile.h>

#include "base/error.hpp"
#include "base/text.hpp"
#include "document/wrap.hpp"
#include "explain/summary.hpp"

namespace fftrace {

void write_result_text(const Trace& trace, const TextStyle& style, const Sink& sink) {
  const auto comment = [&](const Phrase& phrase) {
    for (const std::string& line :
         wrap(phrase, style.charset, style.width == 0 ? 0 : style.width - 2))
      sink("# " + line + "\n");
  };
  comment(title_of(trace.task));
  comment(conventions_of(trace.task));
  if (trace.task.integers)
    return sink(integer_text(trace.result, trace.task.negative[0] != trace.task.negative[1]) +
                "\n");
  for (const Phrase& statement : statements_of(trace)) comment(statement);

  const Writer write(trace.task);
  if (trace.result.size() <= 64 && !any_of(trace.result, Writer::needs_decimal)) {
    for (const std::string& line : wrap(write.vector(trace.result), style.charset, style.width))
      sink(line + "\n");
    return;
  }
  for (const Value& value : trace.result) {
    sink(plain_text(write.value(value), style.charset));
    if (Writer::needs_decimal(value)) {
      sink(write.is_too_long(value)
               ? "   # rounded"
               : "   #" + plain_text(math("≈ #", write.decimal(value)), style.charset));
    }
    sink("\n");
  }
}

void write_result_csv(const Trace& trace, const Sink& sink) {
  const bool has_exact = trace.result.arithmetic() != Arithmetic::decimal;
  sink(has_exact ? "index,re,im,exact\n" : "index,re,im\n");
  std::array<char, 96> row{};
  for (std::size_t k = 0; k < trace.result.size(); ++k) {
    const Complex z = has_exact ? trace.result[k].to_complex() : (*trace.result.decimals())[k];
    if (!is_finite(z))
      refuse("a value passes 1.8e308, the limit of a CSV number; the text format can show it");
    // Adding zero turns −0 into 0.
    char* end =
        fmt::format_to(row.data(), FMT_COMPILE("{},{},{}"), k, z.real() + 0.0, z.imag() + 0.0);
    *end++ = has_exact ? ',' : '\n';
    sink(std::string_view(row.data(), static_cast<std::size_t>(end - row.data())));
    if (!has_exact) continue;

    // In brackets, a spreadsheet takes -1/2+i for text, and not for a formula or a date.
    const std::string exact = exact_text(trace.result[k]);
    const bool is_integer =
        all_digits(std::string_view(exact).substr(exact.starts_with('-') ? 1 : 0));
    sink(is_integer ? exact + "\n" : "(" + exact + ")\n");
  }
}

}  // namespace fftrace
