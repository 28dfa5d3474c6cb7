#include "classroom/class/showing.hpp"

#include "classroom/class/opened_file.hpp"
#include "classroom/class/watch.hpp"
#include "classroom/platform/bulk_upload.hpp"
#include "read/files/archive.hpp"
#include "read/files/html.hpp"
#include "read/files/pdf.hpp"
#include "read/markup/notebook.hpp"
#include "read/markup/rtf.hpp"
#include "read/text/encoding.hpp"

namespace fftrace {
namespace {

bool is_picture_file(std::string_view bytes) { return opaque_kind(bytes) == "a picture"; }

/// Photos of working are often pasted into a document.
std::vector<std::string> pictures_within(const Archive& archive) {
  std::vector<std::string> pictures;
  std::size_t room = limits::unpacked_bytes;
  const std::vector<std::string> names = archive.names();
  for (std::size_t index = 0; index < names.size(); ++index) {
    const bool is_media =
        contains(names[index], "/media/") || names[index].starts_with("Pictures/");
    if (!is_media || !is_picture_file(archive.peek(index, 16))) continue;
    if (pictures.size() == limits::files_per_student)
      refuse("it passes the limit of {} pictures", limits::files_per_student);
    room -= pictures.emplace_back(archive.read(index, room)).size();
  }
  return pictures;
}

/// Its text is that which the marker read.
void show_document(ShownFile& shown) {
  const OpenedFile file = open_files({{shown.name, [&] { return shown.bytes; }}}, Names({})).at(0);
  for (const SheetLine& line : file.lines) shown.text += line.text + "\n";
  shown.note = file.reason;
  if (is_zip(shown.bytes)) shown.pictures = pictures_within(Archive::from_bytes(shown.bytes));
  if (file.has_pictures && shown.pictures.empty()) shown.note = "its pictures are not shown here";
}

void show_content(ShownFile& shown) {
  shown.is_pdf = is_pdf(shown.bytes);
  if (shown.is_pdf) return;
  if (is_picture_file(shown.bytes)) return shown.pictures.push_back(shown.bytes);
  if (is_zip(shown.bytes)) return show_document(shown);
  const std::string text = decode_text(shown.bytes);
  if (is_rtf(text) || is_notebook(text) || looks_like_html(text)) return show_document(shown);
  shown.text = text.substr(0, limits::worksheet_bytes);
  if (shown.text.size() < text.size()) shown.note = "only its start is shown";
}

void add_shown(const HandedFile& file, bool may_unzip, std::vector<ShownFile>& files) {
  if (files.size() > limits::files_per_student) return;
  ShownFile shown{printable(file.name)};
  try {
    if (files.size() == limits::files_per_student)
      refuse("it and any others lie past the limit of {} files", limits::files_per_student);
    shown.bytes = file.read_whole();
    if (const auto reason = why_given_up(Chore::showing, {file.name})) refuse("{}", *reason);
    if (may_unzip && is_zip(shown.bytes) &&
        !is_document(Archive::from_bytes(shown.bytes).names())) {
      const std::vector<HandedFile> within_it = files_in_archive(file.name, shown.bytes);
      if (within_it.empty()) refuse("it is an empty zip archive");
      for (const HandedFile& inner : within_it) add_shown(inner, false, files);
      return;
    }
    show_content(shown);
  } catch (const std::exception& error) {
    shown.note = reason_from(error);
  }
  files.push_back(std::move(shown));
}

}  // namespace

std::string name_to_save_as(const std::string& own_name) {
  const std::string ending = lowercase(own_name.substr(stem_of(own_name).size()));
  const bool is_inert =
      is_one_of(ending, {".txt", ".md",   ".tex",   ".csv", ".pdf",  ".docx", ".odt",
                         ".rtf", ".xlsx", ".ipynb", ".zip", ".png",  ".jpg",  ".jpeg",
                         ".gif", ".webp", ".heic",  ".tif", ".tiff", ".bmp",  ".c",
                         ".cpp", ".h",    ".hpp",   ".m",   ".py",   ".doc",  ".pages"});
  return is_inert ? file_stem_for(stem_of(own_name)) + ending : file_stem_for(own_name) + ".txt";
}

std::vector<ShownFile> files_to_show(const std::vector<HandedFile>& files) {
  std::vector<ShownFile> shown;
  for (const HandedFile& file : files)
    watched(Chore::showing, {file.name}, [&] { add_shown(file, true, shown); });
  return shown;
}

}  // namespace fftrace
