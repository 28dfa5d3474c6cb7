#include "show/explain/applications.hpp"

#include "core/base/text.hpp"

namespace fftrace {
namespace {

constexpr std::size_t longest_listed = 64;

Phrase number_phrase(double number, int digits) {
  return Phrase::signed_number(decimal_text(number, digits));
}

Phrase brief_integer(const Values& digits, bool is_negative, std::size_t longest) {
  const std::string text = integer_text(digits, is_negative);
  return text.size() <= 2 * longest + 8 ? as_term(Phrase::signed_number(text))
                                        : say("a number of # digits", digits.size());
}

Phrase brief_text(const Values& codes, std::size_t longest) {
  return Phrase::code(symbols_text(codes.slice(0, std::min(codes.size(), 3 * longest))) +
                      (codes.size() > 3 * longest ? "..." : ""));
}

Phrase offsets_text(const std::vector<std::size_t>& offsets) {
  if (offsets.size() == 1) return say("offset #", offsets[0]);
  return say("offsets #", listed(offsets));
}

/// The pattern under the text, with a bar at each place where they agree.
Verbatim alignment_at(const Task& task, std::size_t offset) {
  constexpr std::size_t context = 10;
  constexpr std::size_t most_shown = 60;
  const Values& text = task.inputs[0];
  const Values& pattern = task.inputs[1];
  const bool is_short = text.size() <= most_shown;
  const std::size_t first = is_short ? 0 : offset - std::min(offset, context);
  const std::size_t end =
      is_short ? text.size()
               : std::min(text.size(),
                          offset + std::min(pattern.size() + context, most_shown - context));
  std::vector<std::string> lines(3, first > 0 ? "   " : "");
  if (first > 0) lines[0] = "...";
  for (std::size_t k = first; k < end; ++k) {
    const bool is_covered = k >= offset && k < offset + pattern.size();
    const std::array<std::string, 3> cells = {
        symbols_text({text[k]}), is_covered && text[k] == pattern[k - offset] ? "|" : "",
        is_covered ? symbols_text({pattern[k - offset]}) : ""};
    const std::size_t width =
        std::max({display_width(cells[0]), display_width(cells[2]), std::size_t{1}});
    for (std::size_t row = 0; row < 3; ++row)
      lines[row] += cells.at(row) + std::string(width - display_width(cells.at(row)), ' ');
  }
  if (end < text.size()) lines[0] += "...";
  for (std::string& line : lines) line.resize(line.find_last_not_of(' ') + 1);
  return {lines};
}

Table score_table(const Trace& trace) {
  const Writer write(trace.task);
  Table table{{"offset"},
              {{trace.task.operation == Operation::match ? "agreements" : "dot product"}}};
  for (std::size_t k = 0; k < trace.result.size(); ++k) {
    table.header.emplace_back(k);
    table.rows[0].push_back(write.value(trace.result[k]));
  }
  return table;
}

bool may_list_ripples(const Trace& trace) {
  constexpr double highest_side_lobe = 0.3;
  return trace.task.inputs[0].size() < trace.task.size &&
         trace.peaks.back().amplitude < highest_side_lobe * trace.peaks.front().amplitude;
}

Table peak_table(const Trace& trace) {
  const int digits = trace.task.display.digits;
  Table table{{"bin", trace.task.rate ? "frequency (Hz)" : "cycles per sample", "amplitude",
               "best-fitting frequency"},
              {}};
  for (const Peak& peak : trace.peaks) {
    table.rows.push_back({peak.bin, number_phrase(peak.frequency, digits),
                          number_phrase(peak.amplitude, digits),
                          number_phrase(peak.fitted_frequency, digits)});
  }
  return table;
}

}  // namespace

Phrase frequency_text(const Task& task, double frequency) {
  return say("# #", number_phrase(frequency, task.display.digits),
             task.rate ? "Hz" : "cycles per sample");
}

Phrase application_title(const Writer& write, std::size_t longest) {
  const Task& task = write.task();
  const std::vector<Values>& in = task.inputs;
  const Phrase signal =
      in[0].size() <= longest ? write.vector(in[0]) : say("# samples", in[0].size());
  switch (task.operation) {
    case Operation::correlate:
      return say("Best place for # along #", write.brief_vector(in[1], longest),
                 write.brief_vector(in[0], longest));
    case Operation::match:
      return say("Best match for # in #", brief_text(in[1], longest), brief_text(in[0], longest));
    case Operation::smooth:
      return say("# of #, $M = #$",
                 task.window == Window::average ? "Moving average" : "Gaussian smoothing", signal,
                 task.radius);
    case Operation::spectrum: return say("Spectrum of #", signal);
    case Operation::filter:
      return say("Filter of #, keeping #", signal,
                 band_text({task.band[0], task.band[1], task.rate.has_value()}));
    default:
      return say("Product of # and #", brief_integer(in[0], task.negative[0], longest),
                 brief_integer(in[1], task.negative[1], longest));
  }
}

Phrase application_method(const Trace& trace) {
  const Task& task = trace.task;
  switch (task.operation) {
    case Operation::correlate:
      return "A convolution slides one sequence, reversed, along the other. So reverse the shorter "
             "one first: the convolution then holds its dot product at every offset.";
    case Operation::match:
      if (trace.has_steps && trace.steps[0].is<step::CountSymbol>()) {
        return "Mark one symbol with 1 and all others with 0: a convolution with the reversed "
               "pattern then counts where that symbol agrees. Do so for each symbol of the "
               "pattern, and add up.";
      }
      return say(
          "Write the symbols as numbers whose product shows agreement. A convolution with the "
          "reversed pattern then adds those products up at every offset.");
    case Operation::smooth:
      return say(
          "Each value becomes a weighted mean of the # round it, with zeros beyond both ends. That "
          "is a convolution with the weights.",
          2 * task.radius + 1);
    case Operation::spectrum:
      return say(
          "Bin $k$ of the transform measures how much of the signal goes round $k$ times in # "
          "samples. Its magnitude is the strength of that tone.",
          task.size);
    case Operation::filter:
      return "Transform, set the unwanted frequencies to zero, and transform back. A frequency and "
             "its mirror go together, so a real signal stays real.";
    default:
      return say(
          "A number is the polynomial of its digits at $x = 10$. So convolve the digits, lowest "
          "first, and then carry.");
  }
}

std::vector<Phrase> application_statements(const Trace& trace) {
  const Task& task = trace.task;
  const Writer write(task);
  std::vector<Phrase> statements;
  if (task.operation == Operation::correlate) {
    statements.push_back(say("The dot product is greatest, #, at #.",
                             write.with_decimal(trace.result[trace.best[0]]),
                             offsets_text(trace.best)));
  } else if (task.operation == Operation::match) {
    statements.push_back(say("At best # of the # symbols agree, at #.",
                             write.value(trace.result[trace.best[0]]), task.inputs[1].size(),
                             offsets_text(trace.best)));
  } else if (task.integers) {
    statements.push_back(say(
        "The product is #.",
        Phrase::signed_number(integer_text(trace.result, task.negative[0] != task.negative[1]))));
  } else if (task.operation == Operation::spectrum) {
    if (trace.peaks.empty()) statements.emplace_back("The spectrum is flat: it has no peak.");
    for (const Peak& peak : trace.peaks) {
      statements.push_back(say("Peak at bin #: #, amplitude #.", peak.bin,
                               frequency_text(task, peak.frequency),
                               number_phrase(peak.amplitude, task.display.digits)));
    }
  }
  return statements;
}

std::vector<Block> application_answer(const Trace& trace) {
  const Task& task = trace.task;
  Explanation answer;
  if (!trace.best.empty() && trace.result.size() <= longest_listed)
    answer.blocks.emplace_back(score_table(trace));
  if (!trace.peaks.empty()) {
    answer.paragraph(trace.peaks.size() == 1 ? say("The strongest peak:")
                                             : say("The # strongest peaks:", trace.peaks.size()),
                     Paragraph::Tone::answer);
    answer.blocks.emplace_back(peak_table(trace));
    if (may_list_ripples(trace)) {
      answer.paragraph(
          "Padding shows ripples beside each tone, up to about a quarter as high. A weak peak near "
          "a strong one may be such a side lobe, and no tone of its own.",
          Paragraph::Tone::aside);
    }
    return answer.blocks;
  }
  for (const Phrase& statement : application_statements(trace))
    answer.paragraph(statement, Paragraph::Tone::answer);
  constexpr std::size_t most_drawn = 5;
  for (std::size_t k = 0;
       task.operation == Operation::match && k < std::min(trace.best.size(), most_drawn); ++k) {
    answer.blocks.emplace_back(alignment_at(task, trace.best[k]));
  }
  return answer.blocks;
}

}  // namespace fftrace
