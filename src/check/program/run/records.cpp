#include "check/program/run/records.hpp"

#include <cstdlib>

namespace fftrace::program {
namespace {

double decimal_in(std::string_view word) { return std::strtod(std::string(word).c_str(), nullptr); }

/// A long integer is reduced digit by digit, for a double would lose its end.
std::optional<Modular> residue_in(std::string_view word, std::uint64_t prime) {
  const bool is_negative = word.starts_with('-');
  const std::string_view digits = word.substr(is_negative ? 1 : 0);
  if (!all_digits(digits)) return std::nullopt;
  Modular residue{0, prime};
  for (const char digit : digits) {
    residue = residue * Modular{10 % prime, prime} +
              Modular{static_cast<std::uint64_t>(digit - '0') % prime, prime};
  }
  return is_negative ? -residue : residue;
}

Record record_of_values(std::string_view text, const Brief& brief) {
  Record record{Record::Kind::values};
  std::vector<std::string_view> words = split(text, ' ');
  std::erase(words, "");
  for (std::size_t k = 0; k + 1 < words.size(); k += 2) {
    const Complex value(decimal_in(words[k]), decimal_in(words[k + 1]));
    if (!brief.is_modular()) {
      record.values.emplace_back(value);
      continue;
    }
    const std::optional<Modular> residue = residue_in(words[k], brief.root.modulus);
    if (!residue || value.imag() != 0) {
      record.kind = Record::Kind::odd;
      record.fault.message =
          fmt::format("{}{}, which is no whole number", value.real(),
                      value.imag() == 0 ? "" : fmt::format("{:+}i", value.imag()));
      return record;
    }
    record.values.emplace_back(*residue);
    if (record.unreduced.empty() && !is_one_of(words[k], {std::to_string(residue->residue), "-0"}))
      record.unreduced = shortened(words[k], 40);
  }
  return record;
}

}  // namespace

MissingModule::MissingModule(std::string_view name)
    : Error(fmt::format("it needs the Python module {}, which is not installed; install it, or if "
                        "it is your own, name its folder with --include",
                        in_quotes(name))) {}

std::string said_in(std::string_view text, std::string_view word) {
  for (const std::string_view line : split(text, '\n')) {
    if (line.starts_with(fmt::format("{}\t", word)))
      return std::string(line.substr(word.size() + 1));
  }
  return "";
}

Records read_records(std::string_view text, const Brief& brief) {
  static const std::map<std::string_view, Record::Kind> faults = {
      {"odd", Record::Kind::odd},
      {"crash", Record::Kind::crash},
      {"loop", Record::Kind::loop},
      {"recursion", Record::Kind::recursion}};
  Records records;
  // A last line with no end was cut short.
  for (const std::string_view line : split(text.substr(0, text.rfind('\n') + 1), '\n')) {
    std::vector<std::string_view> fields = split(line, '\t');
    fields.resize(5);
    const auto words = [&](std::size_t k) { return printable(shortened(trimmed(fields[k]), 300)); };
    if (fields[0] == "needs") throw MissingModule(fields[1]);
    if (fields[0] == "cannot") refuse("{}", words(1));
    if (fields[0] == "unset") refuse_at("adapter", "{}", words(1));
    const std::optional<std::size_t> id = whole_number(fields[0]);
    if (!id) continue;
    Record& record = records[*id];
    if (fields[1] == "gives") {
      record = record_of_values(fields[2], brief);
    } else if (fields[1] == "counts") {
      record = {.kind = Record::Kind::values, .work = decimal_in(fields[2]), .library = words(3)};
    } else if (faults.contains(fields[1])) {
      record.kind = faults.at(fields[1]);
      record.fault = {words(2), words(3), words(4)};
    }
  }
  return records;
}

}  // namespace fftrace::program
