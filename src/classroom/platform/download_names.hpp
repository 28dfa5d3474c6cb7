#pragma once

#include "classroom/platform/hand_in.hpp"

// How each platform names a file or folder in its download. docs/platforms.md has the patterns.
namespace fftrace {

struct DownloadName {
  Sender sender;
  Arrival arrival = {};
  bool is_late = false;
  bool has_unknown_date = false;
  bool has_several_ids = false;
};

std::optional<DownloadName> moodle_name(std::string_view part);
std::optional<DownloadName> canvas_name(std::string_view part, const Roster* roster);
std::optional<DownloadName> brightspace_name(std::string_view part);

/// `title` is what the names of the whole download start with. A receipt has no `own_name`.
std::optional<DownloadName> blackboard_name(std::string_view part, std::string_view title,
                                            const Roster* roster);
constexpr std::string_view blackboard_attempt = "_attempt_";

}  // namespace fftrace
