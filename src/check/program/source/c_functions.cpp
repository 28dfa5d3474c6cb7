#include "check/program/source/c_types.hpp"
#include "core/base/limits.hpp"

namespace fftrace::program {
namespace {

/// Where a declaration stands.
struct CScope {
  std::vector<std::string> namespaces = {};
  std::string owner = {};
  std::size_t depth = 0;
};

/// Walks the declarations of a file and of its own headers.
class CReader {
 public:
  CReader(CodeFile& source, const NeighbourReader& read) : source_(source), read_(read) {}

  void read_file(const std::string& text, bool is_header) {
    CodeTokens code;
    const CodeTokens tokens = tokens_of(text, source_.language);
    for (std::size_t k = 0; k < tokens.size(); ++k) {
      if (tokens[k].text != "#" || !tokens[k].starts_line) {
        code.push_back(tokens[k]);
        continue;
      }
      const std::size_t first = k + 1;
      while (k + 1 < tokens.size() && !tokens[k + 1].starts_line) ++k;
      read_directive(between(tokens, first, k + 1), text);
    }
    const std::size_t known = source_.functions.size();
    read_declarations(code, {});
    if (is_header) source_.functions.resize(known);
    for (const Function& constructor : constructors_)
      give_length_to(constructor.name, constructor.parameters, source_);
  }

 private:
  void read_directive(const CodeTokens& line, const std::string& text) {
    if (line.size() > 2 && line[0].text == "define" && line[2].text != "(")
      types_.add_alias(line[1].text, between(line, 2, line.size()));
    if (line.size() == 3 && line[0].text == "define" && whole_number(line[2].text))
      source_.constants[line[1].text] = *whole_number(line[2].text);
    if (line.size() < 2 || line[0].text != "include" || line[1].text != "\"" || !read_) return;
    const std::size_t start = line[1].offset + 1;
    const std::string name = text.substr(start, text.find('"', start) - start);
    if (holds(source_.headers, name) || source_.headers.size() >= limits::files_per_student) return;
    if (const std::optional<std::string> header = read_(name)) {
      source_.headers.push_back(name);
      read_file(*header, true);
    }
  }

  void read_declarations(const CodeTokens& tokens, const CScope& scope) {
    if (scope.depth > limits::nesting) return;
    CodeTokens head;
    for (std::size_t k = 0; k < tokens.size(); ++k) {
      const std::string& text = tokens[k].text;
      if (text == ";") {
        read_statement(std::exchange(head, {}), scope);
      } else if (text == ":" && is_one_of(text_at(head, 0), {"public", "private", "protected"})) {
        head.clear();
      } else if (text == "{") {
        const std::size_t close = closing(tokens, k);
        const std::size_t end =
            close < tokens.size() ? tokens[close].offset + 1 : source_.text.size();
        read_block(head, between(tokens, k + 1, close), end, scope);
        k = close;
      } else {
        head.push_back(tokens[k]);
      }
    }
  }

  /// `head` keeps what a statement that goes on after the block still needs.
  void read_block(CodeTokens& head, const CodeTokens& body, std::size_t end, CScope scope) {
    ++scope.depth;
    const TypeNames types = with_template(head);
    const auto is_keyword = [](const CodeToken& token) {
      return is_one_of(token.text, {"struct", "class", "enum", "union"});
    };
    const auto keyword = std::find_if(head.begin(), head.end(), is_keyword);
    if (index_of(head, "=") < index_of(head, "(")) return;
    if (index_of(head, "(") < head.size()) {
      add_function(head, body, end, scope, types);
    } else if (keyword != head.end()) {
      scope.owner = keyword + 1 != head.end() ? (keyword + 1)->text : "unnamed";
      read_declarations(body, scope);
      types_.add_struct(scope.owner, body, types);
      last_struct_ = body;
      if (text_at(head, 0) == "typedef") return;
    } else {
      if (text_at(head, 0) == "namespace" && head.size() > 1)
        scope.namespaces.push_back(head[1].text);
      read_declarations(body, scope);
    }
    head.clear();
  }

  /// Takes `template <class T>` off the head. T is a complex double, or a double if it is the part
  /// of something.
  TypeNames with_template(CodeTokens& head) const {
    TypeNames types = types_;
    if (text_at(head, 0) != "template") return types;
    const std::size_t close = index_of(head, ">");
    for (const CodeTokens& part : cut_at_commas(between(head, 2, close))) {
      const std::string& name = part.back().text;
      const std::size_t use = index_of(head, name, close);
      const bool is_part =
          use == head.size() || (text_at(head, use - 1) == "<" &&
                                 !is_one_of(text_at(head, use - 2), {"vector", "valarray"}));
      types.add_alias(name, tokens_of(is_part ? "double" : "std::complex<double>", Language::cpp));
    }
    head = between(head, close + 1, head.size());
    return types;
  }

  void add_function(const CodeTokens& head, const CodeTokens& body, std::size_t end,
                    const CScope& scope, const TypeNames& types) {
    const std::size_t open = index_of(head, "(");
    if (open == 0 || !head[open - 1].is_name() || index_of(head, "operator") < open) return;
    Function function{head[open - 1].text};
    const bool is_qualified = open >= 3 && head[open - 2].text == "::";
    const std::string owner = is_qualified ? head[open - 3].text : scope.owner;
    for (const std::string& name : scope.namespaces) function.prefix += name + "::";
    const bool is_static = index_of(head, "static") < open || statics_.contains(function.name);
    if (!owner.empty()) function.prefix += owner + (is_static ? "::" : "().");
    function.result = types.type_of(between(head, 0, open - (is_qualified ? 3 : 1)));
    for (const CodeTokens& part :
         cut_at_commas(between(head, open + 1, closing(head, open)), true)) {
      if (part.size() > 1 || part[0].text != "void")
        function.parameters.push_back(types.parameter_of(part));
    }
    if (function.name == owner) {
      constructors_.push_back(std::move(function));
      return;
    }
    function.namespaces = scope.namespaces;
    function.body = body;
    function.begin = head[0].offset;
    function.end = end;
    source_.functions.push_back(std::move(function));
  }

  void read_statement(const CodeTokens& statement, const CScope& scope) {
    if (statement.size() < 2) return;
    const std::size_t open = index_of(statement, "(");
    if (statement[0].text == "typedef") {
      read_typedef(statement);
    } else if (statement[0].text == "using") {
      if (text_at(statement, 2) == "=")
        types_.add_alias(statement[1].text, between(statement, 3, statement.size()));
    } else if (open < statement.size()) {
      if (statement[0].text == "static") statics_.emplace(text_at(statement, open - 1));
    } else if (scope.owner.empty()) {
      add_variables(cut_at_commas(statement, true));
    }
  }

  void read_typedef(const CodeTokens& statement) {
    const std::vector<CodeTokens> parts =
        cut_at_commas(between(statement, 1, statement.size()), true);
    if (parts.empty()) return;
    CodeTokens meaning = parts[0];
    const std::size_t place = index_of(meaning, "[") - 1;
    if (place >= meaning.size()) return;
    const std::string name = meaning[place].text;
    meaning.erase(meaning.begin() + static_cast<std::ptrdiff_t>(place));
    if (meaning.size() == 1 && meaning[0].text == "struct") {
      types_.add_struct(name, last_struct_, types_);
    } else if (text_at(meaning, 1) != name) {
      types_.add_alias(name, std::move(meaning));
    }
  }

  void add_variables(const std::vector<CodeTokens>& parts) {
    for (const CodeTokens& part : parts) {
      Parameter variable = types_.parameter_of(parts[0]);
      if (&part != parts.data()) variable.name = text_at(part, part[0].text == "*" ? 1 : 0);
      if (index_of(part, "[") < part.size()) variable.type.holder = Type::Holder::pointer;
      if (index_of(part, "=") == part.size() && !variable.name.empty())
        source_.variables.push_back(std::move(variable));
    }
  }

  CodeFile& source_;
  const NeighbourReader& read_;
  TypeNames types_;
  std::vector<Function> constructors_;
  CodeTokens last_struct_;         // its body, for a typedef that names it
  std::set<std::string> statics_;  // members that are declared so, and defined further down
};

}  // namespace

void find_c_functions(CodeFile& source, const NeighbourReader& read) {
  CReader(source, read).read_file(source.text, false);
}

}  // namespace fftrace::program
