#include "operations/request/saved.hpp"
#include "show/output/output.hpp"
#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  const Verification opened = verify_trace(bytes);
  if (!opened.saved) return;
  const std::array formats = {"text", "json", "csv", "latex", "html", "svg"};
  Notes notes;
  render(
      *opened.saved->problem, *opened.saved,
      output_of({{"format", formats.at(bytes.size() % formats.size())}}), [](std::string_view) {},
      notes);
}
