#include "show/document/wrap.hpp"

#include <span>

#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// How willingly a line ends before a piece: between values, between terms, or not at all.
enum class Seam { loose, tight, none };

/// A break that may use tight seams may use loose ones too.
bool may_break(Seam seam, Seam allowed) { return seam == Seam::loose || seam == allowed; }

struct Piece {
  Seam seam;
  std::string text;
};

std::vector<Piece> pieces_of(const Phrase& phrase, Charset charset) {
  using enum Symbol::Kind;
  std::vector<Piece> pieces;
  Seam next = Seam::none;
  for (const Symbol& symbol : phrase.symbols()) {
    const std::string text = plain_text(symbol, charset);
    if (symbol.kind == relation) next = Seam::loose;
    if (symbol.kind == operation) next = Seam::tight;
    if (symbol.kind != words) {
      pieces.push_back({next, text});
      next = symbol.kind == comma ? Seam::loose : Seam::none;
      continue;
    }
    for (std::size_t start = 0; start < text.size();) {
      const std::size_t end = std::min(text.find(' ', start), text.size() - 1) + 1;
      pieces.push_back({next, text.substr(start, end - start)});
      next = text[end - 1] == ' ' ? Seam::loose : Seam::none;
      start = end;
    }
  }
  return pieces;
}

class LineFiller {
 public:
  explicit LineFiller(std::size_t width) : width_(width) {}

  /// Adds the runs of pieces that lie between seams as willing as `seam`.
  void add(std::span<const Piece> pieces, Seam seam) {
    for (std::size_t start = 0, end = 0; start < pieces.size(); start = end) {
      std::string run = pieces[end++].text;
      for (; end < pieces.size() && !may_break(pieces[end].seam, seam); ++end)
        run += pieces[end].text;
      if (seam == Seam::loose && display_width(trimmed(run)) > width_) {
        add(pieces.subspan(start, end - start), Seam::tight);
      } else {
        add(run);
      }
    }
  }

  std::vector<std::string> lines() && {
    for (std::string& line : lines_) line = trimmed(line);
    return std::move(lines_);
  }

 private:
  void add(std::string_view run) {
    const std::size_t needed = display_width(run) - (run.ends_with(' ') ? 1 : 0);
    if (used_ > 0 && used_ + needed > width_) {
      lines_.emplace_back();
      used_ = 0;
    }
    if (used_ == 0 && run.starts_with(' ')) run.remove_prefix(1);
    lines_.back() += run;
    used_ += display_width(run);
  }

  std::size_t width_;
  std::vector<std::string> lines_ = {""};
  std::size_t used_ = 0;
};

}  // namespace

std::vector<std::string> wrap(const Phrase& phrase, Charset charset, std::size_t width) {
  const std::string whole(trimmed(plain_text(phrase, charset)));
  if (width == 0 || display_width(whole) <= width) return {whole};
  LineFiller filler(width);
  filler.add(pieces_of(phrase, charset), Seam::loose);
  return std::move(filler).lines();
}

TableCut cut_table(const Table& table, Charset charset, std::size_t width) {
  constexpr std::size_t narrowest_prose = 24;
  TableCut cut{{}, {{0}}};
  std::size_t used = 0;
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    std::size_t widest = display_width(plain_text(table.header[column], charset));
    for (const auto& row : table.rows)
      widest = std::max(widest, display_width(trimmed(plain_text(row[column], charset))));
    if (width > 0)
      widest = std::min(widest, column == 0 ? width / 2 : width - cut.widths[0] - column_gap);
    const bool is_prose = table.ends_in_prose && column + 1 == table.header.size();
    if (is_prose && used + column_gap + narrowest_prose <= width)
      widest = std::min(widest, width - used - column_gap);
    cut.widths.push_back(widest);

    used += widest + (column == 0 ? 0 : column_gap);
    if (width > 0 && used > width) {
      cut.parts.push_back({0});
      used = cut.widths[0] + column_gap + widest;
    }
    if (column > 0) cut.parts.back().push_back(column);
  }
  return cut;
}

}  // namespace fftrace
