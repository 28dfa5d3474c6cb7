#pragma once

#include "classroom/platform/hand_in.hpp"

namespace fftrace {

/// A handed-in file in a form that a person can look at, and in which nothing of it can run.
struct ShownFile {
  std::string name;
  std::string bytes = {};  ///< As it came.
  std::string text = {};
  std::vector<std::string> pictures = {};  ///< The file itself, or those within a document.
  bool is_pdf = false;
  std::string note = {};  ///< What cannot be shown, and why.
};

/// With those in a student's own zip, up to the limit for one student.
std::vector<ShownFile> files_to_show(const std::vector<HandedFile>& files);

/// A safe name for a copy of a hand-in. It ends in ".txt" unless its own ending is known not to
/// run: a saved web page could read all that the browser keeps for local pages.
std::string name_to_save_as(const std::string& own_name);

}  // namespace fftrace
