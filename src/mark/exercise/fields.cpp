#include "mark/exercise/fields.hpp"

#include "core/base/text.hpp"
#include "mark/exercise/labelled_lines.hpp"

namespace fftrace {

const Field* find_field(const std::vector<Field>& fields, std::string_view label) {
  std::string key = label_key(label);
  for (const std::string_view synonym : {"ifft", "idft", "dft"}) {
    if (key.starts_with(synonym)) key.replace(0, synonym.size(), "fft");
  }
  if (key.starts_with("fftof")) key.erase(3, 2);
  if (is_one_of(key, {"answer", "finalanswer", "finalresult"})) key = "result";
  if (key == "n") key = "size";
  if (key == "omega") key = "root";
  const auto same = [&](const Field& field) {
    std::size_t matched = 0;
    for (const char c : field.label) {
      if ((is_letter(c) || is_digit(c)) && (matched == key.size() || key[matched++] != c))
        return false;
    }
    return matched == key.size();
  };
  const auto found = std::find_if(fields.begin(), fields.end(), same);
  return found == fields.end() ? nullptr : &*found;
}

}  // namespace fftrace
