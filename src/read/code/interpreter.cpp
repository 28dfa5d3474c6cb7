#include "read/code/interpreter.hpp"

#include "read/code/arrays.hpp"
#include "read/code/operators.hpp"

namespace fftrace {
namespace {

Array::Type type_named(const Node& node) {
  if (node.text.starts_with("complex")) return Array::Type::complex;
  if (is_one_of(node.text, {"float", "float32", "float64", "double"})) return Array::Type::real;
  if (is_one_of(node.text, {"int", "int64"})) return Array::Type::integer;
  if (node.text == "bool") return Array::Type::logical;
  refuse("the type {} is not understood; leave it out, or write int, float or complex",
         in_quotes(node.text));
}

}  // namespace

const Array* Interpreter::find(const std::string& name) const {
  if (const auto local = locals_.find(name); local != locals_.end()) return &local->second;
  if (changed_unseen_.contains(name))
    refuse("in Python, {} shares its entries with a name that has since been changed; use .copy()",
           printable(name));
  const auto global = globals_.find(name);
  return global == globals_.end() ? nullptr : &global->second;
}

void Interpreter::define(const std::string& name, std::string parameter, Node body) {
  constexpr std::size_t most_functions = 4;  // each may make the calls within calls as deep again
  const auto calls_it = [&](const auto& function) { return function.second.body.mentions(name); };
  if (body.mentions(name) || any_of(functions_, calls_it))
    refuse("a function may call only those that come before it");
  if (functions_.size() == most_functions)
    refuse("this passes the limit of {} functions", most_functions);
  Variables captured;
  for (const auto& [variable, value] : globals_) {
    if (!is_python() && body.mentions(variable)) captured[variable] = value;
  }
  globals_.erase(name);
  functions_[name] = {std::move(parameter), std::move(body), std::move(captured)};
}

Array Interpreter::value_of(const Node& node) {
  try {
    Array value = node.kind == Node::Kind::number ? number(node)
                  : node.kind == Node::Kind::name ? named(node)
                                                  : call(node);
    evaluator_.spend(1 + value.size());
    return value;
  } catch (const Error& error) {
    if (error.place()) throw;
    source_.fail(node.offset, error.what());
  }
}

Array Interpreter::number(const Node& node) {
  const bool is_imaginary = node.text.ends_with('i');
  const std::string digits = node.text.substr(0, node.text.size() - (is_imaginary ? 1 : 0));
  const Value size = evaluator_.number(digits).constant();
  const Value value = is_imaginary ? size * Exact::i() : size;
  const double rounded = std::strtod(digits.c_str(), nullptr);
  return {{{Quantity::of(value), is_imaginary ? Complex(0, rounded) : rounded}},
          is_imaginary         ? Array::Type::complex
          : all_digits(digits) ? Array::Type::integer
                               : Array::Type::real,
          Array::Form::number};
}

Array Interpreter::named(const Node& node) {
  used_.insert(node.text);
  if (const Array* value = find(node.text)) return *value;
  if (is_one_of(node.text, {"True", "true", "False", "false"}))
    return Array::of(lowercase(node.text) == "true" ? 1 : 0, Array::Type::logical);
  const Quantity constant = evaluator_.value_of(node);
  const Complex rounded = constant.constant().to_complex();
  return {{{constant, rounded}},
          rounded.imag() != 0 ? Array::Type::complex : Array::Type::real,
          Array::Form::number};
}

Array Interpreter::value_among(Variables locals, const Node& node) {
  std::swap(locals, locals_);
  Array value = value_of(node);
  locals_ = std::move(locals);
  return value;
}

/// Those that do not simply work out all their parts first.
std::optional<Array> Interpreter::lazy_call(const Node& node) {
  const std::vector<Node>& parts = node.parts;
  const auto is_true = [&](const Array& test) {
    return compute("not", {test.number()}, evaluator_).exact.is_zero();
  };
  if (node.calls("(")) return value_of(parts[0]);
  if (node.calls("chain"))
    refuse(
        "this language does not read these comparisons as a book does; write (0 <= n) & (n <= 3)");
  if (node.calls("if")) return value_of(parts[is_true(value_of(parts[0])) ? 1 : 2]);
  if (is_python() && (node.calls("and") || node.calls("or"))) {
    Array first = value_of(parts[0]);
    return is_true(first) == node.calls("or") ? first : value_of(parts[1]);
  }
  if (node.calls("not"))
    return Array::of(is_true(value_of(parts[0])) ? 0 : 1, Array::Type::logical);
  if (node.calls("subscript")) return picked(value_of(parts[0]), parts[1]);
  if (node.calls("astype") && parts.size() == 2)
    return converted(value_of(parts[0]), type_named(parts[1]), evaluator_);
  if (!node.calls("each")) return std::nullopt;

  const Array values = value_of(parts[2]);
  evaluator_.expect_samples(values.size());
  std::vector<Array> items;
  for (const Scalar& value : values.entries) {
    Variables locals = locals_;
    locals[parts[1].text] = {
        {value},
        values.type,
        values.form == Array::Form::list ? Array::Form::number : Array::Form::row};
    items.push_back(value_among(std::move(locals), parts[0]));
  }
  return apply_to_arrays("list", items, dialect_, evaluator_);
}

Array Interpreter::call(const Node& node) {
  if (std::optional<Array> value = lazy_call(node)) return std::move(*value);
  const std::vector<Node>& parts = node.parts;
  if (find(node.text) != nullptr) {
    if (is_python() || parts.size() != 1)
      refuse("{} takes one subscript{}", printable(node.text),
             is_python() ? ", in square brackets" : "");
    return picked(named(node), parts[0]);
  }
  if (const auto own = functions_.find(node.text); own != functions_.end() && parts.size() == 1) {
    Variables locals = own->second.captured;
    for (const auto& captured : locals) used_.insert(captured.first);
    locals[own->second.parameter] = value_of(parts[0]);
    return value_among(std::move(locals), own->second.body);
  }
  const bool is_power = node.calls("**") || (node.calls("^") && !is_python());
  if (is_power && parts[0].is_name("e") && find("e") == nullptr) {
    Node exponential = node;
    exponential.text = "exp";
    return entry_by_entry(exponential, {value_of(parts[1])}, dialect_, evaluator_, source_);
  }
  return call_of_library(node);
}

Array Interpreter::call_of_library(const Node& node) {
  const bool joins = is_one_of(node.text, {"concatenate", "hstack"}) && node.parts.size() == 1 &&
                     node.parts[0].calls("list");
  std::vector<Array> given;
  std::optional<Array::Type> type;
  for (const Node& part : joins ? node.parts[0].parts : node.parts) {
    const std::string keyword = part.calls("keyword") ? part.parts[0].text : "";
    if (keyword == "dtype") {
      type = type_named(part.parts[1]);
    } else if (part.calls("slice")) {  // of np.r_
      Node range = part;
      range.text = "arange";
      given.push_back(value_of(range));
    } else if (keyword.empty() ||
               (node.calls("linspace") && keyword == (given.size() == 2 ? "num" : "endpoint"))) {
      given.push_back(value_of(keyword.empty() ? part : part.parts[1]));
    } else {
      refuse("the argument {} is not understood", in_quotes(keyword));
    }
  }
  if (node.calls("where") && given.size() == 3) {
    Array chosen = entry_by_entry(Node{Node::Kind::call, "logical_or", node.offset},
                                  {given[0], given[0]}, dialect_, evaluator_, source_);
    for (const Array& side : given) {
      if (side.size() != 1 && side.size() != chosen.size())
        refuse("the arguments of where differ in length");
    }
    for (std::size_t k = 0; k < chosen.size(); ++k)
      chosen.entries[k] = given[chosen.entries[k].exact.is_zero() ? 2 : 1].at(k);
    chosen.type = std::max(given[1].type, given[2].type);
    return chosen;
  }
  // A row times a column is one number.
  if (!is_python() && node.calls("*") && !given[0].is_column() && !given[1].is_row()) {
    given[1].form = Array::Form::row;
    const Array terms = entry_by_entry(Node{Node::Kind::call, ".*", node.offset}, given, dialect_,
                                       evaluator_, source_);
    return *apply_to_arrays("sum", {terms}, dialect_, evaluator_);
  }
  std::optional<Array> value =
      apply_to_arrays(joins ? "joined" : node.text, given, dialect_, evaluator_);
  if (!value && (given.empty() || given.size() > 2))
    refuse("there is no function {} of {}", in_quotes(node.text),
           counted(given.size(), "argument"));
  if (!value) value = entry_by_entry(node, given, dialect_, evaluator_, source_);
  if (type && *type < value->type && (node.calls("arange") || node.calls("linspace")))
    refuse("leave out this dtype, which would cut the values to integers");
  return type ? converted(std::move(*value), *type, evaluator_) : std::move(*value);
}

Array Interpreter::picked(const Array& values, const Node& subscript) {
  Array chosen{{}, values.type, values.form};
  for (const std::size_t place : places_of(subscript, values.size()))
    chosen.entries.push_back(values.entries[place]);
  if (subscript.is_name(":")) chosen.form = Array::Form::column;
  if (values.form == Array::Form::list && !subscript.calls("slice"))
    chosen.form = Array::Form::number;
  if (values.form != Array::Form::list && subscript.calls("slice")) chosen.storage = values.storage;
  return chosen;
}

/// Python's start:stop:step, of which any may be left out.
std::vector<std::size_t> Interpreter::slice(const Node& subscript, std::size_t length) {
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

std::vector<std::size_t> Interpreter::places_of(const Node& subscript, std::size_t length,
                                                bool may_grow) {
  if (subscript.calls("slice") || subscript.is_name(":")) return slice(subscript, length);
  const auto n = static_cast<std::int64_t>(length);
  Variables locals = locals_;
  if (!is_python()) locals["end"] = Array::of(n);
  const Array given = value_among(std::move(locals), subscript);
  const bool is_mask = given.type == Array::Type::logical;
  if (is_mask && given.size() != length)
    refuse("this mask has {}, and the vector {}", counted(given.size(), "value"), length);

  std::vector<std::size_t> places;
  for (std::size_t k = 0; k < given.size(); ++k) {
    const std::int64_t typed = given.entries[k].exact.integer();
    const std::int64_t place = is_mask        ? static_cast<std::int64_t>(k)
                               : !is_python() ? typed - 1
                               : typed < 0    ? typed + n
                                              : typed;
    if (place < 0 || place >= (may_grow ? std::int64_t{limits::formula_samples} : n))
      source_.fail(subscript.offset,
                   fmt::format("there is no entry {} among {}", typed, counted(length, "value")));
    if (!is_mask || typed != 0) places.push_back(static_cast<std::size_t>(place));
  }
  return places;
}

std::string Interpreter::assign(const Node& target, Array value) {
  const std::string& name = target.calls("subscript") ? target.parts[0].text : target.text;
  if (target.kind == Node::Kind::name) {
    if (is_python() && value.storage == 0) value.storage = ++storages_;
    functions_.erase(name);
    changed_unseen_.erase(name);
    used_.erase(name);
    globals_[name] = std::move(value);
    return name;
  }
  if (is_python() ? !target.calls("subscript") || find(name) == nullptr
                  : target.parts.size() != 1 || !is_letter(name[0]))
    source_.fail(target.offset,
                 "only a name, or a part of a vector that has been made, can be given a value");

  // In MATLAB a vector grows, with zeros, to hold whatever entry is set.
  Array& whole = globals_.try_emplace(name, Array{{}, value.type}).first->second;
  const std::vector<std::size_t> places =
      places_of(target.parts.back(), whole.size(), !is_python());
  const bool is_list = whole.form == Array::Form::list;
  if (value.size() != places.size() && (value.size() != 1 || is_list))
    source_.fail(target.offset, fmt::format("{} cannot take {}", counted(places.size(), "place"),
                                            counted(value.size(), "value")));
  const auto is_truth = [](const Scalar& entry) {
    return entry.rounded == 0.0 || entry.rounded == 1.0;
  };
  if (!is_python() && whole.type == Array::Type::logical && !all_of(value.entries, is_truth))
    refuse("{0} holds only true and false; write {0} = double({0}) first", printable(name));
  if (is_python() && !is_list) value = converted(std::move(value), whole.type, evaluator_);
  if (whole.size() < 2 && !is_list) whole.form = Array::Form::row;
  if (whole.type != Array::Type::logical || is_list) whole.type = std::max(whole.type, value.type);
  for (std::size_t k = 0; k < places.size(); ++k) {
    if (places[k] >= whole.size()) evaluator_.spend(places[k] - whole.size());
    whole.entries.resize(std::max(whole.size(), places[k] + 1), Scalar::of(0));
    whole.entries[places[k]] = value.at(k);
  }
  for (const auto& [other, held] : globals_) {
    if (is_python() && other != name && held.storage == whole.storage)
      changed_unseen_.insert(other);
  }
  return name;
}

Operand Interpreter::operand_of(const Array& samples) const {
  std::vector<Quantity> exact;
  exact.reserve(samples.size());
  for (const Scalar& sample : samples.entries) exact.push_back(sample.exact);
  return evaluator_.samples_of(exact);
}

}  // namespace fftrace
