#include "check/program/source/hints.hpp"

#include <bit>

#include "check/program/source/meanings.hpp"
#include "core/base/limits.hpp"

namespace fftrace::program {

std::size_t size_named_in(const CodeFile& source, const Function* user) {
  std::size_t largest = 0;
  for (const auto& [name, value] : source.constants) {
    const bool is_size = value >= 4 && value <= limits::traced_size && std::has_single_bit(value);
    if (is_size && (user == nullptr || source.reaches(*user, name)))
      largest = std::max(largest, value);
  }
  return largest;
}

bool knows_its_length(const CodeFile& source, const Function& function, const Calling& calling) {
  const auto is_length = [](const Argument& one) {
    return is_one_of(one.passed, {Passed::n, Passed::log2n, Passed::last});
  };
  const auto is_container = [](const Parameter& one) {
    return one.type.is_list() && one.type.holder != Type::Holder::pointer;
  };
  const bool asks = is_one_of(source.language, {Language::c, Language::cpp})
                        ? any_of(function.parameters, is_container)
                        : source.reaches(function, "len size shape length numel columns rows end");
  return asks || contains(function.prefix, "#") || !calling.arguments.empty() ||
         any_of(meanings_of(function, calling).readings,
                [&](const ArgumentList& reading) { return any_of(reading, is_length); });
}

bool says_input_is_real(const CodeFile& source, const Function& function) {
  const std::string text = replaced(lowercase(source.text), "-", " ");
  return has_in_name(function.name, "real rfft") ||
         any_of(split("signal input value sequence sample data", ' '), [&](std::string_view noun) {
           const std::string words = fmt::format(" real {}", noun);
           return contains(text, words);
         });
}

}  // namespace fftrace::program
