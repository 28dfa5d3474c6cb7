#include "check/program/run/project.hpp"

#include "check/program/source/adapter.hpp"
#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "read/files/reading.hpp"
#include "read/text/encoding.hpp"

namespace fftrace::program {
namespace {

namespace fs = std::filesystem;

/// In the order of their names, and without what tools leave in a project.
std::vector<fs::path> code_in(const fs::path& folder, std::size_t depth) {
  std::error_code ignored;
  std::vector<fs::path> entries;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored))
    entries.push_back(entry.path());
  std::sort(entries.begin(), entries.end());
  std::vector<fs::path> files;
  for (const fs::path& entry : entries) {
    const std::string name = entry.filename();
    if (name.starts_with('.') || name.starts_with("fftrace_") ||
        is_one_of(name, {"build", "venv", "__MACOSX"}))
      continue;
    if (fs::is_regular_file(entry, ignored) && language_of(name)) files.push_back(entry);
    if (depth == 0 || !fs::is_directory(fs::symlink_status(entry, ignored))) continue;
    for (fs::path& below : code_in(entry, depth - 1)) files.push_back(std::move(below));
    if (files.size() > limits::project_files) break;
  }
  return files;
}

void add_folder(Project& project, const fs::path& folder) {
  std::error_code ignored;
  if (fs::is_directory(folder, ignored) && !holds(project.folders, folder))
    project.folders.push_back(folder);
}

NeighbourReader header_reader(const Project& project, const fs::path& beside) {
  return [&project, beside](const std::string& name) -> std::optional<std::string> {
    std::vector<fs::path> folders = project.folders;
    folders.insert(folders.begin(), beside.parent_path());
    for (const fs::path& folder : folders) {
      std::error_code ignored;
      if (fs::is_regular_file(folder / name, ignored))
        return decode_text(read_bytes(folder / name, limits::program_bytes));
    }
    return std::nullopt;
  };
}

}  // namespace

CodeFile Project::open(const fs::path& path) const {
  CodeFile source = read_source(path.filename(), read_bytes(path, limits::submission_bytes),
                                header_reader(*this, path));
  source.path = fs::absolute(path).lexically_normal();
  return source;
}

void Project::adapt(const std::string& adapter, const CodeFile& source) {
  CodeFile adapted = with_adapter(source, adapter, header_reader(*this, source.path));
  adapted.path = source.path;
  sources = {std::move(adapted)};
}

Project open_project(const std::vector<std::string>& named,
                     const std::vector<std::string>& include_folders) {
  Project project;
  std::error_code ignored;
  for (const std::string& folder : include_folders) {
    if (!fs::is_directory(folder, ignored)) refuse("{} is no folder", in_quotes(folder));
    add_folder(project, fs::absolute(folder));
  }
  std::vector<fs::path> tested;
  for (const std::string& name : named) {
    const fs::path path = fs::absolute(name, ignored).lexically_normal();
    const bool is_folder = fs::is_directory(path, ignored);
    const std::vector<fs::path> files =
        is_folder ? code_in(path, limits::project_depth) : std::vector<fs::path>{name};
    if (files.empty()) refuse("it holds no .py, .ipynb, .c, .cpp or .m file");
    tested.insert(tested.end(), files.begin(), files.end());
    add_folder(project, is_folder ? path : path.parent_path());
  }
  if (tested.size() > limits::project_files)
    refuse("it passes the limit of {} files for a project; name those that the transform needs",
           limits::project_files);
  for (const fs::path& file : tested) {
    const fs::path path = fs::absolute(file, ignored).lexically_normal();
    project.others.push_back(path);
    add_folder(project, path.parent_path());
    for (const char* usual : {"include", "inc", "../include", "../inc"})
      add_folder(project, (path.parent_path() / usual).lexically_normal());
  }
  for (const fs::path& folder : project.folders) {
    for (const fs::path& file : code_in(folder, 0)) {
      if (!holds(project.others, file) && project.others.size() < limits::project_files)
        project.others.push_back(file);
    }
  }
  for (const fs::path& file : tested) {
    try {
      project.sources.push_back(project.open(file));
    } catch (const Error& error) {
      if (tested.size() == 1) throw;
      throw within(printable(file.filename().string()), error);
    }
  }
  return project;
}

}  // namespace fftrace::program
