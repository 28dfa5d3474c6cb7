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

bool has_value_to_round(const std::vector<Values>& lists) {
  return any_of(lists, [](const Values& list) { return any_of(list, Writer::needs_decimal); });
}

bool has_value_to_round(const Trace& trace) {
  return any_of(trace.steps,
                [](const Step& step) { return any_of(step.outcome(), Writer::needs_decimal); });
}

Slide with_table_halved(Slide slide) {
  constexpr std::size_t most_rows = 10;
  if (!slide.table || slide.table->rows.size() <= most_rows) return slide;
  const Table& whole = *slide.table;
  const std::size_t half = (whole.rows.size() + 1) / 2;
  const auto side_by_side = [](std::vector<Phrase> left, std::vector<Phrase> right) {
    right.resize(left.size());
    if (!left.empty()) left.emplace_back();
    left.insert(left.end(), right.begin(), right.end());
    return left;
  };
  Slide halved = slide;
  halved.table = Table{side_by_side(whole.header, whole.header), {}};
  for (std::size_t row = 0; row < half; ++row) {
    const bool has_partner = row + half < whole.rows.size();
    halved.table->rows.push_back(side_by_side(
        whole.rows[row], has_partner ? whole.rows[row + half] : std::vector<Phrase>()));
  }
  return arrange(halved).least_scale > arrange(slide).least_scale ? halved : slide;
}

Phrase scaling_clause(const Writer& write, const step::Scale& scale) {
  const Task& task = write.task();
  if (task.norm == Norm::ortho)
    return say("divide each by #", Symbol{Symbol::Kind::radical, std::to_string(scale.n)});
  if (task.arithmetic != Arithmetic::modular) return say("divide each by #", scale.n);
  return say("divide each by # (mod #, that is to multiply by #)", scale.n, task.root.modulus,
             write.value(scale.factor));
}

Phrase finishing_clause(const Writer& write, const Step& step) {
  if (const auto* scale = step.as<step::Scale>()) return scaling_clause(write, *scale);
  if (const auto* rework = step.as<step::Rework>()) {
    return rework->kind == step::Rework::Kind::centre
               ? "put the bins in centred order"
               : say("divide entry $j$ by $ψ^j$, where $ψ^2 = #$",
                     write.root(write.task().size, 1, false, true));
  }
  if (const auto* fold = step.as<step::Fold>())
    return say("wrap round after # entries", fold->after.size());
  if (const auto* trim = step.as<step::Trim>())
    return say("keep entries # to #", trim->first, trim->first + trim->after.size() - 1);
  if (step.is<step::ReverseTail>()) return "reverse all but the first";
  if (step.is<step::Round>()) return "round to whole numbers";
  return step.is<step::Carry>() ? "carry, from the lowest place up" : "";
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

bool Example::is_twisted() const {
  return std::any_of(trace.steps.begin(), trace.steps.begin() + static_cast<std::ptrdiff_t>(call),
                     [](const Step& step) { return step.is<step::Rework>(); });
}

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
  if (is_indexed || (!inverts() && !is_twisted())) return write.polynomial_name(site.part);
  return math(inverts() ? "V" : "T");
}

Phrase Example::part_polynomial(std::size_t part) const {
  if (is_dif() && radix() == 2) return math(part == 0 ? "L" : "H");
  const Notation notation = trace.task.display.notation;
  if (notation == Notation::clrs) return math("#^{[#]}", polynomial(), part);
  if (notation == Notation::indexed || radix() > 2) return math("#_#", polynomial(), part);
  return math(part == 0 ? "#_e" : "#_o", polynomial());
}

Slide legible(const Trace& trace, const std::function<Slide(const Writer&)>& make,
              const std::vector<Values>& inputs) {
  const Writer write(trace.task);
  Slide exact = with_table_halved(make(write));
  const bool must_round = inputs.empty() ? has_value_to_round(trace) : has_value_to_round(inputs);
  const SlideRegions of_exact = arrange(exact);
  if (!must_round && of_exact.least_scale >= comfortable_scale) return exact;
  Slide rounded = with_table_halved(make(write.in_decimals(2)));
  const SlideRegions of_rounded = arrange(rounded);
  if (of_rounded.drawing.looks_like(of_exact.drawing)) return exact;
  if (!must_round && of_rounded.least_scale < worthwhile_gain * of_exact.least_scale) return exact;
  rounded.remark = rounding_remark;
  return rounded;
}

Writer writer_for(const Example& example, const std::vector<Values>& values) {
  return has_value_to_round(values) ? example.write.in_decimals(2) : example.write;
}

Phrase modulus_words(const Task& task) {
  return task.arithmetic == Arithmetic::modular ? say(" mod #", task.root.modulus) : Phrase();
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
