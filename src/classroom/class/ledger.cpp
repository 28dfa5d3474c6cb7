#include "classroom/class/ledger.hpp"

#include <fmt/format.h>

#include "core/base/text.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"

namespace fftrace {
namespace {

constexpr std::string_view ledger_name = ".written";

std::string hash_of(std::string_view bytes) { return fmt::format("{:016x}", stable_hash(bytes)); }

}  // namespace

Ledger Ledger::of_folder(const std::filesystem::path& folder) {
  Ledger ledger("");
  if (!std::filesystem::is_regular_file(folder / ledger_name)) return ledger;
  const std::string text = read_back(folder / ledger_name);
  for (const std::string_view line : split(text, '\n')) {
    const std::size_t gap = line.find(' ');
    if (gap == std::string_view::npos) continue;
    const std::string name(line.substr(gap + 1));
    if (line.starts_with("exercise ")) {
      ledger.exercise_ = name;
    } else {
      ledger.hashes_[name] = line.substr(0, gap);
    }
  }
  return ledger;
}

void Ledger::save_in(const std::filesystem::path& folder) const {
  std::string text = fmt::format("exercise {}\n", exercise_);
  for (const auto& [name, hash] : hashes_) text += fmt::format("{} {}\n", hash, name);
  write_output(folder / ledger_name, text);
}

void Ledger::add(const std::string& name, std::string_view bytes) {
  hashes_[name] = hash_of(bytes);
}

bool Ledger::has(const std::string& name, std::string_view bytes) const {
  return has(name) && hashes_.at(name) == hash_of(bytes);
}

std::vector<std::string> Ledger::names() const {
  std::vector<std::string> names;
  names.reserve(hashes_.size());
  for (const auto& [name, hash] : hashes_) names.push_back(name);
  return names;
}

}  // namespace fftrace
