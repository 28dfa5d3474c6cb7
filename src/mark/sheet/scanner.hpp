#pragma once

#include "mark/sheet/abbreviations.hpp"
#include "mark/sheet/clauses.hpp"
#include "mark/sheet/phrasing.hpp"
#include "mark/sheet/sheet.hpp"

namespace fftrace {

/// Goes through a sheet line by line, and gives each value the words that lead up to it.
class Scanner {
 public:
  /// Both must outlive the scanner.
  Scanner(const Names& names, const Context& context) : names_(names), context_(context) {}

  void scan(const SheetLine& line);
  void set_heading(std::string_view words);
  Sheet take();

 private:
  /// What has been read of the sentence in hand.
  struct Sentence {
    std::vector<std::string> labels = {};    ///< That wait for a value.
    std::string lead = {};                   ///< The words since the last value or sign.
    std::string prefix = {};                 ///< "Split" in "Split: even = …".
    Clause::Kind sign = Clause::Kind::stop;  ///< The last one, or `value` if a value came since.
    bool has_value = false;
    bool is_chain_open = false;  ///< Another "= …" would go on with the last value.
    bool has_arrow = false;
    bool is_label_a_step = false;  ///< "Conjugate → …" says what was done.
  };

  void scan_comment(const SheetLine& line);
  void scan_clauses(std::string_view text);
  void scan_remarks(std::string_view words);
  bool scan_formula(std::string_view line);
  void add_unscaled(const Clause& value);
  void keep(Statement statement);
  void add_words(std::string_view words, bool may_be_of_next = false);
  void note_numerals(std::string_view words);
  void add_equals();
  void add_colon();
  void add_arrow();
  void add_value(const Clause& value, bool starts_equation, bool is_alone);
  void add_statement(std::string_view text, Readings readings);
  void add_arguments(std::string_view words, bool is_last_side = false);
  void end_sentence();
  void end_without_value();

  [[nodiscard]] std::vector<Statement> statements_within(std::string_view text) const;
  [[nodiscard]] Readings read(std::string_view text) const;
  [[nodiscard]] bool is_supposed(const Statement& statement) const;
  [[nodiscard]] bool is_factor_of_symbol(std::span<const Clause> rest) const;
  [[nodiscard]] bool announces_value() const;
  [[nodiscard]] Statement::Link link_to_last() const;

  const Names& names_;
  const Context& context_;
  Sheet sheet_;
  Sentence now_;
  std::size_t line_ = 0;
  std::string heading_;
  bool is_heading_unused_ = false;
  bool is_inner_ = false;
  bool is_checking_ = false;
  std::size_t corrections_ = 0;
  Mood mood_ = Mood::none;  // of the words since the last value
  Abbreviations abbreviations_;
};

}  // namespace fftrace
