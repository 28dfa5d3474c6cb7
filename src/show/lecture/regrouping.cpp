#include "core/base/text.hpp"
#include "show/figure/network_timing.hpp"
#include "show/figure/typeset.hpp"
#include "show/lecture/diagrams.hpp"

namespace fftrace {
namespace {

class RegroupingDrawer {
 public:
  explicit RegroupingDrawer(const Regrouping& regrouping)
      : regrouping_(regrouping),
        n_(regrouping.names.size()),
        texts_(regrouping.values.empty() ? regrouping.names : regrouping.values),
        cell_(std::max(widest(texts_, body_text, Fractions::stacked) + 16, n_ > 8 ? 44.0 : 62.0)) {
    for (std::size_t entry = 0; entry < n_; ++entry) row_.entries.push_back(entry);
  }

  Scene split() {
    constexpr double drop = 130;
    const std::size_t radix = regrouping_.radices[0];
    const Row before = row_;
    const double part_width = cell_ * static_cast<double>(n_) / static_cast<double>(radix);
    const double gap = std::max(
        60.0, widest(regrouping_.captions, body_text, Fractions::stacked) + 30 - part_width);
    deal(radix, drop, gap);
    std::vector<Ink> inks_before(n_);
    for (std::size_t place = 0; place < n_; ++place) {
      const std::size_t entry = row_.entries[place];
      inks_before[entry] = ink_of_part(place * radix / n_);
      scene_.add_arrow({x_of(before, entry), half_cell + 3},
                       {x_of(row_, place), drop - half_cell - 4}, line_ink(place * radix / n_));
    }
    add_cells(before, inks_before);
    add_names(before, -1);
    add_cells(row_, inks_of_parts(radix));
    add_names(row_, 1);
    add_captions(radix, body_text);
    scene_.crop();
    return std::move(scene_);
  }

  Scene descent() {
    constexpr double drop = 84;
    add_cells(row_, std::vector(n_, Ink::panel));
    add_names(row_, -1);
    add_size();
    for (const std::size_t radix : regrouping_.radices) {
      const Row parent = row_;
      deal(radix, drop, n_ > 8 ? 7 : 22);
      for (std::size_t part = 0; part < n_ / row_.part_size(); ++part) {
        scene_.add(Stroke{{{middle_of(parent, part / radix), parent.y + half_cell + 2},
                           {middle_of(row_, part), row_.y - half_cell - 2}},
                          2},
                   line_ink(part % radix));
      }
      add_cells(row_, inks_of_parts(radix));
      add_size();
    }
    add_names(row_, 1);
    add_captions(1, small_text);
    scene_.crop();
    return std::move(scene_);
  }

 private:
  static constexpr double half_cell = 20;

  struct Row {
    std::vector<std::size_t> entries;
    std::size_t parts = 1;
    double y = 0;
    double gap = 0;  // between parts

    [[nodiscard]] std::size_t part_size() const { return entries.size() / parts; }
  };

  static Ink line_ink(std::size_t part) {
    return part == 0 ? Ink::accent : part == 1 ? Ink::lit : Ink::wire;
  }

  /// Rows are centred on x = 0.
  [[nodiscard]] double x_of(const Row& row, std::size_t place) const {
    const std::size_t part = place / row.part_size();
    return cell_ * (static_cast<double>(place) - static_cast<double>(n_ - 1) / 2) +
           row.gap * (static_cast<double>(part) - static_cast<double>(row.parts - 1) / 2);
  }
  [[nodiscard]] double middle_of(const Row& row, std::size_t part) const {
    return (x_of(row, part * row.part_size()) + x_of(row, (part + 1) * row.part_size() - 1)) / 2;
  }

  void deal(std::size_t radix, double drop, double gap) {
    const std::size_t size = row_.part_size();
    for (std::size_t first = 0; first < n_ && !regrouping_.cuts; first += size)
      deal_out(row_.entries, first, size, radix);
    row_.parts *= radix;
    row_.y += drop;
    row_.gap = gap;
  }

  [[nodiscard]] std::vector<Ink> inks_of_parts(std::size_t radix) const {
    std::vector<Ink> inks;
    for (std::size_t place = 0; place < n_; ++place)
      inks.push_back(ink_of_part(place / row_.part_size() % radix));
    return inks;
  }

  void add_cells(const Row& row, const std::vector<Ink>& inks) {
    for (std::size_t place = 0; place < n_; ++place) {
      const double x = x_of(row, place);
      scene_.add(
          Panel{{x - cell_ / 2 + 1, row.y - half_cell, x + cell_ / 2 - 1, row.y + half_cell}},
          inks[place]);
      scene_.add(Label{texts_[row.entries[place]],
                       {x, row.y},
                       Anchor::middle,
                       body_text,
                       Fractions::stacked},
                 Ink::text);
    }
  }

  /// Above the row for a `side` of −1, and below it for 1.
  void add_names(const Row& row, double side) {
    for (std::size_t place = 0; place < n_ && !regrouping_.values.empty(); ++place) {
      scene_.add(Label{regrouping_.names[row.entries[place]],
                       {x_of(row, place), row.y + side * (half_cell + 14)},
                       Anchor::middle,
                       small_text},
                 Ink::quiet);
    }
  }

  void add_size() {
    const double reach = (cell_ + (n_ > 8 ? 7 : 22)) * static_cast<double>(n_) / 2;
    scene_.add(
        Label{say("size #", row_.part_size()), {-reach - 10, row_.y}, Anchor::right, small_text},
        Ink::quiet);
  }

  /// In the colours of their parts, if the radix is more than 1.
  void add_captions(std::size_t radix, double size) {
    const double y = row_.y + half_cell + 1.2 * size + (regrouping_.values.empty() ? 0 : 22);
    for (std::size_t part = 0; part < regrouping_.captions.size(); ++part) {
      scene_.add(Label{regrouping_.captions[part],
                       {middle_of(row_, part), y},
                       Anchor::middle,
                       size,
                       Fractions::stacked},
                 radix > 1 && part < 2 ? line_ink(part) : Ink::text);
    }
  }

  const Regrouping& regrouping_;
  std::size_t n_;
  const std::vector<Phrase>& texts_;
  double cell_;
  Row row_;
  Scene scene_;
};

}  // namespace

Scene draw_split(const Regrouping& regrouping) { return RegroupingDrawer(regrouping).split(); }

Scene draw_descent(const Regrouping& regrouping) { return RegroupingDrawer(regrouping).descent(); }

}  // namespace fftrace
