#include "core/trace/network.hpp"

#include <map>
#include <numeric>

namespace fftrace {
namespace {

std::vector<std::size_t> natural_order(std::size_t n) {
  std::vector<std::size_t> order(n);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

/// Where a call lies: its first row, and which entries of the whole input it was given.
struct Seat {
  std::size_t row = 0;
  std::size_t first_entry = 0;
  std::size_t stride = 1;
};

void seat_parts(const Step& split, const Seat seat, std::map<std::string, Seat>& seats,
                Network& network) {
  const std::size_t part_size = *split.size / *split.radix;
  for (std::size_t r = 0; r < *split.radix; ++r) {
    const Seat part{seat.row + r * part_size, seat.first_entry + r * seat.stride,
                    seat.stride * *split.radix};
    seats[*split.call + path_digits[r]] = part;
    for (std::size_t j = 0; j < part_size; ++j)
      network.input_order[part.row + j] = part.first_entry + j * part.stride;
  }
}

Network::Link link_of(const Step& step, std::size_t index, std::size_t first_row) {
  if (!step.positions.empty()) return {index, step.positions, step.positions};
  const std::size_t gap = *step.size / step.inputs.size();
  Network::Link link{index, {}, {first_row + *step.k}};
  for (std::size_t r = 0; r < step.inputs.size(); ++r)
    link.from.push_back(first_row + r * gap + *step.k % gap);
  if (step.kind == StepKind::butterfly) link.to = link.from;
  return link;
}

}  // namespace

std::size_t end_of_call(const Trace& trace, std::size_t call) {
  std::size_t end = call;
  while (trace.steps.at(end).kind != StepKind::returned ||
         trace.steps[end].call != trace.steps[call].call)
    ++end;
  return end;
}

std::optional<std::size_t> scaling_after(const Trace& trace, std::size_t call) {
  const std::size_t next = end_of_call(trace, call) + 1;
  const bool scales = next < trace.steps.size() && trace.steps[next].kind == StepKind::scale &&
                      trace.steps[next].part == trace.steps[call].part;
  return scales ? std::optional(next) : std::nullopt;
}

std::optional<std::size_t> end_of_convolution(const Trace& trace) {
  for (std::size_t index = trace.steps.size(); index-- > 0 && trace.task.is_product();) {
    const Step& step = trace.steps[index];
    const bool finishes =
        step.part == Part::product || step.kind == StepKind::round || step.kind == StepKind::trim;
    if (finishes && step.outputs.size() == trace.task.product_length()) return index;
  }
  return std::nullopt;
}

Network network_of(const Trace& trace, std::size_t call) {
  const Values& input = trace.steps[call].inputs;
  Network network{{}, natural_order(input.size()), natural_order(input.size()), {}};
  std::map<std::string, Seat> seats;
  std::map<std::size_t, Network::Column> columns;  // by stage, or else by size

  for (std::size_t index = call, end = end_of_call(trace, call); index <= end; ++index) {
    const Step& step = trace.steps[index];
    if (step.kind == StepKind::split) seat_parts(step, seats[*step.call], seats, network);
    if (step.kind == StepKind::permute)
      (columns.empty() ? network.input_order : network.output_order) = step.positions;
    if (step.kind != StepKind::butterfly && step.kind != StepKind::sum) {
      const bool is_staged = trace.task.is_staged();
      const std::size_t done = step.kind == StepKind::returned
                                   ? static_cast<std::size_t>(std::distance(
                                         columns.begin(), columns.upper_bound(*step.size)))
                                   : 0;
      network.touches.push_back({index, is_staged ? columns.size() : done, seats[*step.call].row,
                                 is_staged ? input.size() : *step.size});
      continue;
    }

    Network::Column& column = columns[step.stage.value_or(*step.size)];
    if (column.links.empty()) column = {*step.size, input, {}};
    const Network::Link& link =
        column.links.emplace_back(link_of(step, index, seats[*step.call].row));
    for (std::size_t j = 0; j < link.to.size(); ++j) column.values.set(link.to[j], step.outputs[j]);
  }
  network.columns.push_back({1, input.picked(network.input_order), {}});
  for (auto& [key, column] : columns) network.columns.push_back(std::move(column));
  return network;
}

}  // namespace fftrace
