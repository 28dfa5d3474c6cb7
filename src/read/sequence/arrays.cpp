#include "read/sequence/arrays.hpp"

#include <algorithm>
#include <array>
#include "core/algorithm/taper.hpp"
#include "core/base/error.hpp"
#include "core/base/names.hpp"
#include "read/sequence/functions.hpp"

namespace fftrace {
namespace {

Quantity worked(std::string_view sign, const Quantity& a, const Quantity& b) {
  return *apply_function(sign, std::array{a, b});
}

Column progression(const Quantity& first, const Quantity& step, std::int64_t count) {
  Column column;
  for (std::size_t k = 0; k < sample_count(count); ++k)
    column.entries.push_back(worked("+", first, worked("*", step, Quantity::of(whole(k)))));
  return column;
}

/// MATLAB's range reaches its end, and Python's stops short of it.
Column stepping(const Column& first, const Column& step, const Column& end, bool reaches_end) {
  const std::array steps = {worked("/", worked("-", end.number(), first.number()), step.number())};
  const std::int64_t count =
      Column{{*apply_function(reaches_end ? "floor" : "ceil", steps)}}.integer();
  return progression(first.number(), step.number(), reaches_end ? count + 1 : count);
}

Column end_to_end(const std::vector<Column>& parts) {
  Column all;
  for (const Column& part : parts) {
    sample_count(static_cast<std::int64_t>(all.size() + part.size()));
    all.entries.insert(all.entries.end(), part.entries.begin(), part.entries.end());
  }
  return all;
}

Column tiled(const Column& part, std::int64_t times) {
  sample_count(static_cast<std::int64_t>(sample_count(times)) *
               static_cast<std::int64_t>(part.size()));
  return end_to_end(std::vector(sample_count(times), part));
}

/// The length that the (1, 8) of "ones(1, 8)" asks for, which must be a row or a column.
std::int64_t length_of_shape(const Column& shape, Dialect dialect) {
  if (shape.size() == 1 && dialect == Dialect::python) return shape.integer();
  const std::int64_t rows = Column{{shape.at(0)}}.integer();
  const std::int64_t columns = Column{{shape.at(1)}}.integer();
  if (shape.size() > 2 || (rows != 1 && columns != 1))
    refuse("this makes a matrix; for a row of {0}, give the shape (1, {0})", columns);
  return rows * columns;
}

Column evenly_spaced(const CallArguments& arguments) {
  const std::vector<Column>& given = arguments.listed;
  const auto argument = [&](std::size_t place, const std::string& name) -> std::optional<Column> {
    if (place < given.size()) return given[place];
    return arguments.named.contains(name) ? std::optional(arguments.named.at(name)) : std::nullopt;
  };
  if (given.size() < 2 || !argument(2, "num"))
    refuse("linspace needs its two ends and the number of samples");
  const std::int64_t count = argument(2, "num")->integer();
  const std::int64_t gaps =
      argument(3, "endpoint").value_or(Column::of(1)).is_zero() ? count : count - 1;
  const Quantity span = worked("-", given[1].number(), given[0].number());
  return progression(given[0].number(),
                     worked("/", span, Column::of(std::max<std::int64_t>(gaps, 1)).number()),
                     count);
}

std::optional<Column> generated(std::string_view name, const CallArguments& arguments,
                                Dialect dialect) {
  const std::vector<Column>& given = arguments.listed;
  const Column one = Column::of(1);
  if (name == ":")
    return stepping(given[0], given.size() == 3 ? given[1] : one, given.back(), true);
  if (is_one_of(name, {"arange", "range"}) && given.size() <= 3) {
    if (given.size() == 1) return stepping(Column::of(0), one, given[0], false);
    return stepping(given[0], given.size() == 3 ? given[2] : one, given[1], false);
  }
  if (name == "linspace") return evenly_spaced(arguments);
  if (is_one_of(name, {"ones", "zeros"}))
    return tiled(
        Column::of(name == "ones" ? 1 : 0),
        length_of_shape(dialect == Dialect::python ? given[0] : end_to_end(given), dialect));
  // MATLAB's hanning is another window, without the zeros at its ends.
  const std::optional<Taper> taper =
      find_named<Taper>(name == "hanning" && dialect == Dialect::python ? "hann" : name);
  if (taper && given.size() == 1) {
    Column window;
    for (const Value& weight : weights_of(*taper, sample_count(given[0].integer())))
      window.entries.push_back(Quantity::of(weight));
    return window;
  }
  const auto length = static_cast<std::int64_t>(given[0].size());
  if (is_one_of(name, {"ones_like", "zeros_like"}))
    return tiled(Column::of(name == "ones_like" ? 1 : 0), length);
  if (is_one_of(name, {"length", "len", "numel"})) return Column::of(length);
  if (name == "size" && given.size() == 1) return end_to_end({one, Column::of(length)});
  if (name == "full" && given.size() == 2) return tiled({{given[1].number()}}, given[0].integer());
  return std::nullopt;
}

std::optional<Column> rearranged(std::string_view name, const std::vector<Column>& given) {
  Column result{given[0].entries};
  const auto length = static_cast<std::int64_t>(result.size());
  if (is_one_of(name, {"flip", "fliplr"}) && given.size() == 1) {
    std::reverse(result.entries.begin(), result.entries.end());
    return result;
  }
  if (is_one_of(name, {"cumsum", "sum"}) && given.size() == 1 && length > 0) {
    for (std::size_t k = 1; k < result.size(); ++k)
      result.entries[k] = worked("+", result.entries[k - 1], result.entries[k]);
    return name == "sum" ? Column{{result.entries.back()}} : result;
  }
  if (name == "repmat" && given.size() > 1)
    return tiled(result,
                 length_of_shape(end_to_end({given.begin() + 1, given.end()}), Dialect::matlab));
  if (given.size() != 2) return std::nullopt;
  if (is_one_of(name, {"repeat", "repelem"})) {
    sample_count(length * static_cast<std::int64_t>(sample_count(given[1].integer())));
    std::vector<Column> runs;
    for (const Quantity& entry : result.entries)
      runs.push_back(tiled({{entry}}, given[1].integer()));
    return end_to_end(runs);
  }
  if (name == "tile") return tiled(result, given[1].integer());
  if (name == "pad" && given[1].size() > 0 && given[1].size() <= 2) {
    const auto zeros = [&](std::size_t side) {
      return tiled(Column::of(0), Column{{given[1].at(side)}}.integer());
    };
    return end_to_end({zeros(0), result, zeros(1)});
  }
  if (!is_one_of(name, {"roll", "circshift"}) || length == 0) return std::nullopt;
  const std::size_t new_first = Turn::of(-given[1].integer(), result.size()).power;
  std::rotate(result.entries.begin(),
              result.entries.begin() + static_cast<std::ptrdiff_t>(new_first),
              result.entries.end());
  return result;
}

/// Python's [1]*4 + [0]*4.
std::optional<Column> list_arithmetic(std::string_view name, const Column& a, const Column& b) {
  std::optional<Column> list;
  if (name == "+" && a.is_list && b.is_list) list = end_to_end({a, b});
  const Column& count = a.is_list ? b : a;
  if (name == "*" && a.is_list != b.is_list && count.size() == 1)
    list = tiled(a.is_list ? a : b, count.integer());
  if (list) list->is_list = true;
  return list;
}

}  // namespace

std::optional<Column> apply_to_arrays(std::string_view name, const CallArguments& arguments,
                                      Dialect dialect) {
  const std::vector<Column>& given = arguments.listed;
  if (is_one_of(name, {"[", "(", "concatenate", "hstack", "append", "horzcat", "array", "asarray",
                       "tensor", "list", "r_"})) {
    Column all = end_to_end(given);
    all.is_list = dialect == Dialect::python && is_one_of(name, {"[", "(", "list"});
    return all;
  }
  if (given.empty()) return std::nullopt;
  if (given.size() == 2 && dialect == Dialect::python) {
    if (std::optional<Column> list = list_arithmetic(name, given[0], given[1])) return list;
  }
  if (std::optional<Column> made = generated(name, arguments, dialect)) return made;
  return rearranged(name, given);
}

bool makes_an_array(std::string_view name) {
  return is_one_of(name, {"ones",   "zeros",   "arange", "range",   "linspace", "full",
                          "repeat", "repelem", "cumsum", "repmat",  "tile",     "concatenate",
                          "hstack", "append",  "pad",    "r_",      "roll",     "circshift",
                          "flip",   "fliplr",  "hann",   "hanning", "hamming",  "blackman"});
}

}  // namespace fftrace
