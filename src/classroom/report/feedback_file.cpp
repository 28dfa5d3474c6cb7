#include "classroom/report/feedback_file.hpp"

#include "classroom/report/marks_csv.hpp"
#include "mark/feedback/feedback.hpp"
#include "show/cairo/render.hpp"
#include "show/document/word.hpp"
#include "show/figure/pages.hpp"
#include "show/output/output.hpp"

namespace fftrace {

std::vector<std::string> feedback_endings() {
  std::vector<std::string> endings = {".html", ".pdf", ".docx", ".txt", ".md", ".tex"};
  if (!writes_pdf_files) std::erase(endings, ".pdf");
  return endings;
}

std::string feedback_file(const Submission& submission, const ClassMarks& marks,
                          std::string_view ending) {
  const Explanation page = feedback_for(submission, marks, nullptr);
  if (ending == ".docx") return make_archive(docx_parts(page));
  if (ending == ".md") return written(page, Format::markdown, {});
  if (ending == ".tex") return written(page, Format::latex, {});
  // Without the mark, a browser or Notepad may take it for another encoding.
  if (ending == ".txt") return std::string(utf8_mark) + written(page, Format::text, {});
  Pages pages(page.title, page.subtitle, "");
  pages.add(page.blocks);
  return pdf_document(pages.finished(), Theme::light);
}

}  // namespace fftrace
