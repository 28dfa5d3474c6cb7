#include "core/base/json.hpp"

#include <vector>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// Receives the parser's events and builds the document, checking the limits as it grows.
class JsonBuilder {
 public:
  JsonBuilder(std::string_view text, bool keep_digits) : text_(text), keep_digits_(keep_digits) {}

  Json build() {
    Json document;
    slot_ = &document;
    Json::sax_parse(text_, this);
    return document;
  }

  bool null() { return add(nullptr); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(std::int64_t value) { return add(value); }
  bool number_unsigned(std::uint64_t value) { return add(value); }
  bool number_float(double value, const std::string& digits) {
    return keep_digits_ ? add(digits) : add(value);
  }
  bool string(std::string& value) { return add(std::move(value)); }
  bool binary(Json::binary_t& /*bytes*/) { return add(nullptr); }
  bool start_object(std::size_t /*size*/) { return open(Json::object()); }
  bool start_array(std::size_t /*size*/) { return open(Json::array()); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(std::string& name) {
    constexpr std::size_t most_keys = 1000;  // an ordered object finds a key by looking at each
    Json& object = *open_.back();
    if (object.size() == most_keys) refuse("a JSON object passes the limit of {} keys", most_keys);
    if (object.contains(name)) refuse("the JSON key {} is given twice", in_quotes(name));
    slot_ = &object[name];
    return true;
  }

  [[noreturn]] bool parse_error(std::size_t position, const std::string& /*token*/,
                                const Json::exception& error) {
    std::string_view cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause.remove_prefix(dash == std::string_view::npos ? cause.find("] ") + 2 : dash + 3);
    cause = cause.substr(0, cause.find("; last read"));
    throw Error("this is not valid JSON: " + printable(shortened(cause, 120)),
                place_in(text_, position == 0 ? 0 : position - 1));
  }

 private:
  bool add(Json value) {
    if (++count_ > limits::json_values) {
      refuse("the JSON passes the limit of {} values", limits::json_values);
    }
    if (!open_.empty() && open_.back()->is_array()) slot_ = &open_.back()->emplace_back();
    *slot_ = std::move(value);
    return true;
  }

  bool open(Json container) {
    if (open_.size() == limits::nesting) {
      refuse("the JSON is nested deeper than the limit of {}", limits::nesting);
    }
    add(std::move(container));
    open_.push_back(slot_);
    return true;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  std::string_view text_;
  bool keep_digits_;
  std::vector<Json*> open_;
  Json* slot_ = nullptr;
  std::size_t count_ = 0;
};

}  // namespace

Json parse_json(std::string_view text) { return JsonBuilder(text, false).build(); }

Json parse_json_keeping_digits(std::string_view text) { return JsonBuilder(text, true).build(); }

std::string json_text(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace fftrace
