#pragma once

#include "show/explain/explanation.hpp"
#include "show/figure/scene.hpp"

namespace fftrace {

/// Lays a form out down A4 pages, within what US Letter can print too.
class Pages {
 public:
  /// `owner` is named at the foot of each page.
  Pages(const Phrase& title, const Phrase& subtitle, const std::string& owner);

  /// Headings, paragraphs and blanks; a form has no other blocks.
  void add(const std::vector<Block>& blocks);
  /// No wider than the page, and never cut in two.
  void add(const Scene& figure, const Phrase& caption);

  [[nodiscard]] std::vector<Scene> finished() const;

 private:
  void keep_together(double height);
  void add_text(const Phrase& text, double size, Ink ink);
  void add_blank(const Blank& blank);

  Phrase footer_;
  std::vector<Scene> pages_;
  double y_ = 0;  // down to which the last page is filled
};

}  // namespace fftrace
