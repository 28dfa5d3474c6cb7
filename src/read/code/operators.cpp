#include "read/code/operators.hpp"

namespace fftrace {
namespace {

using ArrayType = Array::Type;

/// The evaluator's name for each that a program spells otherwise.
constexpr auto program_spellings = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{".*", "*"},        {"./", "/"},
     {"**", "^"},        {"power", "^"},
     {"pow", "^"},       {"%", "mod"},
     {"&", "and"},       {"&&", "and"},
     {"both", "and"},    {"logical_and", "and"},
     {"|", "or"},        {"logical_or", "or"},
     {"~", "not"},       {"minimum", "min"},
     {"maximum", "max"}, {"nchoosek", "binom"},
     {"comb", "binom"},  {"log", "ln"},
     {"deg2rad", "°"},   {"fix", "int"},
     {"double", "+"},    {"float", "+"},
     {"'", "conj"},      {".'", "+"}});

std::string_view evaluators_name(std::string_view name) {
  for (const auto& [spelling, meaning] : program_spellings) {
    if (spelling == name) return meaning;
  }
  return name;
}

ArrayType type_of_result(const Node& call, std::string_view name, ArrayType widest, bool is_numpy) {
  if (is_one_of(name, {"==", "≠", "<", "≤", ">", "≥", "and", "or", "not"}))
    return ArrayType::logical;
  if (call.calls("'") || call.calls(".'")) return widest;
  if (name == "complex") return ArrayType::complex;
  if (is_one_of(name, {"abs", "real", "imag"}))
    return std::clamp(widest, ArrayType::integer, ArrayType::real);
  if (is_one_of(name, {"int", "factorial", "binom"}) ||
      (is_one_of(name, {"floor", "ceil"}) && !is_numpy))
    return ArrayType::integer;
  const bool keeps_integers =
      is_one_of(name, {"+", "-", "*", "^", "//", "mod", "min", "max", "sign", "conj"}) &&
      !call.calls("float");
  return std::max(widest, keeps_integers ? ArrayType::integer : ArrayType::real);
}

/// Without a dot, * / and ^ are those of matrices.
void check_matlab(const Node& call, const std::vector<Array>& arguments, Source& source) {
  if (!all_of(arguments, std::mem_fn(&Array::is_row)) &&
      !all_of(arguments, std::mem_fn(&Array::is_column)))
    refuse("a row and a column together make a matrix; add a ' to one of them");
  if (arguments.size() != 2) return;
  const bool is_left_long = arguments[0].size() > 1;
  const bool is_right_long = arguments[1].size() > 1;
  if ((call.calls("/") && is_right_long && (is_left_long || !arguments[1].is_row())) ||
      (call.calls("nchoosek") && is_left_long))
    refuse("in MATLAB this does not work entry by entry{}", call.calls("/") ? "; write ./" : "");
  const bool would_stop = call.calls("*")   ? is_left_long && is_right_long
                          : call.calls("/") ? is_right_long
                                            : call.calls("^") && (is_left_long || is_right_long);
  if (would_stop)
    source.note(fmt::format("read {0} as .{0}, without which MATLAB would stop", call.text));
}

/// Python's &, | and ~ on whole numbers.
Scalar bitwise(std::string_view name, const std::vector<Scalar>& numbers) {
  const std::int64_t a = numbers[0].exact.integer();
  if (name == "not") return Scalar::of(~a);
  return Scalar::of(name == "and" ? a & numbers[1].exact.integer()
                                  : a | numbers[1].exact.integer());
}

}  // namespace

Array entry_by_entry(const Node& call, const std::vector<Array>& arguments, Dialect dialect,
                     Evaluator& evaluator, Source& source) {
  const bool is_python = dialect == Dialect::python;
  const std::string_view written = source.text().substr(call.offset);
  const bool is_operator = !is_letter(call.text[0]);
  Array result{{},
               ArrayType::logical,
               written.starts_with("np.") || written.starts_with("numpy.") ? Array::Form::row
                                                                           : Array::Form::number};
  std::size_t length = 1;
  for (const Array& argument : arguments) {
    if (length != 1 && argument.size() != 1 && argument.size() != length)
      refuse("one side has {} values and the other {}", length, argument.size());
    if (argument.size() != 1) length = argument.size();
    if (argument.form == Array::Form::row && result.form == Array::Form::number)
      result.form = Array::Form::row;
    if (!argument.is_row()) result.form = Array::Form::column;
    result.type = std::max(result.type, argument.type);
  }
  const bool is_numpy = is_python && result.form == Array::Form::row;
  if (is_python && result.form == Array::Form::number &&
      any_of(arguments, [](const Array& one) { return one.form == Array::Form::list; })) {
    if (is_operator)
      refuse("Python's {} does not work on the entries of a list; make it an np.array", call.text);
    result.form = Array::Form::row;
  }
  if (is_python && call.calls("^")) refuse("in Python ^ is an exclusive or; write ** for a power");
  if (is_numpy && (call.calls("max") || call.calls("min")))
    refuse("the second argument of np.{0} is an axis; write np.{0}imum to compare entries",
           call.text);
  if (!is_python) check_matlab(call, arguments, source);

  std::string_view name = evaluators_name(call.text);
  const bool are_truths = result.type == ArrayType::logical;
  const bool is_bitwise = is_python && is_one_of(call.text, {"&", "|", "~"}) &&
                          !(are_truths && (is_numpy || name != "not"));
  if (is_numpy && are_truths && arguments.size() == 2 && is_one_of(name, {"+", "max", "*", "min"}))
    name = name == "+" || name == "max" ? "or" : "and";
  const auto is_negative = [](const Scalar& entry) { return entry.rounded.real() < 0; };
  const bool would_stop = call.calls("both") || (are_truths && name == "-") ||
                          (name == "^" && result.type <= ArrayType::integer &&
                           any_of(arguments.back().entries, is_negative));
  if (is_numpy && would_stop)
    source.note("NumPy would stop with an error here, so this is read as a book would mean it");
  const bool was_real = result.type != ArrayType::complex;
  result.type = is_bitwise ? ArrayType::integer : type_of_result(call, name, result.type, is_numpy);

  evaluator.expect_samples(length);
  for (std::size_t k = 0; k < length; ++k) {
    std::vector<Scalar> numbers;
    numbers.reserve(arguments.size());
    for (const Array& argument : arguments) numbers.push_back(argument.at(k));
    result.entries.push_back(is_bitwise ? bitwise(name, numbers)
                                        : compute(name, numbers, evaluator));
    const Value value = result.entries.back().exact.constant();
    if (was_real && !value.is_real() && name != "complex") {
      if (is_numpy) refuse("NumPy gives nan here, and not a complex number");
      result.type = ArrayType::complex;
    }
    if (result.type != ArrayType::integer) continue;
    if (is_numpy && extent(value.to_complex()) >= 0x1p63)
      refuse("NumPy's integers overflow here; write 2.0 for 2");
    if (!Values{value}.is_whole()) result.type = ArrayType::real;
  }
  if (call.calls("'") || call.calls(".'"))
    result.form = result.is_row() ? Array::Form::column : Array::Form::row;
  if (arguments.size() == 1 && is_one_of(name, {"real", "imag"}))
    result.storage = arguments[0].storage;
  return result;
}

Array converted(Array array, ArrayType type, Evaluator& evaluator) {
  if (array.type == ArrayType::complex && type != ArrayType::complex)
    refuse("NumPy would drop the imaginary parts here; make the array with dtype=complex");
  for (Scalar& entry : array.entries) {
    if (type == ArrayType::integer && array.type > type) entry = compute("int", {entry}, evaluator);
    if (type == ArrayType::logical) entry = compute("≠", {entry, Scalar::of(0)}, evaluator);
  }
  array.type = type;
  array.storage = 0;
  return array;
}

}  // namespace fftrace
