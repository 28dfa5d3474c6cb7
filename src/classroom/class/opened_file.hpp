#pragma once

#include "classroom/platform/hand_in.hpp"
#include "mark/sheet/lines.hpp"

namespace fftrace {

/// One handed-in file, opened.
struct OpenedFile {
  std::string name;
  Status status = Status::marked;  ///< `marked` if it has text to mark.
  std::string reason = {};
  SheetLines lines = {};
  bool has_pictures = false;
  bool is_pdf = false;
  Arrival arrival = {};  ///< With a name, even where the platform adds nothing to it.
  std::optional<std::string> code = {};  ///< Its bytes, if it is named as a program is.
};

/// Opens a student's files, and any in a zip of theirs. Nothing that they hold makes it fail.
std::vector<OpenedFile> open_files(const std::vector<HandedFile>& handed_files, const Names& names);

/// Whether it says at its top that it is fftrace's answer key.
bool is_key(const OpenedFile& file);

/// An error as the reason that a file has no mark.
std::string reason_from(const std::exception& error);

}  // namespace fftrace
