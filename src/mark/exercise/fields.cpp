#include "mark/exercise/fields.hpp"

#include <fmt/format.h>

#include "core/base/text.hpp"
#include "core/trace/network.hpp"
#include "mark/exercise/labelled_lines.hpp"
#include "show/explain/writer.hpp"

namespace fftrace {
namespace {

constexpr double points_for_arranging = 1;
constexpr double points_for_computing = 2;
constexpr double points_for_result = 4;

Values as_values(const std::vector<std::size_t>& numbers) {
  Values values;
  for (const std::size_t number : numbers) values.push_back(whole(number));
  return values;
}

class FieldLister {
 public:
  FieldLister(const Trace& trace, const Flow& flow)
      : trace_(trace), task_(trace.task), flow_(flow), write_(trace.task) {}

  std::vector<Field> list() {
    if (task_.uses_fft()) {
      add_fixed("size", say("the transform length #", write_.size_symbol()),
                as_values({task_.size}), task_.is_product() && !task_.is_application());
      add_fixed("root", say("the root #", write_.root(task_.size, 1, false, true)),
                {task_.root_power(1)}, false);
    }
    if (task_.is_transform()) add_transform_fields();
    if (task_.is_application()) add_preparations();
    if (task_.is_product()) add_product_fields();
    if (task_.is_application() && task_.is_product()) add_convolution();
    if (task_.operation == Operation::roots) add_root_fields();
    if (task_.operation == Operation::matrix) add_matrix_fields();
    add("result", result_meaning(), flow_.result, points_for_result,
        task_.operation != Operation::spectrum);
    if (!trace_.best.empty())
      add_fixed("best", "every best offset, in rising order", as_values(trace_.best), true);
    if (!trace_.peaks.empty()) add_peaks();
    for (Field& field : fields_) {
      const std::string& label = field.label;
      field.only_arranges = label.starts_with("even") || label.starts_with("odd") ||
                            label.starts_with("part") || label.starts_with("padded") ||
                            (label == "reordered" && task_.algorithm == Algorithm::iterative);
    }
    return std::move(fields_);
  }

 private:
  void add(std::string label, Phrase meaning, const Cells& cells, double points, bool is_usual) {
    fields_.push_back(
        {std::move(label), std::move(meaning), flow_.values_at(cells), cells, points, is_usual});
  }

  void add_fixed(std::string label, Phrase meaning, Values expected, bool is_usual) {
    fields_.push_back({std::move(label),
                       std::move(meaning),
                       std::move(expected),
                       {},
                       points_for_arranging,
                       is_usual});
  }

  [[nodiscard]] Phrase result_meaning() const {
    switch (task_.operation) {
      case Operation::fft: return "the whole transform";
      case Operation::ifft: return "the inverse transform";
      case Operation::correlate: return "the dot product at each offset where the shorter one fits";
      case Operation::match: return "how many symbols agree at each offset";
      case Operation::smooth: return "the smoothed signal";
      case Operation::spectrum: return "the magnitude at each bin";
      case Operation::filter: return "the filtered signal";
      case Operation::multiply:
        if (task_.integers) return "the product: the number, or its digits from the lowest";
        return "the product, lowest power first";
      case Operation::convolve: return "the convolution";
      case Operation::evaluate: return "the value at each point";
      case Operation::interpolate: return "the coefficients, lowest power first";
      case Operation::roots:
        return say("the powers of #, from the zeroth on", write_.root(task_.size, 1, false, true));
      case Operation::matrix: return "the matrix, row after row";
    }
    return {};
  }

  void add_transform_fields() {
    // Calls are listed level by level: down through the splits, then up through their results.
    std::size_t levels = 0;
    for (const Step& step : trace_.steps) levels = std::max(levels, step.depth());
    for_steps<step::Pad>([&](const Step&, const Cells& cells) {
      add("padded", "the input, padded with zeros", cells, points_for_arranging, false);
    });
    for (std::size_t depth = 1; depth <= levels; ++depth) add_calls<step::Call>(depth);
    for (std::size_t depth = levels; depth > 0; --depth) add_calls<step::Return>(depth);

    for (std::size_t index = 0; index < trace_.steps.size(); ++index) {
      const Step& step = trace_.steps[index];
      const Cells& cells = flow_.nodes[index].makes;
      if (const auto* permute = step.as<step::Permute>()) {
        add_fixed("order", "the indices in bit-reversed order", as_values(permute->order), false);
        add("reordered", "the vector after the bit reversal", cells, points_for_arranging, false);
      } else if (step.is<step::StageResult>()) {
        add(fmt::format("stage{}", *step.site()->stage),
            say("the vector after stage #", *step.site()->stage), cells, points_for_computing,
            true);
      } else if (step.is<step::Butterfly>() && step.depth() == 0 && !step.site()->stage) {
        add(fmt::format("butterfly{}", step.combination()->k),
            say("the pair $(#, #)$", write_.output(*step.site(), step.combination()->k),
                write_.output(*step.site(), step.combination()->k + task_.size / 2)),
            cells, points_for_computing, false);
      } else if (step.is<step::Scale>()) {
        add("unscaled", "the transform before it is scaled", flow_.nodes[index].reads,
            points_for_computing, true);
      }
    }
  }

  template <class Kind>
  void add_calls(std::size_t depth) {
    for_steps<Kind>([&](const Step& step, const Cells& cells) {
      if (step.depth() != depth) return;
      const std::string label = call_label(step.site()->branches);
      const std::size_t dot = label.rfind('.');
      const std::string last = label.substr(dot + 1);
      const Phrase whole_name =
          depth == 1 ? Phrase("the input") : Phrase::code(label.substr(0, dot));
      if (step.is<step::Return>()) {
        const Phrase root = step.site()->runs_backward
                                ? say(", on #", write_.root(step.site()->size, 1, true, false))
                                : Phrase();
        add("fft(" + label + ")", say("the FFT of ##", Phrase::code(label), root), cells,
            depth == 1 ? points_for_computing : points_for_arranging, depth == 1);
      } else if (last.starts_with("part")) {
        add(label,
            say("the entries of # whose index leaves remainder #", whole_name, last.substr(4)),
            cells, points_for_arranging, depth == 1);
      } else {
        add(label, say("the entries of # with # index", whole_name, last), cells,
            points_for_arranging, depth == 1);
      }
    });
  }

  void add_product_fields() {
    for_steps<step::Pad>([&](const Step& step, const Cells& cells) {
      const char* name = step.part() == Part::a ? "a" : "b";
      add(fmt::format("padded({})", name), say("$#$, padded with zeros", math(name)), cells,
          points_for_arranging, false);
    });
    for (std::size_t index = 0; index < trace_.steps.size(); ++index) {
      const Step& step = trace_.steps[index];
      const Flow::Node& node = flow_.nodes[index];
      if (step.is<step::ReverseTail>()) {
        add("reversed",
            "the forward transform of the products, with all but its first entry reversed",
            node.makes, points_for_arranging, false);
        fields_.back().was_usual = task_.integers;
      }
      if (step.is<step::Scale>() && step.part() == Part::product) {
        add("unscaled", "the inverse transform before it is scaled", node.reads,
            points_for_computing, false);
      }
      if (!step.is<step::Pointwise>()) continue;
      const auto middle = node.reads.begin() + static_cast<std::ptrdiff_t>(task_.size);
      const std::string_view verb = task_.uses_fft() ? "fft" : "values";
      const std::string_view where =
          task_.uses_fft() ? "the transform of the" : "the values of the";
      add(fmt::format("{}(a)", verb), say("# first factor", where), {node.reads.begin(), middle},
          points_for_computing, !task_.is_application());
      add(fmt::format("{}(b)", verb), say("# second factor", where), {middle, node.reads.end()},
          points_for_computing, !task_.is_application());
      add("pointwise", "their products, entry by entry", node.makes, points_for_computing,
          !task_.is_application());
    }
  }

  void add_preparations() {
    for_steps<step::Encode>([&](const Step& step, const Cells& cells) {
      const bool is_text = step.part() == Part::a;
      add(is_text ? "text" : "pattern", say("the # as 1 and $-1$", is_text ? "text" : "pattern"),
          cells, points_for_arranging, true);
    });
    for_steps<step::Reverse>([&](const Step&, const Cells& cells) {
      add("reversed", "the shorter sequence, reversed", cells, points_for_arranging, true);
    });
    for_steps<step::Window>([&](const Step&, const Cells& cells) {
      add("weights", "the weights to convolve with", cells, points_for_arranging, true);
    });
    for_steps<step::Mask>([&](const Step&, const Cells& cells) {
      add("kept", "the transform, with the unwanted bins set to zero", cells, points_for_computing,
          true);
    });
  }

  void add_convolution() {
    const std::optional<std::size_t> step = end_of_convolution(trace_);
    const char* meaning =
        task_.integers ? "the convolution of the digits, lowest first" : "the full convolution";
    if (step) add("convolution", meaning, flow_.nodes[*step].makes, points_for_computing, true);
  }

  void add_peaks() {
    std::vector<std::size_t> bins;
    for (const Peak& peak : trace_.peaks) bins.push_back(peak.bin);
    std::sort(bins.begin(), bins.end());
    add_fixed("peaks",
              say("the bins of the #, in rising order", counted(bins.size(), "strongest peak")),
              as_values(bins), true);
    fields_.back().points = points_for_result;
  }

  void add_root_fields() {
    std::vector<std::size_t> primitive;
    Values squares;
    for (const Step& step : trace_.steps) {
      const auto& root = step.get<step::Root>();
      if (root.order == task_.size) primitive.push_back(root.k);
      squares.push_back(root.square);
    }
    add_fixed("primitive",
              say("each $k$ for which # is primitive, in rising order",
                  write_.root(task_.size, math("k"), false, true)),
              as_values(primitive), true);
    add_fixed("squares", "the square of each root, in the same order as the roots", squares, true);
  }

  void add_matrix_fields() {
    for (std::size_t j = 0; j < task_.size; ++j) {
      const auto first = flow_.result.begin() + static_cast<std::ptrdiff_t>(j * task_.size);
      add(fmt::format("row{}", j), say("row # of the matrix, counted from 0", j),
          {first, first + static_cast<std::ptrdiff_t>(task_.size)}, points_for_arranging, false);
    }
  }

  template <class Kind, class Visitor>
  void for_steps(Visitor visit) {
    for (std::size_t index = 0; index < trace_.steps.size(); ++index) {
      if (trace_.steps[index].template is<Kind>())
        visit(trace_.steps[index], flow_.nodes[index].makes);
    }
  }

  const Trace& trace_;
  const Task& task_;
  const Flow& flow_;
  Writer write_;
  std::vector<Field> fields_;
};

}  // namespace

std::vector<Field> fields_of(const Trace& trace, const Flow& flow) {
  return FieldLister(trace, flow).list();
}

const Field* find_field(const std::vector<Field>& fields, std::string_view label) {
  std::string key = label_key(label);
  for (const std::string_view synonym : {"ifft", "idft", "dft"}) {
    if (key.starts_with(synonym)) key.replace(0, synonym.size(), "fft");
  }
  if (key.starts_with("fftof")) key.erase(3, 2);
  if (is_one_of(key, {"answer", "finalanswer", "finalresult"})) key = "result";
  if (key == "n") key = "size";
  if (key == "omega") key = "root";
  const auto same = [&](const Field& field) {
    std::size_t matched = 0;
    for (const char c : field.label) {
      if ((is_letter(c) || is_digit(c)) && (matched == key.size() || key[matched++] != c))
        return false;
    }
    return matched == key.size();
  };
  const auto found = std::find_if(fields.begin(), fields.end(), same);
  return found == fields.end() ? nullptr : &*found;
}

}  // namespace fftrace
