#pragma once

#include <filesystem>
#include <string>

#include "app/cli/command.hpp"
#include "classroom/class/parallel.hpp"
#include "mark/exercise/variant.hpp"
#include "operations/request/request.hpp"
#include "show/output/output.hpp"

// What the commands share: the terminal, standard error and the output file.
namespace fftrace {

/// The width and colour that suit where the output is going.
TextStyle style_for(const Options& options);

/// A line on standard error, in ASCII if the options ask for it.
void tell(const std::string& message, const Options& options);
/// Tells the notes, and clears them.
void tell_notes(Notes& notes, const Options& options);

/// Says nothing for the first second. Then it rewrites one line on a terminal, and elsewhere adds a
/// line now and then.
Progress progress_meter();

/// Says so if the --output file got plain text only because its ending means nothing to us.
void note_unknown_ending(const Options& options);

/// Writes to the --output file, or to standard output.
void deliver(std::string_view bytes, const Options& options);
void deliver(const Explanation& explanation, const Options& options);

/// Refuses to pour a file that is no text into a terminal.
void require_place_for(Format format, const std::string& path);
/// net.svg becomes net-01.svg, net-02.svg and so on.
void write_frames(const std::vector<std::string>& frames, const std::filesystem::path& path,
                  Notes& notes);

/// The operation's request, with bare words joined into its one operand.
Request request_of(const Operation& operation, std::vector<std::string> operands,
                   const Options& options);

/// Whether an --output path is a folder: it is one, or ends in "/", or nothing gives it a format.
bool names_a_folder(const std::string& path, const Options& options);

/// The named ones among the output options.
OptionSpecs some_output_options(std::initializer_list<std::string_view> names);

}  // namespace fftrace
