#include "classroom/class/people.hpp"

#include "classroom/platform/roster_layout.hpp"
#include "classroom/platform/table_file.hpp"

namespace fftrace {
namespace {

/// In any order, as "One, Student" and "Student One".
std::string loose_name(const std::string& name) {
  std::vector<std::string> words = name_words(name);
  std::sort(words.begin(), words.end());
  return loose_id(joined(words, " "));
}

std::vector<std::size_t> all_with(const std::multimap<std::string, std::size_t>& index,
                                  const std::string& key) {
  std::vector<std::size_t> found;
  const auto [first, last] = index.equal_range(key);
  for (auto entry = first; entry != last && !key.empty(); ++entry) found.push_back(entry->second);
  return found;
}

}  // namespace

People::People(const ClassMarks& marks) {
  for (const Submission& one : marks.submissions) add(one.student, one.id, one.file);
  for (const MissingStudent& one : marks.missing) add(one.student, one.id, "");
}

void People::add(const std::string& name, const std::string& id, const std::string& file) {
  by_id_.emplace(loose_id(id), files_.size());
  by_name_.emplace(loose_name(name), files_.size());
  files_.push_back(name_key(file));
}

std::vector<std::size_t> People::meant_by(const std::string& name, const std::string& id,
                                          const std::string& file) const {
  std::string whole_id;
  try {
    whole_id = plain_id(id);
  } catch (const Error&) {
    whole_id.clear();  // it was rounded, so the name must serve
  }
  std::vector<std::size_t> meant = all_with(by_id_, loose_id(whole_id));
  if (meant.empty()) meant = all_with(by_id_, loose_id(participant_number(whole_id)));
  const std::vector<std::size_t> named = all_with(by_name_, loose_name(name));
  if (meant.empty()) {
    meant = named;
  } else if (!named.empty()) {
    std::erase_if(meant, [&](std::size_t one) { return !holds(named, one); });
  }
  const auto has_other_file = [&](std::size_t one) { return files_[one] != name_key(file); };
  if (meant.size() > 1 && !all_of(meant, has_other_file)) std::erase_if(meant, has_other_file);
  return meant;
}

}  // namespace fftrace
