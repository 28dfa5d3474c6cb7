#include "read/files/html.hpp"
#include "read/files/office.hpp"
#include "read/markup/latex_source.hpp"
#include "read/markup/notebook.hpp"
#include "read/markup/rtf.hpp"
#include "target.hpp"

using namespace fftrace;

namespace {

/// The input is the part within the zip, which no mutation of a zip would ever reach.
DocumentText read_packed(const std::string& xml, bool is_word) {
  const std::string zip = make_archive({{is_word ? "word/document.xml" : "content.xml", xml}});
  constexpr std::size_t limit = 1U << 20U;
  const Archive archive = Archive::from_bytes(zip);
  return is_word ? read_docx(archive, limit) : read_odt(archive, limit);
}

}  // namespace

void try_input(const std::string& bytes) {
  if (is_rtf(bytes)) {
    read_rtf(bytes);
  } else if (bytes.starts_with('{')) {
    read_notebook(bytes);
  } else if (bytes.starts_with("<w:") || bytes.starts_with("<office:")) {
    read_packed(bytes, bytes.starts_with("<w:"));
  } else if (bytes.starts_with('<')) {
    read_html(bytes);
  } else {
    read_latex(bytes);
  }
}
