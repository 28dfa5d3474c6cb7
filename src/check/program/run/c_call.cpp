#include "check/program/run/scripts.hpp"
#include "core/base/names.hpp"

namespace fftrace::program {
namespace {

using Holder = Type::Holder;

/// Whether the function may give the variable a value.
bool may_set(const Function& function, const Parameter& variable) {
  const CodeTokens& body = function.body;
  for (std::size_t k = index_of(body, variable.name); k < body.size();
       k = index_of(body, variable.name, k + 1)) {
    std::size_t next = k + 1;
    while (text_at(body, next) == "[") next = closing(body, next) + 1;
    if (text_at(body, next) == ".") {
      if (is_one_of(text_at(body, next + 1), {"resize", "assign", "push_back", "emplace_back"}))
        return true;
      next += 2;
    }
    const bool is_passed = variable.type.is_list() && next == k + 1;
    const bool is_read_in = is_one_of(text_at(body, k - 1), {"&", ">"}) &&
                            is_one_of(text_at(body, k - 2), {",", ">"}) && function.name == "main";
    const bool is_changed =
        text_at(body, next) == "=" || (is_one_of(text_at(body, next), {"+", "-", "*"}) &&
                                       is_one_of(text_at(body, next + 1), {"=", "+"}));
    if (is_passed || is_read_in || is_changed) return true;
  }
  return false;
}

bool uses_global(const Function& function, const Parameter& variable) {
  return function.mentions(variable.name) &&
         !any_of(function.parameters,
                 [&](const Parameter& own) { return own.name == variable.name; });
}

/// The statement by which the function gives it a constant, as in `PI = 4 * atan(1);`. Or "".
std::string constant_given(const CodeFile& source, const Function& function,
                           const Parameter& variable) {
  const CodeTokens& body = function.body;
  const std::size_t start = index_of(body, variable.name);
  const std::size_t end = index_of(body, ";", start);
  if (text_at(body, start + 1) != "=" || end == body.size() || variable.type.is_list()) return "";
  for (std::size_t k = start + 2; k < end; ++k) {
    if (body[k].is_name() && !is_one_of(body[k].text, {"atan", "atan2", "acos", "asin", "M_PI"}))
      return "";
  }
  return source.text.substr(body[start].offset, body[end].offset + 1 - body[start].offset) + "\n";
}

struct SetUp {
  std::string statements;
  bool gives_length = false;
};

/// Does what `main` would have done first: sets a global length, and has the tables filled.
SetUp set_up_for(const CodeFile& source, const Function& function, const Brief& brief) {
  const std::vector<const Function*> reached = source.reached_from(function);
  SetUp set_up;
  std::string calls;
  for (const Parameter& variable : source.variables) {
    const auto uses = [&](const Function* one) { return uses_global(*one, variable); };
    const auto sets = [&](const Function* one) { return uses(one) && may_set(*one, variable); };
    if (!any_of(reached, uses) || any_of(reached, sets)) continue;
    if (is_one_of(lowercase(variable.name), {"n", "len", "lim", "limit", "size"}) &&
        !variable.type.is_list() && !brief.is_product()) {
      set_up.statements += fmt::format("  {} = fftrace_n;\n", variable.name);
      set_up.gives_length = true;
      continue;
    }
    std::vector<const Function*> setters;
    for (const Function& other : source.functions) {
      if (sets(&other)) setters.push_back(&other);
    }
    if (setters.empty()) continue;
    const Function& setter = *setters[0];
    const std::string constant = constant_given(source, setter, variable);
    set_up.statements += constant;
    if (!constant.empty()) continue;
    const std::vector<Parameter>& parameters = setter.parameters;
    const bool takes_length = parameters.size() == 1 && !brief.is_product() &&
                              is_one_of(lowercase(parameters[0].name), {"n", "len", "size", "lim"});
    if (setter.name == "main" || holds(source.reached_from(setter), &function) ||
        !(parameters.empty() || takes_length)) {
      refuse_at("adapter", "{} needs {}, which only {} sets", function.signature(),
                in_quotes(variable.name), printable(setter.name));
    }
    const std::string call =
        fmt::format("  {}{}({});\n", setter.prefix, setter.name, takes_length ? "fftrace_n" : "");
    if (!contains(calls, call)) calls += call;
  }
  set_up.statements += calls;
  return set_up;
}

/// Writes one case of `fftrace_call`. Argument k is called fftrace_k, and its element
/// fftrace_typek.
class CaseWriter {
 public:
  CaseWriter(const Function& function, const Way& way, const Brief& brief)
      : function_(function), way_(way), brief_(brief) {}

  std::string write() {
    std::vector<std::string> arguments;
    for (std::size_t k = 0; k < way_.arguments.size(); ++k) {
      if (way_.arguments[k].passed == Passed::nothing) break;
      arguments.push_back(is_list(way_.arguments[k].passed) ? list_argument(k)
                                                            : number_argument(k));
    }
    const std::string call =
        fmt::format("{}{}({})", replaced(function_.prefix, "#", "fftrace_n"),
                    way_.forward.empty() ? function_.name : way_.forward, joined(arguments, ", "));
    const Type& result = function_.result;
    add("fftrace_start();");
    if (result.is_list()) {
      declare_element(result, "result");
      add(result.holder == Holder::pointer ? "const void* fftrace_result = {};"
                                           : "auto fftrace_result = {};",
          call);
    } else {
      add("{};", call);
    }
    add("fftrace_stop();");
    if (result.is_list()) {
      take(result, way_.passes(Passed::pairs) ? Passed::pairs : Passed::out, "result");
      return text_;
    }
    for (const Passed passed : written_in(way_)) {
      std::size_t k = 0;
      while (way_.arguments[k].passed != passed) ++k;
      take(function_.parameters[k].type, passed, std::to_string(k));
    }
    return text_;
  }

 private:
  template <class... Fillings>
  void add(std::string_view pattern, const Fillings&... fillings) {
    text_ += "    " + fmt::format(fmt::runtime(pattern), fillings...) + "\n";
  }

  static bool is_in_pairs(const Type& type, Passed passed) {
    const bool is_table = is_list_of_roots(passed) && type.element == Type::Element::real;
    return (passed == Passed::pairs || passed == Passed::out_pairs || is_table) &&
           !type.is_complex();
  }

  /// As drivers/probe.h names it.
  static std::string_view element_name(Type::Element element) {
    switch (element) {
      case Type::Element::truth:
      case Type::Element::integer: return "integer";
      case Type::Element::real: return "real";
      case Type::Element::complex: return "complex";
      case Type::Element::swapped: break;
    }
    return "swapped";
  }

  /// The last two arguments of `fftrace_array` and `fftrace_take`.
  static std::string layout(const Type& type, Passed passed, const std::string& name) {
    if (is_in_pairs(type, passed))
      return fmt::format("fftrace_complex, 2 * sizeof(fftrace_type{})", name);
    return fmt::format("fftrace_{}, sizeof(fftrace_type{})", element_name(type.element), name);
  }

  void declare_element(const Type& type, const std::string& name) {
    add("typedef {}fftrace_type{}{};", type.element_text, name, type.is_pair ? "[2]" : "");
  }

  void declare_array(std::size_t k, std::string_view list) {
    const Type& type = function_.parameters[k].type;
    if (!type.is_list() && type.holder != Holder::scalar)
      refuse_at("adapter", "the type of {} in {} is not one that can be filled in",
                in_quotes(function_.parameters[k].name), function_.signature());
    declare_element(type, std::to_string(k));
    add("fftrace_type{0}* fftrace_array{0} = (fftrace_type{0}*)fftrace_array(fftrace_{1}, {2});", k,
        list, layout(type, way_.arguments[k].passed, std::to_string(k)));
  }

  [[nodiscard]] std::string result_length() const {
    return brief_.is_product() ? "fftrace_n + fftrace_nb - 1" : "fftrace_n";
  }

  std::string list_argument(std::size_t k) {
    using enum Passed;
    const Type& type = function_.parameters[k].type;
    const Passed passed = way_.arguments[k].passed;
    const std::string_view contents = name_of(passed == pairs ? x : passed);
    declare_array(k, is_empty_list(passed) ? "zeros" : contents);
    if (type.holder == Holder::pointer) {
      add("fftrace_type{0}* fftrace_{0} = fftrace_array{0};", k);
      return fmt::format("fftrace_{}{}", k, way_.form == Form::from_one ? " - 1" : "");
    }
    std::string length = "fftrace_n";
    if (passed == b) length = "fftrace_nb";
    if (is_list_of_roots(passed)) length = "fftrace_order";
    if (passed == out) length = way_.form == Form::other ? "0" : result_length();
    if (is_in_pairs(type, passed)) length = "2 * fftrace_n";
    add(type.holder == Holder::vector
            ? "std::vector<fftrace_type{0}> fftrace_{0}(fftrace_array{0}, fftrace_array{0} + {1});"
            : "std::valarray<fftrace_type{0}> fftrace_{0}(fftrace_array{0}, {1});",
        k, length);
    return fmt::format("{}fftrace_{}", type.is_by_address ? "&" : "", k);
  }

  std::string number_argument(std::size_t k) {
    const Type& type = function_.parameters[k].type;
    const auto& [passed, literal] = way_.arguments[k];
    switch (passed) {
      case Passed::literal: return literal;
      case Passed::flag: return std::to_string(way_.flag);
      case Passed::last: return "fftrace_n - 1";
      case Passed::last_b: return "fftrace_nb - 1";
      case Passed::mod: return fmt::format("{}LL", brief_.root.modulus);
      case Passed::generator: return std::to_string(generator_of(brief_));
      case Passed::w:
      case Passed::inverse_w:
        declare_array(k, passed == Passed::w ? "roots" : "inverse_roots");
        return fmt::format("fftrace_array{}[1]", k);
      case Passed::out_length:
        add("{}fftrace_length = 0;", type.element_text);
        return type.is_reference ? "fftrace_length" : "&fftrace_length";
      default: return fmt::format("fftrace_{}", name_of(passed));
    }
  }

  void take(const Type& type, Passed passed, const std::string& name) {
    const std::string_view part = passed == Passed::im || passed == Passed::out_im ? "im" : "re";
    std::string list = "fftrace_" + name;
    std::string length = way_.passes(Passed::out_length) ? "fftrace_length" : result_length();
    if (type.holder != Holder::pointer) {
      if (type.is_by_address && name == "result") list = "(*fftrace_result)";
      length = fmt::format("{}.size(){}", list, is_in_pairs(type, passed) ? " / 2" : "");
      list = fmt::format("{0}.size() ? &{0}[0] : 0", list);
    }
    add("fftrace_take(fftrace_{}, {}, {}, {});", part, list, length, layout(type, passed, name));
  }

  const Function& function_;
  const Way& way_;
  const Brief& brief_;
  std::string text_;
};

/// Without `main`, which may need files and libraries that the function does not; and with
/// `only_needed`, without all else that neither it nor `set_up` calls. The lines keep their
/// numbers.
std::string text_for(const CodeFile& source, const Function& called, const std::string& set_up,
                     bool only_needed) {
  std::vector<const Function*> needed;
  for (const Function& function : source.functions) {
    // An operator may call a method, and operators are not among the functions.
    const bool is_needed = &function == &called || contains(set_up, function.name + "(") ||
                           !only_needed || function.prefix.ends_with('.');
    if (!is_needed || function.name == "main") continue;
    for (const Function* reached : source.reached_from(function)) needed.push_back(reached);
  }
  std::string text = source.text;
  for (const Function& function : source.functions) {
    if (function.name != "main" && holds(needed, &function)) continue;
    bool is_directive = false;
    for (std::size_t k = function.begin; k < function.end; ++k) {
      const bool opens_line = k == 0 || text[k - 1] == '\n';
      if (opens_line) is_directive = trimmed(std::string_view(text).substr(k, 40)).starts_with('#');
      if (text[k] != '\n' && !is_directive) text[k] = ' ';
    }
  }
  return text;
}

}  // namespace

std::string c_call(const CodeFile& source, const Function& function, const std::vector<Way>& ways,
                   const Brief& brief, bool only_needed) {
  const SetUp set_up = set_up_for(source, function, brief);
  const bool has_container = any_of(function.parameters, [](const Parameter& one) {
    return one.type.is_list() && one.type.holder != Holder::pointer;
  });
  const bool has_length = any_of(ways, [](const Way& way) {
    return way.passes(Passed::n) || way.passes(Passed::log2n) || way.passes(Passed::last);
  });
  if (!has_container && !has_length && !set_up.gives_length && !contains(function.prefix, "#") &&
      brief.size == 0)
    refuse("{} takes no length; name the one that it is written for, as in --size 8",
           function.signature());
  if (function.result.holder == Holder::other && !ways[0].passes(Passed::out))
    refuse_at("adapter", "{} returns a type that cannot be read", function.signature());

  std::string text = fmt::format(
      "#include \"probe.h\"\n#line 1 \"{}\"\n{}\n#line 1 \"the call\"\n#undef int\n#undef double\n"
      "void fftrace_call(fftrace_whole fftrace_way) {{\n",
      student_file,
      text_for(source, function, set_up.statements + ways.back().forward + "(", only_needed));
  std::string scope;
  for (const std::string& name : function.namespaces) {
    scope += "::" + name;
    text += fmt::format("  using namespace {};\n", scope);
  }
  text += set_up.statements;
  for (std::size_t k = 0; k < ways.size(); ++k) {
    text += fmt::format("  if (fftrace_way == {}) {{\n{}  }}\n", k,
                        CaseWriter(function, ways[k], brief).write());
  }
  return text + "}\n";
}

}  // namespace fftrace::program
