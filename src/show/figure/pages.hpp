#pragma once

#include <functional>

#include "show/explain/explanation.hpp"
#include "show/figure/scene.hpp"

namespace fftrace {

/// Lays a form or a handout out down A4 pages, within what US Letter can print too.
class Pages {
 public:
  /// `owner` is named at the foot of each page. A page that is to be read back must have its
  /// fractions slashed.
  Pages(const Phrase& title, const Phrase& subtitle, const std::string& owner,
        Fractions fractions = Fractions::slashed);

  /// All but pictures, which must be added as scenes.
  void add(const std::vector<Block>& blocks);
  /// No wider than the page, and never cut in two.
  void add(const Scene& figure, const Phrase& caption);
  /// Starts a new page unless that figure fits on this one, under a heading.
  void make_room_for(const Scene& figure);
  /// Starts a new page unless all that `add_to` would add fits on this one.
  void make_room_for(const std::function<void(Pages&)>& add_to);
  /// Adds a page with only this remark on it, if the last leaf would have no back.
  void fill_last_leaf(const Phrase& remark);

  /// An empty frame as wide as the page, which will be so many points high on it.
  static Scene room_to_work(double height);

  [[nodiscard]] std::vector<Scene> finished() const;

 private:
  void turn_page();
  void keep_together(double height);
  /// `indent` is that of the first line; `hang` that of the rest.
  void add_text(const Phrase& text, double size, Ink ink, double indent = 0, double hang = 0);
  void add_heading(const Heading& heading, double room_after);
  void add_outline(const Outline& outline);
  void add_table(const Table& table);
  void add_verbatim(const Verbatim& verbatim);
  void add_blank(const Blank& blank);

  Phrase footer_;
  Fractions fractions_;
  std::vector<Scene> pages_;
  double y_ = 0;  // down to which the last page is filled
};

}  // namespace fftrace
