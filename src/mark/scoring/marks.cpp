#include "mark/scoring/marks.hpp"

#include "core/base/text.hpp"
#include "core/number/plain_text.hpp"

namespace fftrace {

double Marks::score() const {
  double total = 0;
  for (const FieldMark& field : fields) total += field.points;
  return total;
}

double Marks::max_score() const {
  double total = 0;
  for (const FieldMark& field : fields) total += field.max_points;
  return total;
}

bool Marks::is_full() const {
  return all_of(fields, [](const FieldMark& field) { return field.points == field.max_points; });
}

std::size_t Marks::answers() const {
  std::size_t count = 0;
  for (const FieldMark& field : fields) count += field.verdict == Verdict::blank ? 0 : 1;
  return count;
}

std::string score_text(double score) { return decimal_text(score, 4); }

}  // namespace fftrace
