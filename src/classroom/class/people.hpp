#pragma once

#include <map>

#include "mark/feedback/submission.hpp"

namespace fftrace {

/// Finds the students of a class by what a person, or a spreadsheet, made of their name and id.
/// They are counted through the submissions, and then through the missing.
class People {
 public:
  explicit People(const ClassMarks& marks);

  /// All whom these cells may mean. An id and a name must not point to different students.
  [[nodiscard]] std::vector<std::size_t> meant_by(const std::string& name, const std::string& id,
                                                  const std::string& file) const;

 private:
  using Index = std::multimap<std::string, std::size_t>;

  void add(const std::string& name, const std::string& id, const std::string& file);

  Index by_id_;
  Index by_name_;
  std::vector<std::string> files_;
};

}  // namespace fftrace
