#include "mark/course/variants.hpp"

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

}  // namespace

Variants::Vectors Variants::answers_to(const Assignment& assignment) {
  Vectors answers;
  for (const std::size_t index : assignment.asked) {
    const Field& field = assignment.fields[index];
    if (field.expected.size() > 1 && !field.cells.empty())
      answers.insert(rough_form(field.expected));
  }
  return answers;
}

void Variants::add(const Vectors& answers, std::string whose) {
  for (const auto& answer : answers) by_answer_.emplace(answer, variants_.size());
  variants_.push_back({std::move(whose), answers.size()});
}

std::optional<std::string> Variants::owner_of(const Page& page) const {
  Vectors written;
  for (const Statement& statement : page.statements) {
    if (statement.is_readable()) written.insert(rough_form(statement.value().values));
  }
  std::map<std::size_t, std::size_t> matches;
  for (const auto& vector : written) {
    const auto [first, last] = by_answer_.equal_range(vector);
    for (auto match = first; match != last; ++match) ++matches[match->second];
  }
  const auto best =
      std::max_element(matches.begin(), matches.end(),
                       [](const auto& a, const auto& b) { return a.second < b.second; });
  if (best == matches.end()) return std::nullopt;
  const Variant& variant = variants_[best->first];
  if (best->second < std::min<std::size_t>(2, variant.vectors)) return std::nullopt;
  return variant.whose;
}

}  // namespace fftrace
