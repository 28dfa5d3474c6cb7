#include "classroom/platform/moodle_rows.hpp"

#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "mark/feedback/remarks.hpp"

namespace fftrace {
namespace {

/// Moodle shows a comment as HTML, and the file's encoding may have only ASCII in common with ours.
std::string ascii_html(std::string_view text) {
  std::string html;
  for (const char32_t c : decode_utf8(text)) {
    const bool is_plain = c < 0x80 && c != '&' && c != '<';
    html += is_plain ? encode_utf8(c) : fmt::format("&#{};", static_cast<std::uint32_t>(c));
  }
  return html;
}

std::string field_remarks(const Submission& submission, const ClassMarks& marks) {
  std::string text;
  for (std::size_t k = 0; k < submission.questions.size(); ++k) {
    if (submission.questions[k].hand_points) continue;
    for (const FieldMark& field : submission.questions[k].marks.fields) {
      if (field.verdict != Verdict::correct)
        text += fmt::format(" {}: {}.", marks.label_in(k, field.label), name_of(field.verdict));
      if (!field.findings.empty())
        text += " " + plain_text(field.findings[0].explanation, Charset::ascii);
    }
  }
  return text;
}

/// What follows our "Score 8 of 10." in a comment that opens with it.
std::optional<std::string_view> after_our_score(std::string_view comment) {
  const std::vector<std::string_view> words = split(comment, ' ');
  if (words.size() < 4 || words[0] != "Score" || !number_in(words[1]) || words[2] != "of")
    return std::nullopt;
  const auto most = static_cast<std::size_t>(words[3].data() - comment.data());
  return comment.substr(std::min(comment.find_first_not_of("0123456789.", most), comment.size()));
}

/// What a person wrote in a comment. Ours has its verdicts in the paragraph of its score.
std::string_view persons_part(std::string_view comment, const ClassMarks& marks) {
  const auto rest = after_our_score(comment.substr(comment.starts_with("<p>") ? 3 : 0));
  if (!rest) return comment;
  bool has_verdicts = rest->starts_with(" Less a penalty of ");
  for (std::size_t k = 0; k < marks.questions.size(); ++k) {
    for (const std::string& label : marks.questions[k].labels)
      has_verdicts = has_verdicts || rest->starts_with(" " + marks.label_in(k, label) + ": ");
  }
  std::string_view own =
      has_verdicts ? rest->substr(std::min(rest->find('<'), rest->size())) : *rest;
  for (const std::string_view tag : {"</p>", "<br>"}) {
    if (own.starts_with(tag)) own.remove_prefix(tag.size());
  }
  return trimmed(own);
}

}  // namespace

bool is_locked(const Grid& grid, std::size_t row, const GradeColumn& column) {
  return column.can_change && is_one_of(lowercase(grid.cell(row, *column.can_change)),
                                        {"no", "nein", "non", "nee", "nej", "não", "nie", "否"});
}

std::vector<std::string_view> status_remarks(const Grid& grid, std::size_t row,
                                             const GradeColumn& column) {
  const std::string status = column.status ? lowercase(grid.cell(row, *column.status)) : "";
  const auto says = [&](std::initializer_list<std::string_view> words) {
    return any_of(words, [&](std::string_view word) { return contains(status, word); });
  };
  std::vector<std::string_view> remarks;
  if (says({"draft", "entwurf", "brouillon", "borrador", "草稿"}))
    remarks.emplace_back("is a draft, which was not submitted");
  if (says({" late", "spät", "retard", "después", "迟", "之后"})) remarks.emplace_back("came late");
  if (says({"reopened", "erneut geöffnet", "rouvert", "reabierto", "重新开启"}))
    remarks.emplace_back("has been reopened for another attempt");
  return remarks;
}

bool adds_to_persons_comment(const Submission& submission, const ClassMarks& marks,
                             std::string_view old) {
  const std::string_view persons = persons_part(old, marks);
  return !persons.empty() && !contains(persons, ascii_html(submission.comment));
}

std::string moodle_comment(const Submission& submission, const ClassMarks& marks,
                           std::string_view old) {
  std::string persons(persons_part(old, marks));
  const bool is_all_theirs = !persons.empty() && persons == old;
  const std::string comment = ascii_html(submission.comment);
  if (!contains(persons, comment)) persons += (persons.empty() ? "" : "<br>") + comment;
  if (is_all_theirs) return persons;
  const std::string ours =
      fmt::format("Score {} of {}.", score_text(*submission.score()),
                  score_text(submission.max_score)) +
      (submission.penalty > 0 ? ascii_html(" Less a " + penalty_text(submission) + ".") : "") +
      (submission.hand_score ? "" : ascii_html(field_remarks(submission, marks)));
  return persons.empty() ? ours : ours + "<br>" + persons;
}

}  // namespace fftrace
