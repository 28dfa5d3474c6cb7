#include "operations/transform/transform_fields.hpp"

#include <fmt/format.h>

namespace fftrace {
namespace {

/// Only the top split is asked for, unless the exercise goes deeper.
Asked asked_at(const Site& site) { return site.depth() == 1 ? Asked::usually : Asked::on_request; }

void add_part(FieldList& fields, const Site& site, const Cells& cells) {
  const std::span<const Branch> above = std::span(site.branches).first(site.depth() - 1);
  const Phrase whole = above.empty() ? Phrase("the input") : Phrase::code(call_label(above));
  const Branch branch = site.branches.back();
  const Phrase meaning = branch.radix == 2
                             ? say("the entries of # with # index", whole, part_word(branch))
                             : say("the entries of # whose index leaves remainder #", whole,
                                   std::to_string(branch.index));
  fields.add(call_label(site.branches), meaning, cells, points_for_arranging, asked_at(site))
      .only_arranges = true;
}

void add_transform_of_part(FieldList& fields, const Site& site, const Cells& cells) {
  const std::string label = call_label(site.branches);
  const Phrase root = site.runs_backward
                          ? say(", on #", fields.writer().root(site.size, 1, true, false))
                          : Phrase();
  fields.add("fft(" + label + ")", say("the FFT of ##", Phrase::code(label), root), cells,
             site.depth() == 1 ? points_for_computing : points_for_arranging, asked_at(site));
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

void add_step(FieldList& fields, const Step& step, const Flow::Node& node) {
  const auto* butterfly = step.as<step::Butterfly>();
  if (const auto* permute = step.as<step::Permute>()) {
    fields.add_fixed("order", "the indices in bit-reversed order", as_values(permute->order),
                     Asked::on_request);
    Field& reordered = fields.add("reordered", "the vector after the bit reversal", node.makes,
                                  points_for_arranging, Asked::on_request);
    reordered.only_arranges = permute->site.kernel == Kernel::iterative;  // dif reorders its result
  } else if (const auto* result = step.as<step::StageResult>()) {
    const std::size_t stage = *result->site.stage;
    fields.add(fmt::format("stage{}", stage), say("the vector after stage #", stage), node.makes,
               points_for_computing, Asked::usually);
  } else if (butterfly != nullptr && step.depth() == 0 && !butterfly->site.stage) {
    const auto output = [&](std::size_t j) {
      return fields.writer().output(butterfly->site, butterfly->to[j]);
    };
    fields.add(fmt::format("butterfly{}", butterfly->k),
               say("the pair $(#, #)$", output(0), output(1)), node.makes, points_for_computing,
               Asked::on_request);
  } else if (step.is<step::Scale>()) {
    fields.add("unscaled", "the transform before it is scaled", node.reads, points_for_computing,
               Asked::usually);
  }
}

}  // namespace

void add_transform_fields(FieldList& fields) {
  fields.for_each<step::Pad>([&](const step::Pad&, Part, const Flow::Node& node) {
    fields
        .add("padded", "the input, padded with zeros", node.makes, points_for_arranging,
             Asked::on_request)
        .only_arranges = true;
  });
  add_calls(fields);
  for (std::size_t index = 0; index < fields.trace().steps.size(); ++index)
    add_step(fields, fields.trace().steps[index], fields.flow().nodes[index]);
}

}  // namespace fftrace
