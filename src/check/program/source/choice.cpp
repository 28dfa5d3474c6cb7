#include "check/program/source/choice.hpp"

#include "check/program/source/meanings.hpp"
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
  if (!calling.function.empty()) {
    const std::string whole_name =
        replaced(replaced(function.prefix, "#", ""), "()", "") + function.name;
    return is_one_of(calling.function, {function.name, whole_name}) ? Claim::exact : Claim::none;
  }
  const std::string name =
      lowercase(function.name == "__call__" ? function.prefix
                                            : replaced(function.name, "__mul__", "multiply"));
  const Meanings meanings = meanings_of(function, calling);
  if (function.parameters.empty() || name.starts_with("__") ||
      has_in_name(name,
                  "main test check verify print plot show demo bench compare shift fftfreq 2d "
                  "pad bit_rev bitrev reverse_bits twiddle read init butterfl"))
    return Claim::none;
  const Claim by_shape = meanings.readings.empty() ? Claim::none : Claim::shape;
  const bool is_product = has_in_name(name, "mul conv prod");
  if (calling.goal == Goal::multiply) {
    if (!is_product || by_shape == Claim::none) return by_shape;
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
  const bool is_inverse = names_inverse(name);
  if (is_product) return Claim::none;
  if (is_inverse != (calling.goal == Goal::ifft))
    return is_transform && !is_inverse && takes_flag(meanings) ? Claim::by_flag : Claim::none;
  if (name == name_of(calling.goal)) return Claim::exact;
  if (!is_transform) return is_inverse && by_shape == Claim::shape ? Claim::loose : by_shape;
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

/// Keeps those whose parameters are all understood, if there are any.
void drop_unclear(std::vector<const Function*>& functions, const Calling& calling) {
  const auto is_unclear = [&](const Function* function) {
    const Meanings meanings = meanings_of(*function, calling);
    return meanings.is_guess || meanings.readings.empty();
  };
  if (calling.arguments.empty() && !all_of(functions, is_unclear))
    std::erase_if(functions, is_unclear);
}

/// Of a function and its helpers, the function.
void drop_helpers(std::vector<const Function*>& functions, const CodeFile& source) {
  const std::vector<const Function*> all = functions;
  const auto calls = [&](const Function* caller, const Function* callee) {
    // An overload is the helper of one with fewer parameters.
    if (caller->name == callee->name) return caller->parameters.size() < callee->parameters.size();
    return holds(source.reached_from(*caller), callee) &&
           !holds(source.reached_from(*callee), caller);
  };
  std::erase_if(functions, [&](const Function* function) {
    return any_of(all, [&](const Function* other) { return calls(other, function); });
  });
}

/// Those with the best claim, by their names and by which calls which.
std::vector<const Function*> candidates_in(const CodeFile& source, const Calling& calling) {
  std::vector<const Function*> candidates;
  const Claim best = best_claim_in(source, calling);
  for (const Function& function : source.functions) {
    if (best != Claim::none && claim_of(source, function, calling) == best)
      candidates.push_back(&function);
  }
  constexpr std::size_t most_compared = 12;
  if (candidates.size() > most_compared) return candidates;
  if (best == Claim::shape) {
    // With no name to go by, a caller may as well be a user of the transform as its wrapper.
    std::erase_if(candidates, [&](const Function* one) { return !works_with_roots(source, *one); });
    return candidates;
  }
  drop_unclear(candidates, calling);
  drop_helpers(candidates, source);
  // Overloads have one name, so no option could tell them apart.
  if (best == Claim::exact && !calling.function.empty() && !candidates.empty())
    candidates.resize(1);
  return candidates;
}

}  // namespace

Claim best_claim_in(const CodeFile& source, const Calling& calling) {
  Claim best = Claim::none;
  for (const Function& function : source.functions)
    best = std::max(best, claim_of(source, function, calling));
  return best;
}

const Function& function_to_test(const CodeFile& source, const Calling& calling) {
  const std::vector<const Function*> candidates = candidates_in(source, calling);
  if (candidates.size() == 1) return *candidates[0];
  if (!candidates.empty()) {
    refuse_at("function", "{} may each be the one; choose with --function {}", names_in(candidates),
              printable(candidates[0]->name));
  }
  std::vector<const Function*> all;
  for (const Function& function : source.functions) {
    if (function.name != "main") all.push_back(&function);
  }
  if (all.empty()) {
    refuse_at("function",
              "it has no function to call; --command runs a whole program on standard input");
  }
  if (!calling.function.empty())
    refuse_at("function", "it has no function {}, only {}", in_quotes(calling.function),
              names_in(all));
  refuse_at("function", "it has {}, and no name says {}; choose with --function NAME",
            names_in(all), name_of(calling.goal));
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
  for (const Function& other : source.functions) {
    if (&other != &inverse && stem(other) == name && other.prefix == inverse.prefix &&
        kind(other.result) == kind(inverse.result) &&
        other.outputs.size() == inverse.outputs.size() &&
        std::equal(other.parameters.begin(), other.parameters.end(), inverse.parameters.begin(),
                   inverse.parameters.end(), are_alike))
      return &other;
  }
  return nullptr;
}

}  // namespace fftrace::program
