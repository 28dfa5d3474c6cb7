#pragma once

#include <string>
#include <string_view>

namespace fftrace {

/// The words of a formatted document, a paragraph or table row to a line.
struct DocumentText {
  std::string text;
  bool has_pictures = false;
};

bool looks_like_html(std::string_view text);

/// For what a course platform's editor saves, which is seldom well-formed.
DocumentText read_html(std::string_view html);

}  // namespace fftrace
