#include "show/lecture/example.hpp"

#include "core/base/text.hpp"
#include "show/figure/fitting.hpp"
#include "show/figure/line_breaks.hpp"
#include "show/figure/typeset.hpp"
#include "show/lecture/layout.hpp"

namespace fftrace {
namespace {

std::vector<std::size_t> radices_of(const Trace& trace, std::size_t call, const Network& network) {
  const Site& site = trace.call_at(call).site;
  if (site.is_staged()) return std::vector(network.columns.size() - 1, site.radix);
  std::vector<std::size_t> radices;
  for (; trace.steps[call + 1].is<step::Split>(); call += 2)
    radices.push_back(trace.steps[call + 1].get<step::Split>().radix);
  return radices;
}

bool has_value_to_round(const Trace& trace) {
  return any_of(trace.steps,
                [](const Step& step) { return any_of(step.outcome(), Writer::needs_decimal); });
}

Phrase finishing_clause(const Writer& write, const Step& step) {
  if (const auto* scale = step.as<step::Scale>())
    return say("multiply each by #", write.value(scale->factor));
  if (const auto* rework = step.as<step::Rework>()) {
    return rework->kind == step::Rework::Kind::centre ? "put the bins in centred order"
                                                      : say("divide entry $j$ by $ψ^j$");
  }
  if (const auto* fold = step.as<step::Fold>())
    return say("wrap round after # entries", fold->after.size());
  if (const auto* trim = step.as<step::Trim>())
    return say("keep entries # to #", trim->first, trim->first + trim->after.size() - 1);
  if (step.is<step::ReverseTail>()) return "reverse all but the first";
  if (step.is<step::Round>()) return "round to whole numbers";
  return step.is<step::Carry>() ? "carry" : "";
}

}  // namespace

Example::Example(const Exhibit& shown, std::size_t first_call, NetworkStyle network_style)
    : exhibit(shown),
      trace(shown.trace),
      style(network_style),
      write(trace.task),
      call(first_call),
      opening(trace.call_at(call)),
      site(opening.site),
      n(site.size),
      outputs(trace.steps[end_of_call(trace, call)].get<step::Return>().outputs),
      network(network_of(trace, call)),
      radices(radices_of(trace, call, network)) {}

Phrase Example::part_output(std::size_t part, const Phrase& k) const {
  if (!is_dif()) return write.output(site.below({part, radix()}), k);
  if (radix() > 2) return math("s_#^{[#]}", k, part);
  return math(write.is_dsp() ? "#[#]" : "#_#", math(part == 0 ? "s" : "d"), k);
}

std::string_view Example::inputs_word() const {
  if (inverts()) return "inputs";
  return write.is_dsp() ? "samples" : "coefficients";
}

Phrase Example::polynomial() const {
  const bool is_indexed = trace.task.display.notation == Notation::indexed;
  return inverts() && !is_indexed ? math("V") : write.polynomial_name(site.part);
}

Phrase Example::part_polynomial(std::size_t part) const {
  if (is_dif() && radix() == 2) return math(part == 0 ? "L" : "H");
  const Notation notation = trace.task.display.notation;
  if (notation == Notation::clrs) return math("#^{[#]}", polynomial(), part);
  if (notation == Notation::indexed || radix() > 2) return math("#_#", polynomial(), part);
  return math(part == 0 ? "#_e" : "#_o", polynomial());
}

Slide legible(const Trace& trace, const std::function<Slide(const Writer&)>& make) {
  constexpr double worthwhile = 1.1;
  const Writer write(trace.task);
  Slide exact = make(write);
  const bool must_round = has_value_to_round(trace);
  const double scale = arrange(exact).least_scale;
  if (!must_round && scale >= comfortable_scale) return exact;
  Slide rounded = make(write.in_decimals(2));
  const Arrangement arranged = arrange(rounded);
  if (arranged.drawing.looks_like(arrange(exact).drawing)) return exact;
  if (!must_round && arranged.least_scale < worthwhile * scale) return exact;
  rounded.remark = rounding_remark;
  return rounded;
}

void add_formula(Slide& slide, const Phrase& formula) {
  constexpr double widest_line = 1000;
  constexpr std::size_t most_lines = 8;
  std::vector<Phrase> lines = {formula};
  for (std::size_t k = 0; k < lines.size() && lines.size() < most_lines;) {
    const bool is_wide = width_of(lines[k], body_text, Fractions::stacked) > widest_line;
    const std::vector<Phrase> halves = is_wide ? folded_in_two(lines[k]) : std::vector{lines[k]};
    lines[k] = halves[0];
    if (halves.size() == 1) {
      ++k;
    } else {
      lines.insert(lines.begin() + static_cast<std::ptrdiff_t>(k) + 1, halves[1]);
    }
  }
  slide.formulas.insert(slide.formulas.end(), lines.begin(), lines.end());
}

Phrase finishing_words(const Trace& trace, std::size_t first) {
  std::vector<Phrase> clauses;
  for (std::size_t index = first; index < trace.steps.size(); ++index)
    clauses.push_back(finishing_clause(Writer(trace.task), trace.steps[index]));
  std::erase(clauses, Phrase());
  return clauses.empty() ? Phrase() : say("To finish, #.", joined(clauses, ", then "));
}

bool agree(const Values& ours, const Values& theirs) {
  if (ours.size() != theirs.size()) return false;
  const bool is_decimal = theirs.arithmetic() == Arithmetic::decimal;
  const double allowed = is_decimal ? 1e-9 * theirs.largest_part() : 0;
  for (std::size_t k = 0; k < ours.size(); ++k) {
    const Value gap = ours[k] - theirs[k];
    if (is_decimal ? extent(gap.to_complex()) > allowed : !gap.is_zero()) return false;
  }
  return true;
}

}  // namespace fftrace
