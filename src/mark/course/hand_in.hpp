#pragma once

#include <functional>
#include <string>
#include <vector>

#include "mark/report/submission.hpp"

// What was handed in, and by whom, as far as file names tell.
namespace fftrace {

struct HandedFile {
  std::string name;                   ///< Its path within the download.
  std::function<std::string()> read;  ///< Throws an Error that says why it cannot.
};

struct HandIn {
  Platform platform = Platform::none;
  std::string name;
  std::string id;  ///< Moodle's participant number or Canvas's user id.
  bool is_late = false;
  bool is_folder = false;  ///< Known only by the folder that its files share.
  std::vector<HandedFile> files;
};

/// The files among these files, folders and zip archives, without litter. Nothing is unpacked.
std::vector<HandedFile> files_in(const std::vector<std::string>& paths);

/// The files in a student's own zip archive.
std::vector<HandedFile> files_in_archive(const std::string& name, std::string bytes);

/// Whether a zip is an Office document, and not a collection of files.
bool is_document(const std::vector<std::string>& entries);

/// Sorts files by student, in an order that depends only on their names.
std::vector<HandIn> group_by_student(std::vector<HandedFile> files);

/// "sheet" for "week 3/sheet.txt".
std::string stem_of(std::string_view path);

}  // namespace fftrace
