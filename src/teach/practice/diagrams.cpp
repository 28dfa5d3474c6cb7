#include "teach/practice/diagrams.hpp"

#include "mark/exercise/assignment.hpp"
#include "show/explain/selection.hpp"
#include "show/explain/working.hpp"
#include "show/figure/network_form.hpp"
#include "show/figure/network_wires.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

/// By how long such a value may be, and never by the answer, which its box would give away.
double room_for_value(const Task& task, std::size_t block) {
  if (task.arithmetic == Arithmetic::modular) return 125;
  if (task.arithmetic == Arithmetic::letters) return block <= 2 ? 165 : 275;
  return block <= 2 ? 135 : block == 4 ? 175 : 265;
}

class NetworkLayout {
 public:
  NetworkLayout(const Run& trace, const Flow& flow, std::size_t call)
      : trace_(trace),
        flow_(flow),
        call_(call),
        site_(trace.call_at(call).site),
        write_(trace.task),
        network_(network_of(trace, call)),
        rows_(site_.size),
        form_(rows_) {}

  Diagram lay_out() {
    const Pictures none;
    const Subject subject{{call_}, trace_, none};
    add_inputs();
    add_picks();
    for (std::size_t column = 1; column < network_.columns.size(); ++column) {
      form_.add_wires(subject, network_, column);
      add_column(column);
    }
    if (const auto scaling = scaling_after(trace_, call_)) add_scaling(*scaling);
    std::stable_sort(diagram_.boxes.begin(), diagram_.boxes.end(), [](const Box& a, const Box& b) {
      return std::tie(a.step, a.output) < std::tie(b.step, b.output);
    });
    diagram_.legend = wires_legend(subject, network_);
    diagram_.wires = form_.scene();
    return std::move(diagram_);
  }

 private:
  void add_inputs() {
    double width = 0;
    for (std::size_t k = 0; k < rows_; ++k) {
      const Phrase value = write_.value(trace_.call_at(call_).inputs[k]);
      width = std::max(width, width_of(named_value(write_.input(site_, k), value)) + 16);
    }
    if (site_.part == Part::product) width = room_for_value(trace_.task, rows_) + 20;
    const std::vector<Rect> rects = form_.add_boxes(width);
    for (std::size_t k = 0; k < rows_; ++k)
      diagram_.slots.push_back({rects[k], flow_.nodes[call_].makes[k], write_.input(site_, k)});
  }

  void add_picks() {
    for (const Network::Touch& touch : network_.touches) {
      const Step& step = trace_.steps[touch.step];
      const auto* split = step.as<step::Split>();
      if (split != nullptr && touch.rows > split->radix)
        diagram_.picks.push_back({touch.step, touch.row, touch.rows, touch.rows / split->radix});
      if (step.is<step::Permute>() && touch.column == 0 && rows_ > site_.radix)
        diagram_.picks.push_back({touch.step, 0, rows_, 1});
    }
  }

  void add_column(std::size_t column) {
    const bool is_last = column + 1 == network_.columns.size();
    const bool is_complex_throughout =
        site_.kernel == Kernel::dif || site_.direction == Direction::inverse;
    const std::size_t first = diagram_.slots.size();
    const std::size_t block = is_complex_throughout ? rows_ : network_.columns[column].block;
    for (const Rect rect : form_.add_boxes(room_for_value(trace_.task, block)))
      diagram_.slots.push_back({rect, 0, {}});

    for (const Network::Link& link : network_.columns[column].links) {
      const step::Combination& combination = *trace_.steps[link.step].combination();
      std::vector<std::size_t> feeders;
      for (const std::size_t row : link.from) feeders.push_back(first - rows_ + row);
      for (std::size_t j = 0; j < link.to.size(); ++j) {
        Slot& slot = diagram_.slots[first + link.to[j]];
        slot.cell = flow_.nodes[link.step].makes[j];
        slot.name = is_last ? write_.output(site_, network_.output_order[link.to[j]])
                            : output_name(write_, combination, j);
        const Phrase name = combination.site.stage && !is_last
                                ? say("# after stage #", slot.name, *combination.site.stage)
                                : slot.name;
        diagram_.boxes.push_back({link.step, j, name, first + link.to[j], feeders});
      }
    }
  }

  void add_scaling(std::size_t index) {
    form_.add_sign(math("×#", write_.value(trace_.steps[index].get<step::Scale>().factor)));
    const std::vector<Rect> rects = form_.add_boxes(room_for_value(trace_.task, 4));
    for (std::size_t row = 0; row < rows_; ++row) {
      const std::size_t k = network_.output_order[row];
      const std::size_t slot = diagram_.slots.size();
      const bool is_inverse = site_.direction == Direction::inverse;
      const Phrase name = is_inverse ? write_.coefficient(site_.part, k) : write_.output(site_, k);
      diagram_.slots.push_back({rects[row], flow_.nodes[index].makes[k], name});
      diagram_.boxes.push_back(
          {index, k, is_inverse ? name : say("# scaled", name), slot, {slot - rows_}});
    }
  }

  const Run& trace_;
  const Flow& flow_;
  std::size_t call_;
  const Site& site_;
  Writer write_;
  Network network_;
  std::size_t rows_;
  NetworkForm form_;
  Diagram diagram_;
};

/// `inverse` is the site of the transform that takes the products in.
Diagram pointwise_diagram(const Run& trace, const Flow::Node& node, std::size_t index,
                          const Site& inverse) {
  const Writer write(trace.task);
  const std::size_t rows = node.makes.size();
  const double width = room_for_value(trace.task, rows);
  NetworkForm form(rows);
  Diagram diagram;
  for (const Part part : {Part::a, Part::b}) {
    for (const Rect rect : form.add_boxes(width, write.values_name(part, true)))
      diagram.slots.push_back({rect, node.reads[diagram.slots.size()], {}});
    form.add_sign(part == Part::a ? "×" : "=");
  }
  const std::vector<Rect> rects = form.add_boxes(width, write.values_name(Part::product, true));
  for (std::size_t k = 0; k < rows; ++k) {
    const Phrase name = write.input(inverse, k);
    diagram.boxes.push_back({index, k, name, diagram.slots.size(), {k, rows + k}});
    diagram.slots.push_back({rects[k], node.makes[k], name});
  }
  diagram.wires = form.scene();
  return diagram;
}

}  // namespace

std::vector<Diagram> diagrams_of(const Run& trace, const Flow& flow) {
  if (!has_network_to_fill(trace)) return {};
  const Story story = trace.story();
  const std::vector<std::size_t> calls = selected_calls(trace, {});
  std::vector<Diagram> diagrams;
  for (std::size_t index = 0; index < trace.steps.size(); ++index) {
    const Step& step = trace.steps[index];
    if (holds(calls, index)) {
      diagrams.push_back(NetworkLayout(trace, flow, index).lay_out());
    } else if (step.is<step::Pointwise>() && index < calls.back()) {
      diagrams.push_back(
          pointwise_diagram(trace, flow.nodes[index], index, trace.call_at(calls.back()).site));
    } else {
      continue;
    }
    if (calls.size() > 1 && story.section) diagrams.back().title = story.section(step);
  }
  return diagrams;
}

}  // namespace fftrace
