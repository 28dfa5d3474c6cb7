#include "operations/request/options.hpp"

namespace fftrace {
namespace {

struct TaskOption {
  OptionSpec spec;
  bool (*applies)(Operation);
};

bool always(Operation /*operation*/) { return true; }
bool at_points(Operation operation) {
  return operation == Operation::evaluate || operation == Operation::interpolate;
}
bool has_root(Operation operation) { return !at_points(operation); }
bool has_norm(Operation operation) { return has_root(operation) && operation != Operation::roots; }
bool has_fft(Operation operation) { return has_root(operation) && !takes_a_size(operation); }
bool reads_vectors(Operation operation) {
  return !takes_a_size(operation) && operation != Operation::match;
}
bool has_modulus(Operation operation) { return operation < Operation::correlate; }
bool has_modular_root(Operation operation) { return has_modulus(operation) && has_root(operation); }
template <Operation... Some>
bool among(Operation operation) {
  return ((operation == Some) || ...);
}

const std::vector<TaskOption>& task_option_table() {
  using enum Operation;
  static const std::vector<TaskOption> table = {
      {{"at", "POINTS", "ordinary points to work at"}, among<multiply, evaluate, interpolate>},
      {{"integers", "", "multiply two integers of any length, by their digits"}, among<multiply>},
      {{"cyclic", "", "wrap round: the circular convolution"}, among<convolve>},
      {{"mode", "full|same|valid", "how much to keep, as in NumPy (default full)"},
       among<convolve>},
      {{"inverse", "", "give the inverse matrix"}, among<matrix>},
      {{"average", "M", "the mean of 2M + 1 values"}, among<smooth>},
      {{"gaussian", "M", "2M + 1 Gaussian weights, reaching to three standard deviations"},
       among<smooth>},
      {{"keep", "LOW:HIGH", "the bins to keep, or with --rate the frequencies"}, among<filter>},
      {{"rate", "HZ", "samples a second"}, among<spectrum, filter>},
      {{"peaks", "K", "how many peaks to list (default 5)"}, among<spectrum>},
      {{"sign", "+1|-1", "sign of the forward exponent (default +1)"}, has_root},
      {{"norm", "backward|ortho|forward", "where 1/n goes (default backward: on the inverse)"},
       has_norm},
      {{"convention", "cs|dsp|unitary", "sign, norm and notation as a kind of course has them"},
       always},
      {{"size", "N", "transform length (default: the next power of two)"}, has_fft},
      {{"algorithm", "recursive|iterative|dif|direct", "default recursive"}, has_fft},
      {{"via-forward", "", "invert by a forward transform and a reversal"},
       among<ifft, multiply, convolve>},
      {{"exact", "", "exact numbers (default up to n = 64 if no input has a decimal point)"},
       always},
      {{"decimal", "", "decimals"}, always},
      {{"digits", "D", "decimal places to show (default 4); implies --decimal unless --exact"},
       always},
      {{"mod", "P", "work modulo the prime P"}, has_modulus},
      {{"root", "W", "the forward root of unity mod P"}, has_modular_root},
      {{"notation", "even-odd|clrs|indexed|dsp", "the symbols of your course"}, always},
      {{"column", "C", "name or number of the column to read from a table"}, reads_vectors},
  };
  return table;
}

}  // namespace

OptionSpecs task_options(Operation operation) {
  OptionSpecs specs;
  for (const TaskOption& option : task_option_table()) {
    if (option.applies(operation)) specs.push_back(option.spec);
  }
  return specs;
}

OptionSpecs task_options() {
  OptionSpecs specs;
  for (const TaskOption& option : task_option_table()) specs.push_back(option.spec);
  return specs;
}

OptionSpecs display_options() {
  OptionSpecs specs = task_options();
  std::erase_if(specs, [](const OptionSpec& spec) {
    return !is_one_of(spec.name, {"notation", "digits"});
  });
  return specs;
}

void set_display(Display& display, const Options& options) {
  display.notation = options.choice<Notation>("notation").value_or(display.notation);
  if (const auto digits = options.count("digits", 0, 17))
    display.digits = static_cast<int>(*digits);
}

}  // namespace fftrace
