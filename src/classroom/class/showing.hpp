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

}  // namespace fftrace
