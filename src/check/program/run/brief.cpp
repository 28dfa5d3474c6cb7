#include "check/program/run/brief.hpp"

#include <bit>

#include "core/base/limits.hpp"
#include "operations/planning/shared_options.hpp"

namespace fftrace::program {
namespace {

void set_root(Brief& brief, std::uint64_t prime, const std::optional<Rational>& named_root) {
  if (named_root) {
    brief.root = Modular::of(*named_root, prime);
    const std::uint64_t order = brief.root.order();
    if (order < 2 || !std::has_single_bit(order)) {
      refuse_at("root", "--root needs an order that is a power of two, and mod {}, {} has order {}",
                prime, brief.root.residue, order);
    }
    brief.largest = static_cast<std::size_t>(std::min<std::uint64_t>(order, brief.largest));
    brief.root = brief.root.power(order / brief.largest);
    return;
  }
  while ((prime - 1) % brief.largest != 0) brief.largest /= 2;
  if (brief.largest < 4)
    refuse_at("mod", "{} has no root of unity of order 4; take a prime such as 998244353", prime);
  brief.root = standard_root(prime, brief.largest);
  if (brief.sign < 0) brief.root = brief.root.inverse();
}

}  // namespace

std::vector<std::size_t> Brief::sizes() const {
  if (size != 0) return {size};
  std::vector<std::size_t> sizes;
  const std::size_t most = std::min(limits::exercise_size, is_product() ? largest / 2 : largest);
  for (std::size_t n = 1; n <= most; n *= 2) sizes.push_back(n);
  return sizes;
}

Value Brief::number(std::int64_t whole) const {
  if (is_modular()) return Modular::of(whole, root.modulus);
  return Complex(static_cast<double>(whole));
}

Value Brief::forward_root(std::size_t n) const {
  if (is_modular()) return root.power(largest / n);
  return Turn::of(sign, n).to_complex();
}

Value Brief::own_root(std::size_t n) const {
  if (calling.goal != Goal::ifft) return forward_root(n);
  return is_modular() ? forward_root(n).inverse() : Turn::of(-sign, n).to_complex();
}

Value Brief::scale(std::size_t n) const {
  if (is_product()) return number(1);
  if (norm == Norm::ortho) return Complex(1 / std::sqrt(static_cast<double>(n)));
  const bool divides = (norm == Norm::backward) == (calling.goal == Goal::ifft);
  return divides ? number(static_cast<std::int64_t>(n)).inverse() : number(1);
}

Brief Brief::with_other_sign() const {
  Brief other = *this;
  other.sign = -sign;
  if (is_modular()) other.root = root.inverse();
  return other;
}

std::vector<Brief> Brief::with_each_root() const {
  std::vector<Brief> briefs = {*this, with_other_sign()};
  if (!is_modular()) return briefs;
  for (std::size_t power = 3; power < std::min(largest, limits::exercise_size); power += 2)
    briefs.emplace_back(*this).root = root.power(power);
  return briefs;
}

Options Brief::options_at(std::size_t n) const {
  Options options;
  if (is_modular()) {
    options.set("mod", std::to_string(root.modulus));
    if (forward_root(n) != Value(standard_root(root.modulus, n)))
      options.set("root", std::to_string(forward_root(n).modular()->residue));
  } else if (sign < 0) {
    options.set("sign", "-1");
  }
  if (norm != Norm::backward && !is_product()) options.set("norm", std::string(name_of(norm)));
  if (display.notation != Notation::even_odd)
    options.set("notation", std::string(name_of(display.notation)));
  return options;
}

OptionSpecs brief_options() {
  OptionSpecs specs = shared_options();
  std::erase_if(specs, [](const OptionSpec& spec) {
    return !is_one_of(spec.name, {"sign", "norm", "convention", "mod", "root", "notation"});
  });
  return OptionSpecs{{"function", "NAME", "the function to call, if the file has several"},
                     {"arguments", "LIST", "what to pass to it, as in \"re, im, n, 1\""}} +
         specs;
}

Brief brief_of(std::string_view operation, const Options& options) {
  const SharedOptions shared = read_shared_options(options);
  Brief brief{{named<Goal>(lowercase(operation), "what a program computes"),
               shared.modulus.has_value(), options.text("function"), options.text("arguments")},
              shared.sign,
              shared.norm};
  brief.largest = limits::traced_size;
  brief.names_sign = options.has("convention") || options.has("sign") || options.has("root");
  brief.names_scale = options.has("convention") || options.has("norm");
  brief.display = shared.display;
  if (shared.root && !shared.modulus)
    refuse_at("root", "--root needs --mod: it names a root of unity modulo a prime");
  if (shared.modulus && brief.norm == Norm::ortho)
    refuse_at("norm", "a program that works mod a prime cannot be tested with 1/√n");
  if (shared.modulus) set_root(brief, *shared.modulus, shared.root);
  brief.size = options.count("size", 2, brief.largest / (brief.is_product() ? 2 : 1)).value_or(0);
  if (options.has("size") && !std::has_single_bit(brief.size))
    refuse_at("size", "--size must be a power of two");
  return brief;
}

}  // namespace fftrace::program
