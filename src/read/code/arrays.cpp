#include "read/code/arrays.hpp"

#include "core/algorithm/taper.hpp"
#include "core/base/names.hpp"

namespace fftrace {
namespace {

using Arrays = std::vector<Array>;

Array end_to_end(const Arrays& parts, Array::Form form = Array::Form::row) {
  Array all{{}, parts.empty() ? Array::Type::real : Array::Type::logical, form};
  for (const Array& part : parts) {
    sample_count(static_cast<std::int64_t>(all.size() + part.size()));
    all.entries.insert(all.entries.end(), part.entries.begin(), part.entries.end());
    all.type = std::max(all.type, part.type);
  }
  return all;
}

Array tiled(const Array& part, std::int64_t times, Array::Form form = Array::Form::row) {
  sample_count(static_cast<std::int64_t>(sample_count(times) * part.size()));
  Array all = end_to_end(Arrays(sample_count(times), part), form);
  all.type = part.type;
  return all;
}

[[noreturn]] void refuse_matrix() { refuse("this makes a matrix, and not a vector"); }

class ArrayFunctions {
 public:
  ArrayFunctions(const Arrays& given, Dialect dialect, Evaluator& evaluator)
      : given_(given), is_python_(dialect == Dialect::python), evaluator_(evaluator) {}

  std::optional<Array> apply(std::string_view name) {
    if (std::optional<Array> own = is_python_ ? of_python(name) : of_matlab(name)) return own;
    if (given_.empty()) return std::nullopt;
    Array first = given_[0];
    first.storage = 0;
    if (first.form != Array::Form::column) first.form = Array::Form::row;
    if (name == "linspace") return evenly_spaced();
    if (given_.size() == 2 && name == (is_python_ ? "roll" : "circshift")) return rolled(first);
    if (given_.size() == 2 && name == (is_python_ ? "repeat" : "repelem")) {
      sample_count(static_cast<std::int64_t>(first.size() * sample_count(given_[1].integer())));
      Arrays runs;
      for (const Scalar& entry : first.entries)
        runs.push_back(tiled({{entry}, first.type}, given_[1].integer()));
      return end_to_end(runs, first.form);
    }
    if (given_.size() != 1) return std::nullopt;
    if (is_one_of(name, {"length", "len", "numel"})) return Array::of(std::ssize(first.entries));
    if (is_one_of(name, {"cumsum", "sum", "max", "min"})) return accumulated(name, first);
    if (name == "flip" || (!is_python_ && is_one_of(name, {"fliplr", "flipud"}))) {
      if (name != (first.is_row() ? "flipud" : "fliplr"))
        std::reverse(first.entries.begin(), first.entries.end());
      first.storage = given_[0].storage;
      return first;
    }
    return window(name);
  }

 private:
  Scalar worked(std::string_view name, const Scalar& a, const Scalar& b) {
    return compute(name, {a, b}, evaluator_);
  }

  std::optional<Array> of_matlab(std::string_view name) {
    if (name == "horzcat" || name == "vertcat") {
      const bool is_across = name == "horzcat";
      Arrays parts = given_;
      std::erase_if(parts, [](const Array& part) { return part.size() == 0; });
      if (parts.size() == 1) return parts[0];
      if (!all_of(parts, std::mem_fn(is_across ? &Array::is_row : &Array::is_column)))
        refuse_matrix();
      return end_to_end(given_, is_across ? Array::Form::row : Array::Form::column);
    }
    if (given_.empty()) return std::nullopt;
    const Array& first = given_[0];
    if (name == ":")
      return stepping(first, given_.size() == 3 ? given_[1] : Array::of(1), given_.back());
    if (name == "ones" || name == "zeros")
      return repeated_in_shape(Array::of(name == "ones" ? 1 : 0), given_);
    if (name == "repmat") return repeated_in_shape(first, {given_.begin() + 1, given_.end()});
    if (name != "size" || given_.size() != 1 || first.size() == 0) return std::nullopt;
    const Array length = Array::of(std::ssize(first.entries));
    return end_to_end(first.is_row() ? Arrays{Array::of(1), length} : Arrays{length, Array::of(1)});
  }

  std::optional<Array> of_python(std::string_view name) {
    const std::size_t count = given_.size();
    if (name == "list") {
      if (any_of(given_, [](const Array& part) {
            return part.size() != 1 || part.form == Array::Form::list;
          }))
        refuse_matrix();
      return end_to_end(given_, Array::Form::list);
    }
    if (name == "r_" || name == "joined" || (name == "append" && count == 2))
      return end_to_end(given_);
    if (count == 0) return std::nullopt;
    const Array& first = given_[0];
    if (is_one_of(name, {"arange", "range"}) && count <= 3) {
      Array steps = stepping(count == 1 ? Array::of(0) : first,
                             count == 3 ? given_[2] : Array::of(1), given_[count == 1 ? 0 : 1]);
      if (name == "range") steps.form = Array::Form::list;
      return steps;
    }
    if (count == 2) return of_two_in_python(name, first, given_[1]);
    if (count != 1) return std::nullopt;
    if (name == "as list") return end_to_end(given_, Array::Form::list);
    if (is_one_of(name, {"array", "tensor", "copy"}))
      return end_to_end(given_, name == "copy" ? first.form : Array::Form::row);
    if (name == "asarray") return Array{first.entries, first.type, Array::Form::row, first.storage};
    if (!is_one_of(name, {"ones", "zeros", "ones_like", "zeros_like"})) return std::nullopt;
    const bool is_like = name.ends_with("like");
    if (!is_like && first.size() > 1) refuse_matrix();
    return tiled(
        Array::of(name.starts_with("ones") ? 1 : 0, is_like ? first.type : Array::Type::real),
        is_like ? std::ssize(first.entries) : first.integer());
  }

  static std::optional<Array> of_two_in_python(std::string_view name, const Array& a,
                                               const Array& b) {
    using enum Array::Form;
    if (name == "+" && a.form == list && b.form == list) return end_to_end({a, b}, list);
    const Array& count = a.form == list ? b : a;
    if (name == "*" && (a.form == list || b.form == list) && count.form == number &&
        count.type <= Array::Type::integer)
      return tiled(a.form == list ? a : b, count.integer(), list);
    if (name == "full") return tiled({{b.number()}, b.type}, a.integer());
    if (name == "tile") return tiled(a, b.integer());
    if (name != "pad" || b.size() == 0 || b.size() > 2) return std::nullopt;
    const Array zero = Array::of(0, a.type);
    return end_to_end(
        {tiled(zero, b.at(0).exact.integer()), a, tiled(zero, b.at(1).exact.integer())});
  }

  /// The (1, 8) of "ones(1, 8)" must leave a row or a column.
  static Array repeated_in_shape(const Array& part, const Arrays& sizes) {
    const Array shape = end_to_end(sizes);
    if (shape.size() == 0) refuse("a shape is needed here, such as (1, 8)");
    const std::int64_t rows = shape.at(0).exact.integer();
    const std::int64_t columns = shape.at(1).exact.integer();
    const bool is_row = rows == 1 && part.is_row();
    if (shape.size() > 2 || (!is_row && !(columns == 1 && part.is_column())))
      refuse("this makes a matrix; for a row of {0}, give the shape (1, {0})", columns);
    return tiled(part, is_row ? columns : rows, is_row ? Array::Form::row : Array::Form::column);
  }

  Array progression(const Scalar& first, const Scalar& step, std::int64_t count) {
    Array row;
    for (std::int64_t k = 0; k < static_cast<std::int64_t>(sample_count(count)); ++k)
      row.entries.push_back(worked("+", first, worked("*", Scalar::of(k), step)));
    return row;
  }

  /// MATLAB's range reaches its end, whatever the rounding. Python's stops short of it.
  Array stepping(const Array& first, const Array& step, const Array& end) {
    const Scalar steps = worked("/", worked("-", end.number(), first.number()), step.number());
    const std::int64_t count = is_python_ ? compute("ceil", {steps}, evaluator_).exact.integer()
                                          : evaluator_.apply("floor", {steps.exact}).integer() + 1;
    Scalar stride = step.number();
    if (is_python_)
      stride.rounded = (first.number().rounded + stride.rounded) - first.number().rounded;
    Array row = progression(first.number(), stride, count);
    row.type = std::max({first.type, step.type, end.type, Array::Type::integer});
    if (!is_python_ && count > 0 &&
        row.entries.back().exact.constant() == end.number().exact.constant() &&
        (row.entries.back().rounded.real() > end.number().rounded.real()) ==
            (stride.rounded.real() > 0))
      row.entries.back().rounded = end.number().rounded;
    return row;
  }

  /// A fourth argument says whether the end is among the samples.
  Array evenly_spaced() {
    if (given_.size() < 3 || given_.size() > (is_python_ ? 4 : 3))
      refuse("linspace needs its two ends and the number of samples");
    const std::int64_t count = given_[2].integer();
    const bool reaches_end = given_.size() == 3 || !given_[3].number().exact.is_zero();
    const Scalar span = worked("-", given_[1].number(), given_[0].number());
    Array row = progression(
        given_[0].number(),
        worked("/", span, Scalar::of(std::max<std::int64_t>(count - (reaches_end ? 1 : 0), 1))),
        count);
    if (reaches_end && count > (is_python_ ? 1 : 0)) row.entries.back() = given_[1].number();
    row.type = std::max({row.type, given_[0].type, given_[1].type});
    return row;
  }

  Array rolled(Array array) {
    if (array.size() == 0) return array;
    const std::size_t new_first = Turn::of(-given_[1].integer(), array.size()).power;
    std::rotate(array.entries.begin(),
                array.entries.begin() + static_cast<std::ptrdiff_t>(new_first),
                array.entries.end());
    return array;
  }

  Array accumulated(std::string_view name, Array array) {
    if (array.size() == 0) refuse("this vector is empty");
    const bool adds = name.ends_with("sum");
    for (std::size_t k = 1; k < array.size(); ++k)
      array.entries[k] = worked(adds ? "+" : name, array.entries[k - 1], array.entries[k]);
    if (adds) array.type = std::max(array.type, Array::Type::integer);
    if (name == "cumsum") return array;
    return {{array.entries.back()},
            array.type,
            given_[0].form == Array::Form::list ? Array::Form::number : Array::Form::row};
  }

  /// MATLAB's are columns, and its hanning is another window, without the zeros at its ends.
  std::optional<Array> window(std::string_view name) {
    if (!is_one_of(name, {"hann", "hamming", "blackman"}) && !(name == "hanning" && is_python_))
      return std::nullopt;
    Array weights{{}, Array::Type::real, is_python_ ? Array::Form::row : Array::Form::column};
    for (const Value& weight : weights_of(*find_named<Taper>(name == "hanning" ? "hann" : name),
                                          sample_count(given_[0].integer())))
      weights.entries.push_back({Quantity::of(weight), weight.to_complex()});
    return weights;
  }

  const Arrays& given_;
  bool is_python_;
  Evaluator& evaluator_;
};

}  // namespace

std::optional<Array> apply_to_arrays(std::string_view name, const Arrays& given, Dialect dialect,
                                     Evaluator& evaluator) {
  return ArrayFunctions(given, dialect, evaluator).apply(name);
}

bool makes_an_array(std::string_view name) {
  return is_one_of(name,
                   {"ones",   "zeros",  "arange",  "range",   "linspace",  "full",   "fft",
                    "ifft",   "repeat", "repelem", "cumsum",  "repmat",    "tile",   "concatenate",
                    "hstack", "append", "pad",     "roll",    "circshift", "flipud", "flip",
                    "fliplr", "hann",   "hanning", "hamming", "blackman"});
}

}  // namespace fftrace
