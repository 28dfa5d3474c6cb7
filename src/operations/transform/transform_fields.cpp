#include "operations/transform/transform_fields.hpp"

#include <fmt/format.h>

#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// Only the top split is asked for, unless the exercise goes deeper.
Asked asked_at(const Site& site) { return site.depth() == 1 ? Asked::usually : Asked::on_request; }

/// Symbols for the call at `site`: each of `letters` with "eo", and each of `numbered` with "01".
std::string symbols_of(const Site& site, std::string_view letters, std::string_view numbered) {
  std::string parities;
  for (const Branch branch : site.branches) parities += part_word(branch)[0];
  std::string symbols;
  for (const char letter : letters) symbols += fmt::format("{}{} ", letter, parities);
  for (const char letter : numbered) symbols += fmt::format("{}{} ", letter, site.path());
  return symbols + (letters[0] == 'a' ? parities + " " : "") +
         replaced(replaced(parities, "e", "E"), "o", "O");
}

bool is_half(const Site& site, std::size_t index) {
  return site.depth() == 1 && site.branches[0].radix == 2 && site.branches[0].index == index;
}

/// Whether the step at `index` reworks the input just before the transform is called.
bool is_twist(const std::vector<Step>& steps, std::size_t index) {
  return index + 1 < steps.size() && steps[index].is<step::Rework>() &&
         steps[index + 1].is<step::Call>();
}

bool is_twisted(const Trace& trace) {
  for (std::size_t index = 0; index < trace.steps.size(); ++index) {
    if (trace.steps[index].is<step::Call>()) return index > 0 && is_twist(trace.steps, index - 1);
  }
  return false;
}

void add_part(FieldList& fields, const Site& site, const Cells& cells) {
  const std::span<const Branch> above = std::span(site.branches).first(site.depth() - 1);
  const Phrase whole = !above.empty()               ? Phrase::code(call_label(above))
                       : is_twisted(fields.trace()) ? Phrase::code("twisted")
                                                    : Phrase("the input");
  const Branch branch = site.branches.back();
  const Phrase meaning = branch.radix == 2
                             ? say("the entries of # with # index", whole, part_word(branch))
                             : say("the entries of # whose index leaves remainder #", whole,
                                   std::to_string(branch.index));
  Field& field =
      fields.add(call_label(site.branches), meaning, cells, points_for_arranging, asked_at(site));
  field.called(symbols_of(site, "axpvyfAPXY", "axpAP")).only_arranges = true;
  if (is_half(site, 0)) field.called("x2n x2r x2m x2k g f1", "halves");
  if (is_half(site, 1)) field.called("x2n+1 x2r+1 x2m+1 x2k+1 h f2", "halves");
}

void add_transform_of_part(FieldList& fields, const Site& site, const Cells& cells) {
  const std::string label = call_label(site.branches);
  const Phrase root = site.runs_backward
                          ? say(", on #", fields.writer().root(site.size, 1, true, false))
                          : Phrase();
  Field& field =
      fields.add("fft(" + label + ")", say("the FFT of ##", Phrase::code(label), root), cells,
                 site.depth() == 1 ? points_for_computing : points_for_arranging, asked_at(site));
  field.called(symbols_of(site, "AXYPFyp", "AXYPFyp"));
  if (is_half(site, 0)) field.called("G F1", "their fft, fft halves");
  if (is_half(site, 1)) field.called("H F2", "their fft, fft halves");
}

/// Level by level: down through the splits, then up through their results.
void add_calls(FieldList& fields) {
  std::size_t levels = 0;
  for (const Step& step : fields.trace().steps) levels = std::max(levels, step.depth());
  for (std::size_t depth = 1; depth <= levels; ++depth) {
    fields.for_each<step::Call>([&](const step::Call& call, Part, const Flow::Node& node) {
      if (call.site.depth() == depth) add_part(fields, call.site, node.makes);
    });
  }
  for (std::size_t depth = levels; depth > 0; --depth) {
    fields.for_each<step::Return>([&](const step::Return& end, Part, const Flow::Node& node) {
      if (end.site.depth() == depth) add_transform_of_part(fields, end.site, node.makes);
    });
  }
}

void add_bit_reversal(FieldList& fields, const step::Permute& permute, const Cells& cells) {
  Values in_binary;
  for (const std::size_t index : permute.order)
    in_binary.push_back(
        whole(*whole_number(index_digits(index, permute.order.size(), permute.site.radix))));
  fields
      .add_fixed("order",
                 permute.site.radix == 2 ? "the indices in bit-reversed order"
                                         : "the indices with their base-4 digits reversed",
                 as_values(permute.order), Asked::on_request)
      .called("", "index, index order, bit reverse order, bit reverse index, permutation")
      .other_forms = {in_binary};

  Field& reordered = fields.add("reordered",
                                permute.site.radix == 2 ? "the vector after the bit reversal"
                                                        : "the vector after the digit reversal",
                                cells, points_for_arranging, Asked::on_request);
  reordered.called("", "bit reverse, bit reverse order, bit reverse input, stage 0");
  if (permute.site.kernel != Kernel::iterative) return;  // dif reorders its result
  reordered.only_arranges = true;
  reordered.derivation = {"order", [input = permute.inputs](const Values& order) {
                            Values picked;
                            for (const Value& index : order) {
                              const double place = index.to_complex().real();
                              if (!(place >= 0 && place < static_cast<double>(input.size())))
                                return Values();
                              picked.push_back(input[static_cast<std::size_t>(place)]);
                            }
                            return picked;
                          }};
}

void add_stage(FieldList& fields, const step::StageResult& result, const Cells& cells) {
  const std::size_t stage = *result.site.stage;
  Field& field = fields.add(fmt::format("stage{}", stage), say("the vector after stage #", stage),
                            cells, points_for_computing, Asked::usually);
  field.called(fmt::format("s{0} S{0} v{0} x{0} X{0} A{0}", stage),
               fmt::format("{} points fft", result.site.size));
  if (result.outputs != fields.trace().result) return;
  for (std::size_t k = 0; k < cells.size(); ++k) field.places_in_result.push_back(k);
}

void add_butterfly(FieldList& fields, const step::Butterfly& butterfly, const Cells& cells) {
  const auto output = [&](std::size_t j) {
    return fields.writer().output(butterfly.site, butterfly.to[j]);
  };
  Field& field = fields.add(fmt::format("butterfly{}", butterfly.k),
                            say("the pair $(#, #)$", output(0), output(1)), cells,
                            points_for_computing, Asked::on_request);
  if (butterfly.k < 2) field.called("", butterfly.k == 0 ? "first butterfly" : "second butterfly");
  if (butterfly.outputs == fields.trace().result.picked(butterfly.to))
    field.places_in_result = butterfly.to;
}

void add_step(FieldList& fields, const Step& step, const Flow::Node& node) {
  const auto* butterfly = step.as<step::Butterfly>();
  if (const auto* permute = step.as<step::Permute>()) {
    add_bit_reversal(fields, *permute, node.makes);
  } else if (const auto* result = step.as<step::StageResult>()) {
    add_stage(fields, *result, node.makes);
  } else if (butterfly != nullptr && step.depth() == 0 && !butterfly->site.stage) {
    add_butterfly(fields, *butterfly, node.makes);
  } else if (const auto* rework = step.as<step::Rework>();
             rework != nullptr && rework->kind == step::Rework::Kind::centre) {
    fields.add("natural", "the transform in its natural order", node.reads, points_for_computing,
               Asked::on_request);
  } else if (step.is<step::Scale>()) {
    fields
        .add("unscaled", "the transform before it is scaled", node.reads, points_for_computing,
             Asked::usually)
        .called("", "before scale, without scale, combine");
  }
}

}  // namespace

void add_transform_fields(FieldList& fields) {
  if (fields.writer().has_formula(0)) {
    fields
        .add("samples", "the samples, from the one at index 0 on", fields.flow().inputs[0],
             points_for_computing, Asked::usually)
        .called("x", "sample, sampled, sampling, sequence, input, values");
  }
  fields.for_each<step::Pad>([&](const step::Pad&, Part, const Flow::Node& node) {
    fields
        .add("padded", "the input, padded with zeros", node.makes, points_for_arranging,
             Asked::on_request)
        .only_arranges = true;
  });
  const std::vector<Step>& steps = fields.trace().steps;
  for (std::size_t index = 0; index < steps.size(); ++index) {
    if (!is_twist(steps, index)) continue;
    fields
        .add("twisted", say("the input, with entry $j$ times $ψ^j$"),
             fields.flow().nodes[index].makes, points_for_computing, Asked::usually)
        .called("a' a~", "twist, weights");
  }
  add_calls(fields);
  for (std::size_t index = 0; index < fields.trace().steps.size(); ++index)
    add_step(fields, fields.trace().steps[index], fields.flow().nodes[index]);
}

}  // namespace fftrace
