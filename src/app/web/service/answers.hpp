#pragma once

#include "core/base/json.hpp"
#include "mark/exercise/homework.hpp"
#include "show/output/output.hpp"
#include "teach/practice/box_judge.hpp"
#include "teach/practice/diagrams.hpp"

// The engine's answer to each kind of question from the page, and what the answers share.
// explorer/answers.d.ts describes them.
namespace fftrace::web {

Json catalogue_answer(const Json& question);

Json lesson_answer(const Json& question);
Json drawing_answer(const Json& question);
Json reply_answer(const Json& question);
Json talk_answer(const Json& question);

Json trace_answer(const Json& question);
Json worked_answer(const Json& question);
Json predict_answer(const Json& question);
Json check_answer(const Json& question);
Json export_answer(const Json& question);
Json zip_answer(const Json& question);

Json probe_answer(const Json& question);
Json probed_answer(const Json& question);

Json exercise_answer(const Json& question);
Json mark_answer(const Json& question);
Json worksheet_answer(const Json& question);

Json identify_answer(const Json& question);
Json questions_answer(const Json& question);
Json compose_answer(const Json& question);
Json preview_answer(const Json& question);
Json sheets_answer(const Json& question);
Json rubric_answer(const Json& question);

Json sort_answer(const Json& question);
Json class_answer(const Json& question);
Json people_answer(const Json& question);
Json desk_answer(const Json& question);
Json script_answer(const Json& question);
Json results_answer(const Json& question);

Options options_in(const Json& object);
Request request_in(const Json& question);
/// That of the text in "file", or else the built-in one that "exercise" names.
Homework homework_in(const Json& question);

/// Leaves the bytes where the worker finds them, which hands them to the page as a file.
Json as_file(const std::string& name, std::string_view bytes);
/// Messages of the command line's, for a page that has fields where that has options.
std::string without_dashes(std::string_view message);
Json notes_json(const std::vector<std::string>& notes);
Json mark_json(const BoxMark& mark);
/// Its title, its wires, and where each slot lies over them.
Json wires_json(const Diagram& diagram);
Json terms_json();
/// The files of one export, numbered if there are several.
Json export_json(const std::string& stem, const std::vector<std::string>& contents, Format format,
                 const Notes& notes);
/// One for each slide, the cover first.
Json speaker_notes_json(const Lecture& lecture);

/// Tells the page how far a long job has come.
void tell_progress(std::string_view doing, std::size_t done, std::size_t total);
/// Tells the page which hand-in is in hand, and learns from the question which it has given up.
void let_page_watch(const Json& question);

}  // namespace fftrace::web
