#pragma once

#include "classroom/platform/roster_layout.hpp"
#include "classroom/platform/table_file.hpp"

namespace fftrace {

struct Student {
  std::string name;
  std::string id;
  std::string email;
  std::size_t row = 0;
  /// The first picks this student's variant. Any others did so when this roster had its columns in
  /// another order, or was read less well, so that sheets from then are still theirs.
  std::vector<std::string> seeds = {};

  [[nodiscard]] const std::string& seed() const { return seeds[0]; }
};

/// Who is in the class: a plain list, or a platform's gradebook.
class Roster {
 public:
  explicit Roster(std::string bytes);
  static Roster from_file(const std::string& path);

  [[nodiscard]] Platform platform() const { return layout_.platform; }
  [[nodiscard]] const std::vector<Student>& students() const { return students_; }
  [[nodiscard]] const TableFile& table() const { return table_; }
  [[nodiscard]] const RosterLayout& layout() const { return layout_; }

  /// The one student whom a download's id and name, or a file's name, stands for.
  [[nodiscard]] const Student* find(const Sender& sender) const;
  /// The student whom another roster gives this name and id.
  [[nodiscard]] const Student* find_person(const std::string& name, const std::string& id) const;
  /// The students who share this name, if several do.
  [[nodiscard]] std::vector<const Student*> namesakes(const std::string& name) const;
  [[nodiscard]] const Student* with_id(const std::string& id) const;
  [[nodiscard]] const Student* with_login(std::string_view login) const;
  [[nodiscard]] const Student* with_email(std::string_view email) const;

  /// Whether this is the student's id as they might have typed it, and nobody else's: in any case
  /// and spacing, and with or without a word such as "Participant".
  [[nodiscard]] bool is_id_of(const Student& student, const std::string& typed) const;

  /// What had to be guessed in reading it.
  [[nodiscard]] std::vector<std::string> notes() const;

  [[nodiscard]] bool has_groups() const { return layout_.groups.size() == 1; }
  [[nodiscard]] std::vector<const Student*> members_of(std::string_view group) const;

 private:
  /// A key leads to nobody once two students share it.
  using Index = std::map<std::string, std::optional<std::size_t>>;

  [[nodiscard]] std::optional<Student> student_in(std::size_t row) const;
  void add(Student student);
  void add_key(Index& index, const std::string& key) const;
  [[nodiscard]] const Student* in(const Index& index, const std::string& key) const;
  [[nodiscard]] const Student* within_name(const std::string& name) const;

  TableFile table_;
  RosterLayout layout_;
  std::vector<Student> students_;
  Index by_id_;
  Index by_login_;
  Index by_email_;
  Index by_key_;
  std::multimap<std::string, std::size_t> by_group_;
};

/// Whether a download's name can be this student's: in any order, and with or without accents,
/// spaces or a middle name. Where either has no name, nothing speaks against it.
bool may_be_called(const Student& student, std::string_view name);

}  // namespace fftrace
