#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace fftrace {

/// What a run wrote into a folder of marks, by which the next sees what a person changed since.
class Ledger {
 public:
  explicit Ledger(std::string exercise) : exercise_(std::move(exercise)) {}
  /// Empty, and of no exercise, if the folder has none.
  static Ledger of_folder(const std::filesystem::path& folder);
  void save_in(const std::filesystem::path& folder) const;

  void add(const std::string& name, std::string_view bytes);
  [[nodiscard]] bool has(const std::string& name) const { return hashes_.contains(name); }
  [[nodiscard]] bool has(const std::string& name, std::string_view bytes) const;
  [[nodiscard]] std::vector<std::string> names() const;

  [[nodiscard]] const std::string& exercise() const { return exercise_; }
  [[nodiscard]] bool is_of_other_than(const std::string& id) const {
    return !exercise_.empty() && exercise_ != id;
  }

 private:
  std::string exercise_;
  std::map<std::string, std::string> hashes_;  // by the file's path within the folder
};

}  // namespace fftrace
