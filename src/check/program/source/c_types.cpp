#include "check/program/source/c_types.hpp"

namespace fftrace::program {
namespace {

bool has_one_of(const CodeTokens& tokens, std::initializer_list<std::string_view> words) {
  return any_of(tokens, [&](const CodeToken& token) { return is_one_of(token.text, words); });
}

bool is_integer_word(const CodeToken& token) {
  const std::string& word = token.text;
  return is_one_of(word, {"int", "long", "short", "unsigned", "char", "size_t", "ptrdiff_t",
                          "ssize_t", "uint"}) ||
         (contains(word, "int") && word.ends_with("_t"));
}

/// Takes out every such token, and says how many there were.
std::size_t take_out(CodeTokens& tokens, std::initializer_list<std::string_view> words) {
  return std::erase_if(tokens,
                       [&](const CodeToken& token) { return is_one_of(token.text, words); });
}

/// What stands between the brackets of each [ ], which are taken out.
std::vector<CodeTokens> take_bounds(CodeTokens& tokens) {
  std::vector<CodeTokens> bounds;
  const std::size_t first = index_of(tokens, "[");
  for (std::size_t k = first; text_at(tokens, k) == "["; k = closing(tokens, k) + 1)
    bounds.push_back(between(tokens, k + 1, closing(tokens, k)));
  tokens.resize(first);
  return bounds;
}

}  // namespace

void TypeNames::add_struct(const std::string& name, const CodeTokens& body,
                           const TypeNames& within) {
  std::vector<Parameter> fields;
  CodeTokens statement;
  for (std::size_t k = 0; k < body.size(); ++k) {
    if (!is_one_of(body[k].text, {";", "{", ":"})) {
      statement.push_back(body[k]);
      continue;
    }
    const bool is_field = !has_one_of(statement, {"(", "static", "typedef", "using", "operator"});
    if (body[k].text != ":" && is_field && statement.size() > 1) {
      const std::vector<CodeTokens> parts = cut_at_commas(statement, true);
      for (const CodeTokens& part : parts) {
        fields.push_back(within.parameter_of(parts[0]));
        if (&part != parts.data()) fields.back().name = part[0].text;
      }
    }
    if (body[k].text == "{") k = closing(body, k);
    statement.clear();
  }
  const auto is_real = [](const Parameter& field) {
    return field.type.holder == Type::Holder::scalar && field.type.element == Type::Element::real;
  };
  structs_[name] = std::nullopt;
  if (fields.size() != 2 || !all_of(fields, is_real)) return;
  const bool is_swapped =
      lowercase(fields[0].name).starts_with('i') && lowercase(fields[1].name).starts_with('r');
  structs_[name] = is_swapped ? Type::Element::swapped : Type::Element::complex;
}

/// `open` holds the names that are being expanded, which then stand for themselves.
void TypeNames::expand(const CodeTokens& tokens, std::vector<std::string>& open,
                       CodeTokens& expanded) const {
  constexpr std::size_t most_tokens = 200;
  constexpr std::size_t deepest = 8;
  for (const CodeToken& token : tokens) {
    if (expanded.size() > most_tokens) return;
    const auto alias = aliases_.find(token.text);
    if (alias == aliases_.end() || holds(open, token.text) || open.size() > deepest) {
      expanded.push_back(token);
      continue;
    }
    open.push_back(token.text);
    expand(alias->second, open, expanded);
    open.pop_back();
  }
}

std::optional<Type::Element> TypeNames::element_of(const CodeTokens& tokens) const {
  for (const CodeToken& token : tokens) {
    if (structs_.contains(token.text)) return structs_.at(token.text);
  }
  if (has_one_of(tokens, {"vector", "valarray", "array", "*", "iterator"})) return std::nullopt;
  const bool is_real = has_one_of(tokens, {"double", "float"});
  if (has_one_of(tokens, {"complex", "_Complex", "pair"}))
    return is_real || tokens.size() == 1 ? std::optional(Type::Element::complex) : std::nullopt;
  if (is_real) return Type::Element::real;
  if (has_one_of(tokens, {"bool", "_Bool"})) return Type::Element::truth;
  if (any_of(tokens, is_integer_word)) return Type::Element::integer;
  return std::nullopt;
}

Type TypeNames::type_of(const CodeTokens& tokens) const {
  using enum Type::Holder;
  CodeTokens rest;
  std::vector<std::string> open;
  expand(tokens, open, rest);
  Type type;
  type.is_const = index_of(rest, "const") < index_of(rest, "*");
  type.is_reference = take_out(rest, {"&"}) > 0;
  take_out(rest, {"const", "static", "inline", "extern", "constexpr", "register", "restrict",
                  "__restrict", "__restrict__", "volatile", "typename"});
  std::size_t stars = take_out(rest, {"*"});
  for (const CodeTokens& bound : take_bounds(rest)) {
    const bool is_pair = bound.size() == 1 && bound[0].text == "2" && !type.is_pair;
    type.is_pair = type.is_pair || is_pair;
    stars += is_pair ? 0 : 1;
  }

  const std::size_t angle = index_of(rest, "<");
  const std::string_view container = angle < rest.size() ? text_at(rest, angle - 1) : "";
  type.holder = stars > 0 ? pointer : scalar;
  if (is_one_of(container, {"vector", "valarray"})) {
    type.holder = container == "vector" ? vector : valarray;
    type.is_by_address = stars > 0;
    rest = between(rest, angle + 1, rest.size() - 1);
  }
  for (const CodeToken& token : rest) type.element_text += token.text + " ";
  const std::optional<Type::Element> element = element_of(rest);
  type.element = type.is_pair ? Type::Element::complex : element.value_or(type.element);
  if (!element || stars > 1) type.holder = other;
  if (stars == 0 && has_one_of(rest, {"void"})) type.holder = nothing;
  return type;
}

Parameter TypeNames::parameter_of(const CodeTokens& declaration) const {
  const std::size_t equals = index_of(declaration, "=");
  CodeTokens rest = between(declaration, 0, equals);
  take_out(rest, {"(", ")"});
  const std::size_t name = index_of(rest, "[") - 1;
  Parameter parameter{"", equals < declaration.size()};
  if (name > 0 && name < rest.size() && rest[name].is_name()) {
    parameter.name = rest[name].text;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(name));
  }
  parameter.type = type_of(rest);
  return parameter;
}

}  // namespace fftrace::program
