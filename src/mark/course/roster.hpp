#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mark/course/hand_in.hpp"
#include "read/input/grid.hpp"

namespace fftrace {

struct Student {
  std::string name;
  std::string id;
  std::size_t row = 0;

  /// What picks this student's variant.
  [[nodiscard]] const std::string& seed() const { return id.empty() ? name : id; }
};

/// Who is in the class: a plain list, Moodle's grading worksheet or Canvas's gradebook.
class Roster {
 public:
  explicit Roster(const Grid& grid);
  static Roster from_file(const std::string& path);

  [[nodiscard]] Platform platform() const { return platform_; }
  [[nodiscard]] const std::vector<Student>& students() const { return students_; }

  /// The one student whom a platform's id and name, or a file's name, stands for.
  [[nodiscard]] const Student* find(Platform platform, const std::string& id,
                                    const std::string& name) const;

 private:
  void add_key(const std::string& key, std::size_t student);
  [[nodiscard]] const Student* with_key(const std::string& key) const;

  Platform platform_ = Platform::none;
  std::vector<Student> students_;
  std::map<std::string, std::size_t> by_id_;
  std::map<std::string, std::optional<std::size_t>> by_key_;  // empty where students share a key
};

/// A name that is safe for a file on any system, and that `taken` does not yet hold.
std::string safe_file_name(std::string_view wanted, std::map<std::string, std::size_t>& taken);

/// The delimiter of a CSV file with a header.
char header_delimiter(std::string_view text);

}  // namespace fftrace
