#pragma once

#include "classroom/platform/gradebook.hpp"
#include "read/files/archive.hpp"

// Zips from which a platform gives each student one file.
namespace fftrace {

constexpr std::string_view moodle_files_advice =
    "in the Moodle assignment's settings, tick “Feedback files” and “Offline grading worksheet”; "
    "then give this zip to “Upload multiple feedback files in a zip”";

/// The folder of a Moodle participant, with its last "/".
std::string moodle_folder(const std::string& name, const std::string& id);

/// The pages of those whose marks are final, if the work came from a platform that takes them.
/// It has no bytes if there are none. `pages` has one for each submission, and `roster` may be
/// null.
std::optional<Upload> feedback_zip(const ClassMarks& marks, std::vector<std::string> pages,
                                   const Roster* roster);

/// A name that is safe for a file on any system.
std::string file_stem_for(std::string_view wanted);
/// One that `taken` does not yet hold.
std::string safe_file_name(std::string_view wanted, std::map<std::string, std::size_t>& taken);

}  // namespace fftrace
