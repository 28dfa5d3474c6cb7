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

void seat_parts(const step::Split& split, std::map<std::string, Seat>& seats, Network& network) {
  const Seat whole = seats[split.site.path()];
  const std::size_t part_size = split.site.size / split.radix;
  for (std::size_t r = 0; r < split.radix; ++r) {
    const Seat part{whole.row + r * part_size, whole.first_entry + r * whole.stride,
                    whole.stride * split.radix};
    seats[split.site.below({r, split.radix}).path()] = part;
    for (std::size_t j = 0; j < part_size; ++j)
      network.input_order[part.row + j] = part.first_entry + j * part.stride;
  }
}

using Columns = std::map<std::size_t, Network::Column>;  // by stage, or else by size

void add_link(const step::Combination& combination, std::size_t index, std::size_t first_row,
              Network::Column& column) {
  Network::Link link{index, combination.from, combination.to};
  for (std::size_t& row : link.from) row += first_row;
  for (std::size_t& row : link.to) row += first_row;
  for (std::size_t j = 0; j < link.to.size(); ++j)
    column.values.set(link.to[j], combination.outputs[j]);
  column.links.push_back(std::move(link));
}

/// The column that holds the values which a step of the recursion is about.
std::size_t column_of(const Step& step, const Columns& columns) {
  if (!step.is<step::Return>()) return 0;
  return static_cast<std::size_t>(
      std::distance(columns.begin(), columns.upper_bound(step.site()->size)));
}

}  // namespace

std::size_t end_of_call(const Trace& trace, std::size_t call) {
  const std::size_t depth = trace.steps.at(call).depth();
  std::size_t end = call;
  while (!trace.steps.at(end).is<step::Return>() || trace.steps[end].depth() != depth) ++end;
  return end;
}

std::optional<std::size_t> scaling_after(const Trace& trace, std::size_t call) {
  const std::size_t next = end_of_call(trace, call) + 1;
  const bool scales = next < trace.steps.size() && trace.steps[next].is<step::Scale>() &&
                      trace.steps[next].part() == trace.steps[call].part();
  return scales ? std::optional(next) : std::nullopt;
}

std::optional<std::size_t> end_of_convolution(const Trace& trace) {
  std::optional<std::size_t> length;
  std::optional<std::size_t> end;
  for (std::size_t index = 0; index < trace.steps.size(); ++index) {
    const Step& step = trace.steps[index];
    if (const auto* choice = step.as<step::ChooseSize>()) length = choice->product_length();
    const bool may_finish = step.part() == Part::product || step.is<step::Round, step::Trim>();
    if (may_finish && step.outcome().size() == length) end = index;
  }
  return end;
}

Network network_of(const Trace& trace, std::size_t call) {
  const Values& input = trace.steps[call].get<step::Call>().inputs;
  Network network{{}, natural_order(input.size()), natural_order(input.size()), {}};
  std::map<std::string, Seat> seats;
  Columns columns;

  const std::size_t end = end_of_call(trace, call);
  for (std::size_t index = call; index <= end; ++index) {
    const Step& step = trace.steps[index];
    const Site& site = *step.site();
    const std::size_t row = seats[site.path()].row;
    if (const auto* split = step.as<step::Split>()) seat_parts(*split, seats, network);
    if (const auto* permute = step.as<step::Permute>()) {
      if (columns.empty()) {
        network.input_order = permute->order;
      } else {
        network.output_order = permute->order;
      }
    }

    if (const step::Combination* combination = step.combination()) {
      Network::Column& column = columns[site.stage.value_or(site.size)];
      if (column.links.empty()) column = {site.size, input, {}};
      add_link(*combination, index, row, column);
    } else if (site.is_staged()) {
      network.touches.push_back({index, columns.size(), row, input.size()});
    } else {
      network.touches.push_back({index, column_of(step, columns), row, site.size});
    }
  }
  network.columns.push_back({1, input.picked(network.input_order), {}});
  for (auto& [key, column] : columns) network.columns.push_back(std::move(column));
  return network;
}

}  // namespace fftrace
