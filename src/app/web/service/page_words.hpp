#pragma once

#include <string>
#include <string_view>

// The engine's words are the command line's. These say the same in the words of the page.
namespace fftrace::web {

/// With each option named by its field: “Size” set to 8, for --size 8.
std::string naming_fields(std::string_view message);

/// The same for the engine's own HTML, which also loses the ids of mistakes and the paths of calls.
std::string in_page_words(std::string html);

}  // namespace fftrace::web
