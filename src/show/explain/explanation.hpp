#pragma once

#include <map>
#include <optional>
#include <set>
#include <variant>
#include <vector>

#include "core/number/phrase.hpp"

// What there is to say about a trace, in no format yet. Every written format is a back end of this.
namespace fftrace {

struct Heading {
  Phrase text;
  bool is_minor = false;  ///< It stands under another.
};

struct Paragraph {
  enum class Tone { plain, aside, answer, good, bad };
  Phrase text;
  Tone tone = Tone::plain;
};

/// One line of a call tree.
struct Line {
  enum class Role { call, detail, close };
  Role role = Role::detail;
  std::size_t depth = 0;  ///< Of the call that the line opens, belongs to or closes.
  Phrase label;           ///< Such as "k = 1". Lines that follow with `continues` align under it.
  Phrase text;
  bool continues = false;
  std::optional<std::size_t> number = {};  ///< Of its step, where steps are numbered.
};

struct Outline {
  std::vector<Line> lines;
};

struct Table {
  std::vector<Phrase> header;
  std::vector<std::vector<Phrase>> rows;
  /// These two show only on a page, and go by row: those to pick out, and where the first cell
  /// leads.
  std::set<std::size_t> flagged = {};
  std::map<std::size_t, std::string> links = {};
  bool ends_in_prose = false;  ///< So that its last column may wrap in whatever room is left.
};

/// A place to write an answer by hand.
struct Blank {
  Phrase label;
  Phrase prompt;
  std::size_t lines = 1;
  Phrase answer = {};         ///< Stands in place of the lines, if it is filled in already.
  bool is_for_prose = false;  ///< It keeps its lines even where an answer is typed.
};

/// Lines of printable text whose characters must stay in their columns.
struct Verbatim {
  std::vector<std::string> lines;
};

/// A figure of our own drawing. A format that it has no form for leaves it out.
struct Picture {
  std::string svg;
  Phrase caption;
  std::string tikz = {};
};

using Block = std::variant<Heading, Paragraph, Outline, Table, Blank, Verbatim, Picture>;

struct Explanation {
  Phrase title;
  Phrase subtitle;
  std::vector<Block> blocks;

  void heading(Phrase text) { blocks.emplace_back(Heading{std::move(text)}); }
  void paragraph(Phrase text, Paragraph::Tone tone = Paragraph::Tone::plain) {
    blocks.emplace_back(Paragraph{std::move(text), tone});
  }
  /// Continues the outline at the end, or starts one.
  void line(Line added) {
    if (blocks.empty() || !std::holds_alternative<Outline>(blocks.back()))
      blocks.emplace_back(Outline{});
    std::get<Outline>(blocks.back()).lines.push_back(std::move(added));
  }
  void append(const std::vector<Block>& more) {
    blocks.insert(blocks.end(), more.begin(), more.end());
  }
  /// Appends blocks whose headings belong under the last one here.
  void append_section(std::vector<Block> more) {
    for (Block& block : more) {
      if (auto* heading = std::get_if<Heading>(&block)) heading->is_minor = true;
      blocks.push_back(std::move(block));
    }
  }
};

/// A matrix with its rows and columns numbered. `entry` is given places counted row after row.
template <class Entry>
Table matrix_table(std::size_t rows, std::size_t columns, Entry entry) {
  Table table{{{}}, {}};
  for (std::size_t k = 0; k < columns; ++k) table.header.emplace_back(k);
  for (std::size_t j = 0; j < rows; ++j) {
    table.rows.push_back({j});
    for (std::size_t k = 0; k < columns; ++k) table.rows.back().push_back(entry(j * columns + k));
  }
  return table;
}

}  // namespace fftrace
