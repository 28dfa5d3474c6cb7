#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/named.hpp"
#include "core/base/sink.hpp"
#include "read/maths/options.hpp"
#include "show/document/terminal.hpp"
#include "show/explain/views.hpp"
#include "show/figure/look.hpp"
#include "show/figure/theme.hpp"
#include "show/output/presenter.hpp"

namespace fftrace {

enum class Format { text, json, csv, markdown, latex, html, svg, tikz, pdf, png, beamer, pptx };
constexpr auto names_of(Format /*tag*/) {
  using enum Format;
  return std::to_array<Named<Format>>({{text, "text"},
                                       {json, "json"},
                                       {csv, "csv"},
                                       {markdown, "markdown"},
                                       {latex, "latex"},
                                       {html, "html"},
                                       {svg, "svg"},
                                       {tikz, "tikz"},
                                       {pdf, "pdf"},
                                       {png, "png"},
                                       {beamer, "beamer"},
                                       {pptx, "pptx"}});
}

constexpr bool is_deck(Format format) { return format == Format::beamer || format == Format::pptx; }

constexpr bool is_picture(Format format) {
  switch (format) {
    case Format::svg:
    case Format::tikz:
    case Format::pdf:
    case Format::png:
    case Format::beamer:
    case Format::pptx: return true;
    case Format::text:
    case Format::json:
    case Format::csv:
    case Format::markdown:
    case Format::latex:
    case Format::html: break;
  }
  return false;
}

/// What to show of a trace, and in what form.
struct Output {
  Format format = Format::text;
  std::optional<View> view;  ///< If not named, the one that fits the format and the size.
  Selection selection;
  TextStyle style;

  std::optional<std::string> title;
  std::optional<Theme> theme;  ///< By default a picture is light, and a page follows its reader.
  Look look;
  bool interactive = false;
  bool frames = false;
  bool by_stage = false;
  bool standalone = false;

  /// A PDF is a picture, but for that of a view which is only text: that is a handout.
  [[nodiscard]] bool is_drawn() const {
    const bool is_handout = format == Format::pdf && view && !fftrace::is_drawn(*view) && !frames;
    return view == View::lecture || (is_picture(format) && !is_handout);
  }
  /// Whether each frame goes to a file of its own.
  [[nodiscard]] bool is_many_files() const {
    return frames && !is_deck(format) && format != Format::pdf;
  }
};

/// Warnings and choices that the user should hear of, apart from the output itself.
using Notes = std::vector<std::string>;

OptionSpecs output_options();

/// From --format, else from the extension of the --output file, else text.
Format format_of(const Options& options);
Output output_of(const Options& options);

/// Whether this output needs the task's steps. Refuses if it needs more than can be recorded.
Steps steps_for(const Presenter& presenter, const Task& task, const Method& method,
                const Output& output, Notes& notes);

void render(const Presenter& presenter, const Trace& trace, const Output& output, const Sink& sink,
            Notes& notes);

/// The files of a picture format: one, unless `output.is_many_files()`.
std::vector<std::string> render_pictures(const Exhibit& exhibit, const Output& output,
                                         Notes& notes);

struct Lecture;
/// The same for a talk.
std::vector<std::string> render_lecture(const Lecture& lecture, const Output& output);

/// An explanation in one of the written formats.
std::string written(const Explanation& explanation, Format format, const TextStyle& style);

}  // namespace fftrace
