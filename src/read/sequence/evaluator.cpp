#include "read/sequence/evaluator.hpp"

#include <algorithm>
#include <array>
#include <numbers>
#include "core/base/limits.hpp"
#include "read/sequence/arrays.hpp"
#include "read/sequence/functions.hpp"

namespace fftrace {

const Column* Evaluator::find(const std::string& name) const {
  const auto found = names_.find(name);
  return found == names_.end() ? nullptr : &found->second;
}

void Evaluator::define(const std::string& name, std::string parameter, Node body) {
  constexpr std::size_t most_functions = 4;  // each may make the calls within calls as deep again
  const auto calls_it = [&](const auto& function) { return function.second.second.mentions(name); };
  if (body.mentions(name) || any_of(functions_, calls_it))
    refuse("a function may call only those that come before it");
  if (functions_.size() == most_functions)
    refuse("this passes the limit of {} functions", most_functions);
  functions_[name] = {std::move(parameter), std::move(body)};
}

void Evaluator::spend(std::size_t operations) {
  work_ += operations;
  if (work_ > limits::formula_work)
    refuse("working this out passes the limit of {} operations", limits::formula_work);
}

Column Evaluator::value_of(const Node& node) {
  try {
    Column value = node.kind == Node::Kind::number ? number(node)
                   : node.kind == Node::Kind::name ? named(node)
                                                   : call(node);
    spend(1 + value.size());
    return value;
  } catch (const Error& error) {
    if (error.place()) throw;
    throw Error(error.what(), place_in(text_, node.offset));
  }
}

Column Evaluator::number(const Node& node) {
  const bool is_imaginary = node.text.ends_with('i');
  const Rational size =
      Rational::from_decimal(node.text.substr(0, node.text.size() - (is_imaginary ? 1 : 0)));
  has_decimals_ = has_decimals_ || !size.is_integer();
  return {{Quantity::of(is_imaginary ? Exact::i() * size : Exact(size))}};
}

Column Evaluator::named(const Node& node) const {
  if (const Column* value = find(node.text)) return *value;
  if (node.text == "pi") return {{{{{0, Rational(1)}}, 1, {}}}};
  if (is_one_of(node.text, {"i", "j"})) return {{Quantity::of(Exact::i())}};
  if (node.text == "e") return {{Quantity::of(Complex(std::numbers::e))}};
  if (is_one_of(node.text, {"True", "true", "False", "false"}))
    return Column::of(lowercase(node.text) == "true" ? 1 : 0);
  throw UnknownName(node.text, Error(fmt::format("{0} has no value; give it one, as in {0} = 2",
                                                 printable(node.text)),
                                     place_in(text_, node.offset)));
}

Column Evaluator::call(const Node& node) {
  const std::vector<Node>& parts = node.parts;
  if (node.calls(",")) refuse("a list cannot stand inside a formula");
  if (node.calls("^") && parts[0].is_name("e") && find("e") == nullptr)
    return entry_by_entry(Node::call("exp", node.offset, {}), {value_of(parts[1])});
  if (node.calls("w"))
    return entry_by_entry(Node::call("W", node.offset, {}),
                          {Column::of(-sign_ * value_of(parts.at(0)).integer())});
  if (node.calls("subscript")) return picked(value_of(parts[0]), parts[1]);
  if (node.calls("each")) return for_each(parts[0], value_of(parts[1]), parts[2]);
  if (node.calls("sum over")) {
    const Column counts = value_of(Node::call(":", node.offset, {parts[1], parts[2]}));
    Quantity total = Quantity::of(Rational());
    for (const Quantity& term : for_each(parts[0], counts, parts[3]).entries)
      total = *apply_function("+", std::array{total, term});
    return {{total}};
  }
  if (const auto own = functions_.find(node.text); own != functions_.end() && parts.size() == 1)
    return value_with(own->second.first, value_of(parts[0]), own->second.second);
  if (dialect_ == Dialect::matlab && find(node.text) != nullptr && parts.size() == 1)
    return picked(Column(*find(node.text)), parts[0]);

  // Where a step is 0, what it multiplies need have no value: u[n − 1]/n.
  if (dialect_ == Dialect::book && (node.calls("*") || node.calls("/"))) {
    for (std::size_t k = 0; k < (node.calls("*") ? 2U : 1U); ++k) {
      const bool is_switch = parts[k].calls("u") || parts[k].calls("delta");
      if (is_switch && value_of(parts[k]).is_zero()) return Column::of(0);
    }
  }

  CallArguments arguments;
  for (const Node& part : parts) {
    if (part.calls("keyword")) {
      arguments.named[part.parts[0].text] = value_of(part.parts[1]);
    } else {
      arguments.listed.push_back(value_of(part));
    }
  }
  if (!arguments.named.empty() && !node.calls("linspace"))
    refuse("the argument {} is not understood", in_quotes(arguments.named.begin()->first));
  if (std::optional<Column> array = apply_to_arrays(node.text, arguments, dialect_))
    return std::move(*array);
  return entry_by_entry(node, arguments.listed);
}

Column Evaluator::entry_by_entry(const Node& node, const std::vector<Column>& arguments) {
  std::size_t length = 1;
  for (const Column& argument : arguments) {
    if (length != 1 && argument.size() != 1 && argument.size() != length)
      refuse("one side has {} values and the other {}", length, argument.size());
    if (argument.size() != 1) length = argument.size();
  }
  const bool skips_exact = std::max(length, samples_) > limits::exact_direct_sum &&
                           is_one_of(node.text, {"cos", "sin", "tan", "exp"});
  if (node.calls("log") && dialect_ == Dialect::book) refuse("log has no agreed base; write ln");

  Column result;
  for (std::size_t k = 0; k < length; ++k) {
    std::vector<Quantity> numbers;
    numbers.reserve(arguments.size());
    for (const Column& argument : arguments)
      numbers.push_back(skips_exact ? argument.at(k).without_pi() : argument.at(k));
    const std::optional<Quantity> value =
        apply_function(node.calls("log") ? "ln" : node.text, numbers);
    if (!value)
      refuse("there is no function {} of {}", in_quotes(node.text),
             counted(arguments.size(), "argument"));
    const Value& first_term = value->terms.begin()->second;
    if (const Exact* exact = first_term.exact())
      spend(exact->terms().size() * (1 + exact->bits() / 64));
    result.entries.push_back(*value);
  }
  return result;
}

Column Evaluator::value_with(const std::string& name, Column value, const Node& node) {
  auto hidden = names_.extract(name);
  set(name, std::move(value));
  Column result = value_of(node);
  names_.erase(name);
  names_.insert(std::move(hidden));
  return result;
}

Column Evaluator::for_each(const Node& counter, const Column& values, const Node& term) {
  Column list{{}, dialect_ == Dialect::python};
  samples_ = std::max(samples_, values.size());
  for (const Quantity& value : values.entries)
    list.entries.push_back(value_with(counter.text, {{value}}, term).number());
  return list;
}

Column Evaluator::picked(const Column& values, const Node& subscript) {
  Column chosen{{}, values.is_list && subscript.calls("slice")};
  for (const std::size_t place : places_of(subscript, values.size()))
    chosen.entries.push_back(values.entries[place]);
  return chosen;
}

/// Python's start:stop:step, of which any may be left out.
std::vector<std::size_t> Evaluator::slice(const Node& subscript, std::size_t length) {
  const auto n = static_cast<std::int64_t>(length);
  const auto is_given = [&](std::size_t k) {
    return k < subscript.parts.size() && !subscript.parts[k].is_name("None");
  };
  const std::int64_t step = is_given(2) ? value_of(subscript.parts[2]).integer() : 1;
  if (step == 0) refuse("a step cannot be 0");
  const std::int64_t lowest = step > 0 ? 0 : -1;
  const auto end_at = [&](std::size_t k, bool is_lowest) {
    if (!is_given(k)) return is_lowest ? lowest : lowest + n;
    const std::int64_t place = value_of(subscript.parts[k]).integer();
    return std::clamp(place < 0 ? place + n : place, lowest, lowest + n);
  };
  std::vector<std::size_t> places;
  const std::int64_t stop = end_at(1, step < 0);
  for (std::int64_t place = end_at(0, step > 0); step > 0 ? place < stop : place > stop;
       place += step)
    places.push_back(static_cast<std::size_t>(place));
  return places;
}

std::vector<std::size_t> Evaluator::places_of(const Node& subscript, std::size_t length,
                                              bool may_grow) {
  if (subscript.calls("slice")) return slice(subscript, length);
  const auto n = static_cast<std::int64_t>(length);
  set("end", Column::of(n));
  const Column given = value_of(subscript);
  const bool is_mask =
      subscript.kind == Node::Kind::call &&
      is_one_of(subscript.text, {"==", "≠", "<", "≤", ">", "≥", "and", "or", "not"});
  if (is_mask && given.size() != length)
    refuse("this mask has {}, and the vector {}", counted(given.size(), "value"), length);

  std::vector<std::size_t> places;
  for (std::size_t k = 0; k < given.size(); ++k) {
    const std::int64_t typed = Column{{given.entries[k]}}.integer();
    if (is_mask) {
      if (typed != 0) places.push_back(k);
      continue;
    }
    const std::int64_t place = dialect_ == Dialect::matlab ? typed - 1
                               : typed < 0                 ? typed + n
                                                           : typed;
    if (place < 0 || place >= (may_grow ? std::int64_t{limits::formula_samples} : n))
      throw Error(fmt::format("there is no entry {} among {}", typed, counted(length, "value")),
                  place_in(text_, subscript.offset));
    places.push_back(static_cast<std::size_t>(place));
  }
  return places;
}

Operand Evaluator::operand_of(const Column& samples) const {
  if (samples.entries.empty()) refuse("this gives no samples");
  Operand operand;
  for (const Quantity& sample : samples.entries) {
    const Value value = sample.constant();
    if (value.exact() == nullptr && operand.inexact.empty())
      operand.inexact = fmt::format("sample {}", operand.values.size());
    // 0.8ⁿ is wanted in decimals, and cos(0.25πn) is not.
    const bool is_fraction = value.to_rational() && !value.to_rational()->is_integer();
    if (has_decimals_ &&
        (is_fraction || (value.exact() != nullptr && 24 % value.exact()->order() != 0)))
      operand.has_decimals = true;
    operand.values.push_back(value);
  }
  return operand;
}

}  // namespace fftrace
