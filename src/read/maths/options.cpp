#include "read/maths/options.hpp"

#include "read/maths/vector_text.hpp"

namespace fftrace {

std::string Options::text(const std::string& name, const std::string& otherwise) const {
  const auto found = values_.find(name);
  return found == values_.end() ? otherwise : found->second;
}

bool Options::flag(const std::string& name) const {
  const std::string value = lowercase(text(name, "no"));
  if (is_one_of(value, {"", "yes", "true"})) return true;
  if (is_one_of(value, {"no", "false"})) return false;
  refuse_at(name, "{} is either yes or no, not {}", name, in_quotes(value));
}

std::optional<std::size_t> Options::count(const std::string& name, std::size_t least,
                                          std::size_t most) const {
  if (!has(name)) return std::nullopt;
  const std::string typed(trimmed(text(name)));
  const std::optional<std::size_t> number = whole_number(typed);
  if (all_digits(typed) && (!number || *number > most))
    refuse_at(name, "--{} {} passes the limit of {}", name, shortened(typed, 30), most);
  if (!number || *number < least)
    refuse_at(name, "--{} takes a whole number from {} to {}, not {}", name, least, most,
              in_quotes(typed));
  return number;
}

std::optional<double> Options::positive_number(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  try {
    const Complex value = read_number(text(name)).values[0].to_complex();
    if (value.imag() != 0 || value.real() < 0 || !is_finite(value))
      refuse("{} is not a positive number", in_quotes(text(name)));
    return value.real();
  } catch (const Error& error) {
    throw FieldError(name, within("--" + name, error));
  }
}

Options only(const Options& options, const OptionSpecs& specs) {
  Options chosen;
  for (const OptionSpec& spec : specs) {
    const std::string name(spec.name);
    if (options.has(name)) chosen.set(name, options.text(name));
  }
  return chosen;
}

}  // namespace fftrace
