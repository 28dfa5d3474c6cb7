#include "show/figure/network_timing.hpp"

#include "core/base/text.hpp"

namespace fftrace {
namespace {

BoxTimings untimed(const Network& network) {
  return BoxTimings(network.columns.size(), std::vector<Timing>(network.input_order.size()));
}

void light_touched(const Trace& trace, const Network& network, BoxTimings& timings) {
  for (const Network::Touch& touch : network.touches) {
    const bool arranges = trace.steps[touch.step].is<step::Split, step::Permute>();
    for (std::size_t row = touch.row; row < touch.row + touch.rows; ++row) {
      Timing& timing = timings[touch.column][row];
      timing.lit.push_back(only_step(touch.step));
      if (arranges) timing.origin = touch.step;
    }
  }
}

}  // namespace

BoxTimings box_timings(const Subject& subject, const Network& network) {
  BoxTimings timings = untimed(network);
  for (std::size_t column = 1; column < network.columns.size(); ++column) {
    for (const Network::Link& link : network.columns[column].links) {
      const std::size_t time = subject.by_stage() ? column : link.step;
      for (const std::size_t row : link.to) timings[column][row] = {time, {only_step(time)}};
      if (subject.by_stage()) continue;
      for (const std::size_t row : link.from)
        timings[column - 1][row].lit.push_back(only_step(time));
    }
  }
  if (!subject.by_stage()) light_touched(subject.trace, network, timings);
  return timings;
}

BoxTimings spoiled_timings(const Network& network, std::size_t step,
                           const std::vector<bool>& wrong_outputs) {
  BoxTimings timings = untimed(network);
  for (std::size_t column = 1; column < network.columns.size(); ++column) {
    const auto is_spoiled = [&](std::size_t row) { return !timings[column - 1][row].lit.empty(); };
    for (const Network::Link& link : network.columns[column].links) {
      for (std::size_t j = 0; j < link.to.size(); ++j) {
        if (link.step == step ? wrong_outputs.at(j) : any_of(link.from, is_spoiled))
          timings[column][link.to[j]].lit = {only_step(step)};
      }
    }
  }
  return timings;
}

Timing wire_timing(const Subject& subject, const Network& network, std::size_t column,
                   const Network::Link& link) {
  if (subject.by_stage()) return {.lit = {only_step(column)}};
  Timing timing{.lit = {only_step(link.step)}};
  if (!subject.trace.method.is_staged()) return timing;
  // A stage begins with the step before its first butterfly.
  timing.lit.push_back(only_step(network.columns[column].links[0].step - 1));
  return timing;
}

void deal_out(std::vector<std::size_t>& entries, std::size_t first, std::size_t size,
              std::size_t radix) {
  const std::vector<std::size_t> before = entries;
  for (std::size_t j = 0; j < size; ++j)
    entries[first + j % radix * (size / radix) + j / radix] = before[first + j];
}

std::vector<Seating> seats_of(const Subject& subject, const Network& network) {
  const bool moves = subject.pace == Pace::by_step;
  std::vector<Seating> seats;
  std::vector<std::size_t> entries;
  std::vector<std::size_t> seat_of_row;
  for (std::size_t row = 0; row < network.input_order.size(); ++row) {
    entries.push_back(moves ? row : network.input_order[row]);
    seats.push_back({row, entries[row], {}});
    seat_of_row.push_back(row);
  }
  for (const Network::Touch& touch : network.touches) {
    if (!moves || touch.column != 0) continue;
    const Step& step = subject.trace.steps[touch.step];
    if (const auto* permute = step.as<step::Permute>()) entries = permute->order;
    if (const auto* split = step.as<step::Split>())
      deal_out(entries, touch.row, touch.rows, split->radix);
    for (std::size_t row = 0; row < entries.size(); ++row) {
      if (seats[seat_of_row[row]].entry == entries[row]) continue;
      seats[seat_of_row[row]].timing.until = touch.step;
      seat_of_row[row] = seats.size();
      seats.push_back({row, entries[row], {.from = touch.step}});
    }
  }
  return seats;
}

}  // namespace fftrace
