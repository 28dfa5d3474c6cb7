#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

namespace fftrace {

using Json = nlohmann::ordered_json;

/// Parses JSON of bounded depth and size. Errors name their place; a repeated key is one.
Json parse_json(std::string_view text);

/// The same, but a number with a fraction, or too long for 64 bits, stays the text it was typed as.
Json parse_json_keeping_digits(std::string_view text);

/// JSON on one line, or indented. Bytes that are not UTF-8 become U+FFFD.
std::string json_text(const Json& json, int indent = -1);

}  // namespace fftrace
