#pragma once

#include <functional>
#include <string>
#include <vector>

#include "classroom/platform/roster.hpp"

// What was handed in, and by whom, as far as file names tell.
namespace fftrace {

/// Where a file stands among those that one student sent.
struct Arrival {
  std::string own_name = {};  ///< What the student called it, where the platform adds to that.
  std::string attempt = {};   ///< Sorts by time. Empty where a platform sends only the latest.
  std::size_t order = 0;      ///< Of uploading; 0 if it is not known.
};

struct HandedFile {
  std::string name;                   ///< Its path within the download.
  std::function<std::string()> read;  ///< Throws an Error that says why it cannot.
  Arrival arrival = {};
  /// For showing it: `read` gives only the start of a picture, and has a lower limit.
  std::function<std::string()> read_whole = read;
};

struct HandIn {
  Sender sender;
  bool is_late = false;
  bool is_folder = false;  ///< Known only by the folder that its files share.
  std::string doubt = {};  ///< Why a person must say which of the files count.
  std::vector<HandedFile> files = {};
  std::size_t delivery = 0;  ///< Counts the times that late work was added to the class.
  std::vector<std::string> replaced_files = {};

  [[nodiscard]] std::vector<std::string> file_names() const {
    std::vector<std::string> names;
    names.reserve(files.size());
    for (const HandedFile& file : files) names.push_back(file.name);
    return names;
  }
};

/// The files among these files, folders and zip archives, without litter. Nothing is unpacked.
/// Each can be read more than once.
std::vector<HandedFile> files_in(const std::vector<std::string>& paths);

/// The files in a student's own zip archive.
std::vector<HandedFile> files_in_archive(const std::string& name, std::string bytes);

/// Whether a zip is an Office document, and not a collection of files.
bool is_document(const std::vector<std::string>& entries);

/// Sorts files by student, in an order that depends only on their names. A roster, which may be
/// null, settles the names that can be read in two ways.
std::vector<HandIn> group_by_student(std::vector<HandedFile> files, const Roster* roster);

/// "sheet" for "week 3/sheet.txt".
std::string stem_of(std::string_view path);

}  // namespace fftrace
