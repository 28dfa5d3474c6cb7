#include "classroom/class/variants.hpp"

#include <set>

namespace fftrace {
namespace {

/// Each part to the nearest whole number, without zeros at the end: the same however it was
/// rounded.
std::vector<std::int64_t> rough_form(const Values& values) {
  constexpr double off_centre = 0.037;  // so that no half, rounded or exact, lies on the edge
  constexpr double largest = 1e15;
  std::vector<std::int64_t> form;
  for (const Value& value : values) {
    const Complex z = value.to_complex();
    for (const double part : {z.real(), z.imag()})
      form.push_back(std::abs(part) < largest ? std::llround(part + off_centre) : 0);
  }
  while (!form.empty() && form.back() == 0) form.pop_back();
  return form;
}

// In a class, some two students share one half and its transform. So it takes both halves of the
// input, or the result and one more vector, or any three.
constexpr int enough_weight = 6;

int weight_of(const Field& field) {
  if (field.label == "result") return 4;
  return field.only_arranges ? 3 : 2;
}

}  // namespace

Variants::Vectors Variants::answers_to(const Assignment& assignment) {
  Vectors answers;
  for (const std::size_t index : assignment.asked) {
    const Field& field = assignment.fields[index];
    if (field.expected.size() > 1 && !field.cells.empty())
      answers.emplace(rough_form(field.expected), weight_of(field));
  }
  return answers;
}

void Variants::add(const Vectors& answers, std::string whose) {
  Variant variant{std::move(whose)};
  for (const auto& [vector, weight] : answers) {
    by_answer_.emplace(vector, Occurrence{variants_.size(), weight});
    variant.weight += weight;
  }
  variants_.push_back(std::move(variant));
}

std::optional<std::string> Variants::owner_of(const Sheet& sheet) const {
  std::set<std::vector<std::int64_t>> written;
  for (const Statement& statement : sheet.statements) {
    if (statement.is_readable()) written.insert(rough_form(statement.value().values));
  }
  std::map<std::size_t, int> matches;
  for (const auto& vector : written) {
    const auto [first, last] = by_answer_.equal_range(vector);
    for (auto match = first; match != last; ++match)
      matches[match->second.variant] += match->second.weight;
  }
  const auto best =
      std::max_element(matches.begin(), matches.end(),
                       [](const auto& a, const auto& b) { return a.second < b.second; });
  if (best == matches.end()) return std::nullopt;
  const Variant& variant = variants_[best->first];
  if (best->second < std::min(enough_weight, variant.weight)) return std::nullopt;
  return variant.whose;
}

}  // namespace fftrace
