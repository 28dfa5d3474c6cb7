#include "show/output/endings.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// Formats that another program would fail to open if the file held plain text.
struct ForeignFormats {
  std::string_view endings;
  std::string_view instead;
};

constexpr auto foreign_formats = std::to_array<ForeignFormats>(
    {{".doc .docx .docm .dotx .odt .rtf .pages .epub .xps .djvu .typ .lyx",
      "for a document, use .pdf, .html, .md or .tex; only a worksheet or a key can be .docx"},
     {".ipynb .rmd .qmd .mlx .nb .rst .adoc .org .xhtml .mht .mhtml", "use .md or .html"},
     {".ppt .pptm .pps .ppsx .potx .odp .key", "for slides, use .pptx, .pdf or .tex"},
     {".xls .xlsx .xlsm .xlsb .ods .numbers .tsv", "for a spreadsheet, use .csv"},
     {".xml .yaml .yml .toml .jsonl .ndjson .mat .npy .npz .pkl .h5 .hdf5 .parquet .rds .sqlite "
      ".db",
      "for data, use .json or .csv"},
     {".jpg .jpeg .gif .bmp .tif .tiff .webp .avif .heic .ico .ppm .pgm .apng .eps .ps .dvi .emf "
      ".wmf .svgz .ai .psd .odg .pgf .fig .dot .gv .drawio",
      "for a picture, use .svg, .png or .pdf"},
     {".mp4 .m4v .mov .avi .mkv .webm .mpg .mpeg .wmv",
      "for frames, use --frames with .png or .pdf"},
     {".wav .mp3 .flac .ogg .m4a .aac .aiff", "for the samples, use .csv"},
     {".py .m .c .h .cpp .hpp .java .js .ts .r .jl .rs .go",
      "for values that a program can read, use .json or .csv"},
     {".zip .gz .tgz .tar .bz2 .xz .zst .7z .rar", "write one file, and pack it afterwards"}});

const ForeignFormats* foreign_family_of(std::string_view ending) {
  for (const ForeignFormats& family : foreign_formats) {
    if (holds(split(family.endings, ' '), ending)) return &family;
  }
  return nullptr;
}

}  // namespace

std::string ending_of(std::string_view path) {
  const std::size_t last = path.find_last_of("./");
  return last == std::string_view::npos || path[last] == '/' ? "" : lowercase(path.substr(last));
}

std::optional<Format> format_named_by(std::string_view ending) {
  // A number is no format, as in run.1 or rate-0.5.
  if (!any_of(ending, is_letter) || is_one_of(ending, {".txt", ".log", ".out", ".dat", ".tmp"}))
    return Format::text;
  if (ending == ".htm") return Format::html;
  if (ending == ".tex") return Format::latex;
  if (ending == ".md") return Format::markdown;
  return find_named<Format>(ending.substr(1));
}

void require_writable(std::string_view ending) {
  if (const ForeignFormats* family = foreign_family_of(ending)) {
    refuse("fftrace does not write {} files; {}. For plain text under this name, add --format text",
           ending, family->instead);
  }
}

bool is_unknown_ending(std::string_view ending) {
  return !format_named_by(ending) && foreign_family_of(ending) == nullptr;
}

}  // namespace fftrace
