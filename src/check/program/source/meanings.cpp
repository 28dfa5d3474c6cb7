#include "check/program/source/meanings.hpp"

namespace fftrace::program {
namespace {

using enum Passed;

/// Whether the name, in any case and with or without underscores, is among these words.
bool is_called(const std::string& name, std::string_view words) {
  return holds(split(words, ' '), replaced(lowercase(name), "_", ""));
}

bool names_roots(const std::string& name) {
  return has_in_name(name, "roots twiddle omegas powers") || is_called(name, "w ws tw table omega");
}
bool names_scratch(const std::string& name) {
  return has_in_name(name, "tmp temp scratch work aux");
}
bool names_sign(const std::string& name) {
  return has_in_name(name, "sign") && !has_in_name(name, "signal");
}
bool names_output(const std::string& name) {
  return has_in_name(name, "out res dst dest spec freq prod ans") || is_called(name, "y");
}

/// In a language without types, only the names tell a list from a number.
bool takes_list(const Function& function, std::size_t place, Goal goal) {
  const Parameter& parameter = function.parameters[place];
  if (parameter.type.holder != Type::Holder::undeclared) {
    const bool is_count = parameter.type.holder == Type::Holder::pointer && place > 1 &&
                          parameter.type.element == Type::Element::integer &&
                          (has_in_name(parameter.name, "len size deg count") ||
                           lowercase(parameter.name).starts_with('n'));
    return parameter.type.is_list() && !is_count;
  }
  const std::string& name = parameter.name;
  if (parameter.has_default && place > (goal == Goal::multiply ? 1U : 0U)) return false;
  if (is_called(name, "n m size len length na nb la lb w omega root") ||
      has_in_name(name, "deg inv") || names_sign(name))
    return false;
  std::size_t earlier = 0;
  for (std::size_t k = 0; k < place; ++k) earlier += takes_list(function, k, goal) ? 1U : 0U;
  return earlier < (goal == Goal::multiply ? 2U : 1U) ||
         name_parts(function.parameters[place - 1].name, name) || names_output(name) ||
         names_scratch(name) || names_roots(name) || has_in_name(name, "real");
}

/// The ways to share a transform's input and output among its lists.
std::vector<std::vector<Passed>> transform_lists(const std::vector<const Parameter*>& lists,
                                                 const Type& result, bool is_modular) {
  const auto is_real = [&](std::size_t k) {
    const Type& type = lists[k]->type;
    return !is_modular && type.holder != Type::Holder::undeclared && !type.is_complex();
  };
  const auto are_parts = [&](std::size_t k) {
    return !is_modular && !(lists[k]->type.is_list() && lists[k]->type.is_complex()) &&
           name_parts(lists[k]->name, lists[k + 1]->name);
  };
  switch (lists.size()) {
    case 1:
      if (is_real(0) && !(result.is_list() && result.is_complex())) return {{pairs}};
      return {{x}};
    case 2:
      if (are_parts(0)) return {{re, im}};
      if (is_real(0) && is_real(1)) {
        if (names_output(lists[1]->name)) return {{pairs, out_pairs}, {re, im}};
        return {{re, im}, {pairs, out_pairs}};
      }
      if (names_scratch(lists[1]->name)) return {{x, scratch}};
      if (lists[0]->type.is_const || is_real(0)) return {{x, out}};
      if (lists[1]->type.is_const || is_real(1)) return {{out, x}};
      if (names_output(lists[0]->name)) return {{out, x}, {x, out}};
      return {{x, out}, {out, x}, {x, scratch}};
    case 3:
      if (are_parts(0)) return {{re, im, out}};
      if (is_real(1) || are_parts(1)) return {{x, out_re, out_im}};
      return {{x, out, scratch}};
    case 4: return {{re, im, out_re, out_im}, {out_re, out_im, re, im}};
    default: return {};
  }
}

std::vector<std::vector<Passed>> product_lists(const std::vector<const Parameter*>& lists) {
  if (lists.size() == 2) return {{x, b}};
  if (lists.size() != 3) return {};
  if (names_output(lists[0]->name)) return {{out, x, b}};
  return {{x, b, out}, {out, x, b}};
}

/// What a parameter that is one number may be. `lengths` counts those before it that were lengths.
ArgumentList number_meanings(const Parameter& parameter, const Calling& calling,
                             std::size_t lengths) {
  const std::string& name = parameter.name;
  const Type& type = parameter.type;
  const bool is_product = calling.goal == Goal::multiply;
  const Passed length = lengths == 0 ? n : nb;
  const Passed degree = lengths == 0 ? last : last_b;
  const bool is_declared = type.holder != Type::Holder::undeclared;
  const bool wants_length = lengths < (is_product ? 2U : 1U);
  const bool is_flag = (is_declared && type.element == Type::Element::truth) ||
                       sense_of_flag(name) != Sense::unknown || names_sign(name) ||
                       has_in_name(name, "dir flag") ||
                       is_called(name, "sgn type op opt on mode f ty tp");

  if (is_flag && !is_product && !(parameter.has_default && calling.goal == Goal::fft))
    return {{flag}};
  if (calling.is_modular && is_called(name, "mod p q prime modulus modulo md")) return {{mod}};
  if (parameter.has_default) return {{nothing}};
  if (type.holder == Type::Holder::other) return {};
  if (is_product && is_declared && (type.is_reference || type.holder == Type::Holder::pointer))
    return {{out_length}};
  if (calling.is_modular && is_called(name, "g gen generator primitiveroot primroot"))
    return {{generator}};
  if (is_called(name, "w wn omega omegan root r primitiveroot rootofunity z zeta") ||
      (is_declared && type.is_complex())) {
    ArgumentList meanings = {{w}};
    if (calling.goal == Goal::ifft) meanings.push_back({inverse_w});
    if (calling.is_modular && contains(name, "root")) meanings.push_back({generator});
    if (!is_declared) meanings.push_back({roots});
    return meanings;
  }
  if (has_in_name(name, "inv") && has_in_name(name, "w root omega")) return {{inverse_w}};
  if (has_in_name(name, "log lg bits levels stages")) return {{log2n}};
  if (is_called(name, "s step stride skip inc")) return {{literal, "1"}};
  if (is_called(name, "offset off start lo low left l begin first depth level") && !is_product)
    return {{literal, "0"}, {literal, "1"}, {length}, {log2n}};
  if (is_called(name, "hi high right end last")) return {{n}, {last}};
  if (has_in_name(name, "deg") && wants_length) return {{degree}, {length}};
  if (is_product && wants_length &&
      (is_declared || is_called(name, "n m na nb la lb n1 n2") || has_in_name(name, "len size")))
    return {{length}, {degree}};
  if (is_called(name, "m k p power exponent order nu")) {
    if (!wants_length) return {{log2n}};
    return {{n}, {log2n}};
  }
  if (wants_length && (is_called(name, "n nn sz lim limit") ||
                       has_in_name(name, "len size count num points samples nfft")))
    return {{length}};
  return {};
}

/// Whether it stands in `1 << n`, `2 ** n`, `2 ^ n` or `pow(2, n)`.
bool is_exponent(const std::string& name, const CodeTokens& body) {
  for (std::size_t k = index_of(body, name, 3); k < body.size(); k = index_of(body, name, k + 1)) {
    const std::string before = body[k - 3].text + body[k - 2].text + body[k - 1].text;
    if (is_one_of(before, {"1<<", "2**", "(2,"}) || before.ends_with("2^")) return true;
  }
  return false;
}

ArgumentList guesses_for(const Parameter& parameter, const Calling& calling) {
  if (parameter.type.holder == Type::Holder::other) return {};
  ArgumentList guesses = {{n}, {log2n}, {literal, "1"}};
  if (calling.goal != Goal::multiply) guesses.push_back({flag});
  if (parameter.type.holder == Type::Holder::undeclared) guesses.push_back({w});
  if (calling.is_modular) guesses.push_back({mod});
  return guesses;
}

/// Each of the readings, once for each of the choices at this place.
void branch(std::vector<ArgumentList>& readings, std::size_t place, const ArgumentList& choices) {
  constexpr std::size_t most_readings = 8;
  std::vector<ArgumentList> branched;
  for (const Argument& choice : choices) {
    for (ArgumentList reading : readings) {
      reading[place] = choice;
      if (branched.size() < most_readings) branched.push_back(std::move(reading));
    }
  }
  readings = std::move(branched);
}

}  // namespace

bool has_in_name(const std::string& name, std::string_view pieces) {
  const std::string lower = lowercase(name);
  return any_of(split(pieces, ' '), [&](std::string_view piece) { return contains(lower, piece); });
}

bool names_inverse(const std::string& function) {
  return has_in_name(function, "ifft idft intt inv backward interpol") &&
         !has_in_name(function, "radifft semifft");
}

Sense sense_of_flag(const std::string& name) {
  if (has_in_name(name, "forward fwd") || is_called(name, "isfft isdft dft")) return Sense::forward;
  const bool names_root = has_in_name(name, "root omega") || is_called(name, "winv invw");
  const bool is_inverse =
      has_in_name(name, "inv backward ifft idft") || is_called(name, "rev reverse");
  return is_inverse && !names_root ? Sense::inverse : Sense::unknown;
}

bool name_parts(const std::string& first, const std::string& second) {
  const std::string real = lowercase(first);
  const std::string imaginary = lowercase(second);
  const auto parts = {std::pair("real", "imaginary"),
                      {"real", "imag"},
                      {"real", "img"},
                      {"real", "im"},
                      {"re", "im"}};
  const bool ends_so = real.ends_with('r') && imaginary == real.substr(0, real.size() - 1) + "i";
  return ends_so || any_of(parts, [&](const auto& part) {
           return contains(real, part.first) &&
                  replaced(real, part.first, part.second) == imaginary;
         });
}

Meanings meanings_of(const Function& function, const Calling& calling) {
  const std::vector<Parameter>& parameters = function.parameters;
  constexpr std::size_t most_parameters = 12;
  if (parameters.size() > most_parameters) return {};
  std::vector<std::size_t> places;
  std::vector<const Parameter*> lists;
  for (std::size_t k = 0; k < parameters.size(); ++k) {
    const std::string& name = parameters[k].name;
    if (!takes_list(function, k, calling.goal) ||
        (k > 0 ? names_roots(name) : has_in_name(name, "twiddle roots")))
      continue;
    places.push_back(k);
    lists.push_back(&parameters[k]);
  }
  Meanings meanings;
  for (const std::vector<Passed>& shares :
       calling.goal == Goal::multiply
           ? product_lists(lists)
           : transform_lists(lists, function.result, calling.is_modular)) {
    ArgumentList& reading = meanings.readings.emplace_back(parameters.size(), Argument{nothing});
    for (std::size_t k = 0; k < places.size(); ++k) reading[places[k]] = {shares[k]};
  }

  std::size_t lengths = 0;
  for (std::size_t k = 0; k < parameters.size(); ++k) {
    if (holds(places, k)) continue;
    ArgumentList choices = {{roots}};
    if (calling.goal == Goal::ifft) choices.push_back({inverse_roots});
    if (!takes_list(function, k, calling.goal))
      choices = number_meanings(parameters[k], calling, lengths);
    if (choices.empty()) {
      choices = guesses_for(parameters[k], calling);
      meanings.is_guess = true;
    } else if (holds(std::array{n, nb, last, last_b}, choices[0].passed)) {
      if (lengths++ == 0 && is_exponent(parameters[k].name, function.body))
        choices.push_back({log2n});
    }
    branch(meanings.readings, k, choices);
  }
  return meanings;
}

}  // namespace fftrace::program
