#include "mark/sheet/abbreviations.hpp"

#include "core/base/text.hpp"

namespace fftrace {

void Abbreviations::learn(const Statement& statement) {
  if (!statement.is_one_number() || statement.labels.empty()) return;
  const std::string& label = statement.labels[0];
  const bool is_letter_alone = holds(std::string_view("cqrs"), label.back()) &&
                               (label.size() == 1 || label[label.size() - 2] == ' ');
  const Values& value = statement.value().values;
  if (is_letter_alone && value.is_real() && !value.is_whole() && statement.text.size() < 24)
    meanings_[label.back()] = statement.text;
}

std::string Abbreviations::written_out(std::string_view line) const {
  if (meanings_.empty()) return std::string(line);
  const auto is_apart = [&](std::size_t at, std::size_t beyond) {
    const auto letter_at = [&](std::size_t place) {
      return place < line.size() && is_letter(line[place]);
    };
    if (at >= line.size()) return true;
    return line[at] == 'i' || line[at] == 'j'
               ? !letter_at(beyond)
               : !letter_at(at) && !contains("'_[", line.substr(at, 1));
  };
  std::string text;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const auto meaning = meanings_.find(line[at]);
    const bool is_used = meaning != meanings_.end() && is_apart(at - 1, at - 2) &&
                         is_apart(at + 1, at + 2) &&
                         !trimmed(line.substr(at + 1, 3)).starts_with('=') &&
                         !(at > 0 && line.substr(at - 1, 2) == "is");
    text += is_used ? "(" + meaning->second + ")" : std::string(1, line[at]);
  }
  return text;
}

}  // namespace fftrace
