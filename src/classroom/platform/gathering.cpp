#include <filesystem>

#include "classroom/platform/hand_in.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/files/archive.hpp"
#include "read/files/pdf.hpp"
#include "read/files/reading.hpp"
#include "read/text/encoding.hpp"

namespace fftrace {
namespace {

namespace fs = std::filesystem;

bool is_litter(std::string_view path) {
  return any_of(split(path, '/'), [](std::string_view part) {
    const bool is_hidden = part.starts_with('.') && part != "." && part != "..";
    return is_hidden || part.starts_with("~$") || part.ends_with('~') ||
           is_one_of(lowercase(part), {"__macosx", "thumbs.db", "desktop.ini"});
  });
}

/// A scan may be of any size, and its first bytes say all that is needed.
std::string bytes_or_head(const std::string& head, const std::function<std::string()>& read) {
  if (!is_pdf(head)) return opaque_kind(head).empty() ? read() : head;
  try {
    return read();
  } catch (const Error&) {
    return head;
  }
}

/// `owner` keeps alive whatever the archive reads from.
std::vector<HandedFile> entries_of(const Archive& archive, const std::string& prefix,
                                   const std::shared_ptr<std::string>& owner) {
  std::vector<HandedFile> files;
  const std::vector<std::string> names = archive.names();
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (names[index].empty() || names[index].ends_with('/') || is_litter(names[index])) continue;
    const auto read = [owner, archive, index] {
      return bytes_or_head(archive.peek(index, 16),
                           [&] { return archive.read(index, limits::submission_bytes); });
    };
    const auto read_whole = [owner, archive, index] {
      return archive.read(index, limits::unpacked_bytes);
    };
    files.push_back({prefix + names[index], read, {}, read_whole});
  }
  return files;
}

/// A pipe gives its bytes only once, so they are kept.
HandedFile file_from_pipe(const fs::path& path, const std::string& name) {
  try {
    return {name, [bytes = read_bytes(path, limits::submission_bytes)] { return bytes; }};
  } catch (const Error& error) {
    return {name, [error]() -> std::string { throw Error(error); }};
  }
}

HandedFile file_on_disk(const fs::path& path, std::string name) {
  if (path == "-" || !fs::is_regular_file(path)) return file_from_pipe(path, name);
  const auto read = [path] {
    return bytes_or_head(read_head(path, 16),
                         [&] { return read_bytes(path, limits::submission_bytes); });
  };
  return {std::move(name), read, {}, [path] { return read_bytes(path, limits::unpacked_bytes); }};
}

void add_folder(const fs::path& folder, const std::string& prefix, std::vector<HandedFile>& files) {
  for (const auto& entry :
       fs::recursive_directory_iterator(folder, fs::directory_options::skip_permission_denied)) {
    const std::string relative = entry.path().lexically_relative(folder).generic_string();
    if (is_litter(relative) || (entry.is_directory() && !entry.is_symlink())) continue;
    if (entry.is_regular_file() && !entry.is_symlink()) {
      files.push_back(file_on_disk(entry.path(), prefix + relative));
    } else {
      files.push_back({prefix + relative,
                       []() -> std::string { refuse("it is a link or a device, not a file"); }});
    }
  }
}

/// A zip that cannot be opened is left to be reported as somebody's unreadable file, unless it is
/// the one download that was named.
std::optional<Archive> open_download(const std::string& path, bool is_alone) {
  if (!fs::is_regular_file(path) || !is_zip(read_head(path, 4))) return std::nullopt;
  try {
    const Archive archive = Archive::from_path(path);
    return is_document(archive.names()) ? std::nullopt : std::optional(archive);
  } catch (const Error& error) {
    if (is_alone && lowercase(path).ends_with(".zip")) throw within(printable(path), error);
    return std::nullopt;
  }
}

}  // namespace

bool is_document(const std::vector<std::string>& entries) {
  return holds(entries, "[Content_Types].xml") || holds(entries, "mimetype") ||
         holds(entries, "word/document.xml");
}

std::vector<HandedFile> files_in_archive(const std::string& name, std::string bytes) {
  const auto owner = std::make_shared<std::string>(std::move(bytes));
  return entries_of(Archive::from_bytes(*owner), name + "/", owner);
}

std::vector<HandedFile> files_in(const std::vector<std::string>& paths) {
  std::vector<HandedFile> files;
  const bool is_alone = paths.size() == 1;
  for (const std::string& path : paths) {
    if (path != "-" && !fs::exists(path))
      refuse("{}: there is no such file or folder", printable(path));
    // Among several paths, or in Moodle's form, a path's own name may be the student's.
    const fs::path whole = fs::absolute(path).lexically_normal();
    const fs::path named = whole.has_filename() ? whole : whole.parent_path();
    const std::string own_name = named.filename().string();
    const std::string prefix =
        !is_alone || contains(own_name, "_assignsubmission_") ? own_name + "/" : "";
    if (fs::is_directory(path)) {
      add_folder(path, prefix, files);
    } else if (const auto archive = open_download(path, is_alone)) {
      for (HandedFile& file : entries_of(*archive, prefix, nullptr))
        files.push_back(std::move(file));
    } else {
      const auto has_same_name = [&](const std::string& other) {
        return &other != &path && other.ends_with("/" + own_name);
      };
      const std::string folder = named.parent_path().filename().string();
      const bool needs_folder =
          contains(folder, "_assignsubmission_") || any_of(paths, has_same_name);
      files.push_back(file_on_disk(path, needs_folder  ? fmt::format("{}/{}", folder, own_name)
                                         : path == "-" ? "standard input"
                                                       : own_name));
    }
  }
  return files;
}

}  // namespace fftrace
