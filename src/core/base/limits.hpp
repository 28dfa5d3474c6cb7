#pragma once

#include <cstddef>

/// Every size past which fftrace refuses. docs/limits.md lists them, and a test keeps it true.
namespace fftrace::limits {

constexpr std::size_t values = 4194304;
constexpr std::size_t traced_size = 4096;
constexpr std::size_t exact_size = 1024;
constexpr std::size_t exact_root_order = 4096;
constexpr std::size_t exact_direct_sum = 128;
constexpr std::size_t residue_work = 67108864;
constexpr std::size_t traced_direct_sum = 256;
constexpr std::size_t direct_sum_terms = 536870912;
constexpr std::size_t products = 4194304;
constexpr std::size_t traced_products = 65536;
constexpr std::size_t block_values = 262144;
constexpr std::size_t dtft_size = 1024;
constexpr std::size_t letters = 64;
constexpr std::size_t letter_products = 16;
constexpr std::size_t factors = 8;
constexpr std::size_t karatsuba = 128;
constexpr std::size_t counted_size = 1073741824;
constexpr std::size_t general_terms = 32;
constexpr std::size_t general_letters = 6;
constexpr std::size_t general_size = 64;
constexpr std::size_t formula_bytes = 4096;
constexpr std::size_t formula_terms = 500;
constexpr std::size_t formula_samples = 65536;
constexpr std::size_t formula_work = 4194304;
constexpr std::size_t printout_bytes = 8388608;
constexpr std::size_t match_work = 134217728;
constexpr std::size_t peaks = 100;
constexpr std::size_t matrix_size = 64;
constexpr std::size_t interpolation_points = 32;
constexpr std::size_t horner_terms = 1048576;
constexpr std::size_t exact_horner_terms = 8192;
constexpr std::size_t figure_size = 64;
constexpr std::size_t matrix_figure_size = 16;
constexpr std::size_t lecture_size = 16;
constexpr std::size_t frames = 1000;
constexpr std::size_t exercise_size = 64;
constexpr std::size_t questions = 60;
constexpr std::size_t rubric_lines = 20;

constexpr std::size_t nesting = 100;
constexpr std::size_t digits = 1000;
constexpr std::size_t exponent = 4194303;
constexpr std::size_t expansion_terms = 1048576;
constexpr std::size_t expression_bytes = 1048576;
constexpr std::size_t table_cells = 16777216;

constexpr std::size_t file_bytes = 268435456;
constexpr std::size_t json_values = 8388608;
constexpr std::size_t unpacked_bytes = 67108864;
constexpr std::size_t submission_bytes = 8388608;
constexpr std::size_t worksheet_bytes = 262144;
constexpr std::size_t worksheet_lines = 5000;
constexpr std::size_t worksheet_terms = 16384;
constexpr std::size_t worksheet_work = 524288;
constexpr std::size_t worksheet_values = 1000;
constexpr std::size_t html_tags = 20000;
constexpr std::size_t html_nesting = 400;
constexpr std::size_t macro_work = 4194304;
constexpr std::size_t pdf_seconds = 10;
constexpr std::size_t hand_in_seconds = 20;
constexpr std::size_t waiting_seconds = 600;
constexpr std::size_t files_per_student = 50;
constexpr std::size_t archive_entries = 100000;

constexpr std::size_t program_bytes = 262144;
constexpr std::size_t program_functions = 200;
constexpr std::size_t functions_tested = 8;
constexpr std::size_t project_files = 100;
constexpr std::size_t project_depth = 4;
constexpr std::size_t mending_seconds = 20;
constexpr std::size_t call_seconds = 2;
constexpr std::size_t run_seconds = 60;
constexpr std::size_t program_memory = 1073741824;
constexpr std::size_t program_output = 33554432;

}  // namespace fftrace::limits
