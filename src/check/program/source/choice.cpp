#include "check/program/source/choice.hpp"

#include "check/program/source/adapter.hpp"
#include "check/program/source/meanings.hpp"
#include "core/base/limits.hpp"
#include "core/base/names.hpp"

namespace fftrace::program {
namespace {

bool takes_flag(const Meanings& meanings) {
  const auto is_flag = [](const Argument& one) { return one.passed == Passed::flag; };
  return !meanings.is_guess && !meanings.readings.empty() && any_of(meanings.readings[0], is_flag);
}

bool works_with_roots(const CodeFile& source, const Function& function) {
  return source.reaches(function,
                        "exp cexp cos cosf polar pi PI M_PI pow w omega roots fft FFT ifft ntt");
}

Claim claim_of(const CodeFile& source, const Function& function, const Calling& calling) {
  if (source.mentions(adapter_function))
    return function.name == adapter_function ? Claim::named : Claim::none;
  if (!calling.function.empty()) {
    const std::string& prefix = function.prefix;
    const std::size_t end = prefix.find_first_of("(.");
    const std::string whole_name =
        prefix.substr(0, end) + (end == std::string::npos ? "" : ".") + function.name;
    return is_one_of(calling.function, {function.name, whole_name}) ? Claim::named : Claim::none;
  }
  const std::string name =
      lowercase(function.name == "__call__" ? function.prefix
                                            : replaced(function.name, "__mul__", "multiply"));
  const Meanings meanings = meanings_of(function, calling);
  if (function.parameters.empty() || name.starts_with("__") || name == "main") return Claim::none;
  const bool may_be_one = !meanings.readings.empty() && works_with_roots(source, function);
  const Claim by_shape = may_be_one ? Claim::shape : Claim::none;
  if (has_in_name(name,
                  "main test check verify print plot show demo bench compare shift fftfreq 2d "
                  "pad bit_rev bitrev reverse_bits twiddle read init butterfl")) {
    // Whatever its name, it may be the transform if it calls itself, or if nothing else is.
    return function.mentions(function.name) || source.functions.size() == 1 ? by_shape
                                                                            : Claim::none;
  }
  const bool is_product = has_in_name(name, "mul conv prod");
  if (calling.goal == Goal::multiply) {
    if (!is_product || meanings.readings.empty()) return by_shape;
    // Beside one that uses a transform, one that does not is a check on it, or multiplies numbers.
    if (!works_with_roots(source, function)) {
      const bool is_of_numbers = contains(name, "complex") || name.starts_with("c_") ||
                                 is_one_of(name, {"cmul", "cmult", "mul", "mult"});
      return is_of_numbers ? Claim::none : Claim::loose;
    }
    if (name == name_of(calling.goal)) return Claim::exact;
    return has_in_name(name, "naive slow direct brute school") ? Claim::loose : Claim::close;
  }

  const bool is_fast = has_in_name(name, "fft ntt cooley fast");
  const bool is_transform =
      is_fast || has_in_name(name, "dft fourier transform forward radix stockham");
  const bool is_inverse = names_inverse(name) || any_of(source.functions, [&](const Function& one) {
                            return is_transform && "i" + lowercase(one.name) == name;
                          });
  if (is_product) return Claim::none;
  if (is_inverse != (calling.goal == Goal::ifft))
    return is_transform && !is_inverse && takes_flag(meanings) ? Claim::by_flag : Claim::none;
  if (name == name_of(calling.goal)) return Claim::exact;
  if (!is_transform) return is_inverse && !meanings.readings.empty() ? Claim::loose : by_shape;
  // These are likelier to use a transform than to be one.
  if (has_in_name(name, "magnitude peak power_spec filter timing timed")) return by_shape;
  return is_fast ? Claim::close : Claim::loose;
}

std::string names_in(const std::vector<const Function*>& functions) {
  std::vector<std::string> names;
  for (const Function* function : functions) {
    if (names.size() < 8) names.push_back(function->signature());
  }
  if (functions.size() > names.size()) names.emplace_back("more");
  return listed(names);
}

[[noreturn]] void refuse_for_lack(const std::vector<CodeFile>& sources, const Calling& calling) {
  std::vector<const Function*> all;
  for (const CodeFile& source : sources) {
    for (const Function& function : source.functions) {
      if (function.name != "main") all.push_back(&function);
    }
  }
  if (all.empty()) {
    refuse_at("function",
              "it has no function to call; --command runs a whole program on standard input");
  }
  if (!calling.function.empty())
    refuse_at("function", "it has no function {}, only {}", in_quotes(calling.function),
              names_in(all));
  for (const Function* one : all) {
    if (one->parameters.empty() && has_in_name(one->name, name_of(calling.goal)))
      refuse_at("adapter", "{} has no parameter for the input", one->signature());
  }
  refuse_at("function", "it has {}, and no name says {}; choose with --function NAME",
            names_in(all), name_of(calling.goal));
}

void add_candidates(const std::vector<CodeFile>& sources, const Calling& calling, Claim least,
                    std::vector<Candidate>& candidates) {
  const std::size_t first = candidates.size();
  for (const CodeFile& source : sources) {
    for (const Function& function : source.functions) {
      const Claim claim = claim_of(source, function, calling);
      if (claim >= least) candidates.push_back({&source, &function, claim, calling.goal});
    }
  }
  std::stable_sort(candidates.begin() + static_cast<std::ptrdiff_t>(first), candidates.end(),
                   [](const Candidate& a, const Candidate& b) { return a.claim > b.claim; });
}

}  // namespace

bool Candidate::calls(const Candidate& other) const {
  if (function == other.function) return false;
  if (source != other.source)
    return function->name != other.function->name &&
           source->reaches(*function, other.function->name);
  // An overload is the helper of one with fewer parameters.
  if (function->name == other.function->name)
    return function->parameters.size() < other.function->parameters.size();
  return holds(source->reached_from(*function), other.function) &&
         !holds(source->reached_from(*other.function), function);
}

Claim best_claim_in(const CodeFile& source, const Calling& calling) {
  Claim best = Claim::none;
  for (const Function& function : source.functions)
    best = std::max(best, claim_of(source, function, calling));
  return best;
}

std::vector<Candidate> candidates_in(const std::vector<CodeFile>& sources, const Calling& calling) {
  std::vector<Candidate> candidates;
  add_candidates(sources, calling, Claim::shape, candidates);
  if (candidates.empty()) refuse_for_lack(sources, calling);
  // Most functions of two lists are no product, and nothing that they give would show it. And the
  // arguments that a user lists are for one function.
  const Claim best = candidates[0].claim;
  if (calling.goal != Goal::fft || best == Claim::named || !calling.arguments.empty()) {
    const Claim least = calling.goal == Goal::ifft && calling.arguments.empty()
                            ? std::min(best, Claim::loose)
                            : best;
    std::erase_if(candidates, [&](const Candidate& one) { return one.claim < least; });
  } else {
    add_candidates(sources, {Goal::ifft, calling.is_modular}, Claim::loose, candidates);
  }
  if (candidates.size() > limits::functions_tested)
    candidates.erase(candidates.begin() + limits::functions_tested, candidates.end());
  return candidates;
}

const Function* forward_of(const CodeFile& source, const Function& inverse) {
  const auto stem = [](const Function& one) { return replaced(lowercase(one.name), "_", ""); };
  std::string name = replaced(replaced(stem(inverse), "inverse", ""), "inv", "");
  for (const std::string_view word : {"ifft", "idft", "intt"})
    name = replaced(name, word, word.substr(1));
  const auto kind = [](const Type& type) {
    return std::tie(type.holder, type.element_text, type.is_const, type.is_reference,
                    type.is_by_address);
  };
  const auto are_alike = [&](const Parameter& a, const Parameter& b) {
    return a.has_default == b.has_default && kind(a.type) == kind(b.type);
  };
  // It may have more parameters, if they can be left out, as in fft(x, inverse=False).
  const auto takes_same_arguments = [&](const Function& other) {
    const auto [own_rest, rest] =
        std::mismatch(inverse.parameters.begin(), inverse.parameters.end(),
                      other.parameters.begin(), other.parameters.end(), are_alike);
    return own_rest == inverse.parameters.end() &&
           std::all_of(rest, other.parameters.end(), std::mem_fn(&Parameter::has_default));
  };
  for (const Function& other : source.functions) {
    if (&other != &inverse && stem(other) == name && other.prefix == inverse.prefix &&
        kind(other.result) == kind(inverse.result) &&
        other.outputs.size() == inverse.outputs.size() && takes_same_arguments(other))
      return &other;
  }
  return nullptr;
}

}  // namespace fftrace::program
