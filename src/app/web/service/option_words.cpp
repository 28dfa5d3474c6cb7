#include "app/web/service/option_words.hpp"

namespace fftrace::web {

std::string_view OptionWords::words_for(std::string_view value) const {
  for (const auto& [choice, words] : choices) {
    if (choice == value) return words;
  }
  return value;
}

const OptionWords* words_of_option(std::string_view name) {
  constexpr std::string_view by_convention = "as in the convention";
  static const std::vector<OptionWords> table = {
      // The task form, which takes its labels from here.
      {"convention",
       "Convention",
       "",
       {{"cs", "ω = e^(+2πi/n): algorithms courses"},
        {"dsp", "W = e^(−j2π/N): signal processing"},
        {"numpy", "e^(−2πj/N), no padding: NumPy"},
        {"matlab", "e^(−2πi/N), no padding: MATLAB"},
        {"unitary", "e^(−2πi/n), 1/√n each way: physics"}}},
      {"algorithm",
       "Algorithm",
       "recursive",
       {{"iterative", "iterative, in place"},
        {"dif", "decimation in frequency"},
        {"direct", "the defining sum"}}},
      {"sign", "Sign of the exponent", by_convention, {{"-1", "−1"}}},
      {"norm",
       "Scaling",
       by_convention,
       {{"backward", "1/n on the inverse"},
        {"ortho", "1/√n each way"},
        {"forward", "1/n on the forward transform"}}},
      {"notation",
       "Symbols",
       by_convention,
       {{"even-odd", "Aₑ and Aₒ"},
        {"clrs", "a^[0] and a^[1], as in CLRS"},
        {"indexed", "p₀ and p₁"},
        {"dsp", "x[n] and X[k]"}}},
      {"radix", "Radix", "2"},
      {"size", "Size", "to fit"},
      {"length", "Samples of a formula", "the size"},
      {"mod", "Modulo a prime", "none"},
      {"root", "Root modulo the prime"},
      {"digits", "Decimal places", "4"},
      {"exact", "Exact numbers"},
      {"decimal", "Decimals"},
      {"polar", "Polar form"},
      {"degrees", "Polar form, in degrees"},
      {"dtft", "Plot the DTFT curve"},
      {"shift", "Centre the bins"},
      {"via-forward", "Invert by a forward transform"},
      {"negacyclic", "Modulo xⁿ + 1"},
      {"cyclic", "Circular"},
      {"integers", "Multiply whole numbers"},
      {"at", "Points"},
      {"trigonometric", "By sines and cosines"},
      {"mode",
       "Part to keep",
       "all of it",
       {{"full", "all of it"},
        {"same", "the middle, as long as the longer input"},
        {"valid", "where they overlap fully"}}},
      {"by",
       "Method",
       "the FFT",
       {{"fft", "the FFT"}, {"sum", "term by term"}, {"matrix", "a matrix"}}},
      {"shape", "Rows × columns", "as typed"},
      {"inverse", "The inverse matrix"},
      {"factors", "As a product of factors"},
      {"delay", "Places to shift", "1"},
      {"tone", "Bins to modulate by", "1"},
      {"average", "Neighbours each side, averaged"},
      {"gaussian", "Neighbours each side, Gaussian"},
      {"rate", "Samples a second"},
      {"peaks", "Peaks to list", "5"},
      {"window",
       "Window",
       "none",
       {{"hann", "Hann"}, {"hamming", "Hamming"}, {"blackman", "Blackman"}}},
      {"keep", "Band to keep, low:high"},

      // Fields of the other tabs, as their HTML labels them.
      {"view",
       "Figure",
       "",
       {{"butterfly", "butterfly network"},
        {"tree", "recursion tree"},
        {"circle", "roots of unity"},
        {"pipeline", "the steps of a product"},
        {"sliding", "one sequence sliding along the other"},
        {"matrix", "matrices"},
        {"plot", "plot of the values"}}},
      {"style", "Network", "", {{"flow", "signal-flow graph"}}},
      {"blank", "Leave blank", "", {{"twiddles", "values and twiddles"}}},
      {"depth", "Levels to open"},
      {"call", "One call"},
      {"steps", "Steps"},
      {"per-stage", "A slide for each stage"},
      {"frames", "Step deck"},
      {"sections", "Sections"},
      {"example", "Running example"},
      {"function", "Function"},
      {"arguments", "Arguments"},
      {"seed", "One variant for everyone"},
      {"roster", "The roster"},
      {"assignment", "Gradebook column"},
      {"tolerance", "Tolerance"},
      {"keep-grades", "Keep the grades that it has"},
      {"force", "Go on even if most sheets are on other variants"}};
  for (const OptionWords& option : table) {
    if (option.name == name) return &option;
  }
  return nullptr;
}

}  // namespace fftrace::web
