#include "mark/sheet/mood.hpp"

namespace fftrace {
namespace {

class SpokenWords {
 public:
  explicit SpokenWords(Tokens tokens) {
    for (const Token& token : tokens) {
      if (token.is_word() || token.is({"0", "0."})) words_.push_back(lowercase(token.text));
    }
  }

  [[nodiscard]] std::size_t size() const { return words_.size(); }
  [[nodiscard]] bool has(std::initializer_list<std::string_view> any) const {
    return any_of(words_, [&](const std::string& word) { return is_one_of(word, any); });
  }
  [[nodiscard]] bool begins_with(std::initializer_list<std::string_view> any) const {
    const auto first = std::find_if(words_.begin(), words_.end(), [](const std::string& word) {
      return !is_one_of(word, {"hmm", "oh", "ah", "ok", "but", "and", "no"});
    });
    return first != words_.end() && is_one_of(*first, any);
  }

 private:
  std::vector<std::string> words_;
};

}  // namespace

Mood mood_of(Tokens words) {
  const SpokenWords said(words);
  // One word is not enough: "wrong" and "correct" are found in all of these.
  const bool interrupts =
      said.begins_with({"wait", "oops", "whoops", "sorry", "actually", "correction", "corrected",
                        "fixed", "edit", "redo", "redoing", "scratch", "ignore"});
  if (said.has({"would", "wouldn", "suppose", "supposing"}) && !interrupts)
    return Mood::supposition;
  if (said.has({"sure", "unsure", "maybe", "perhaps", "either", "might", "or", "possibly"}))
    return Mood::doubt;
  const bool owns_up = said.has({"mistake", "wrong", "error", "slip", "typo", "forgot"}) &&
                       said.has({"i", "my", "above", "that", "previous"}) &&
                       !said.has({"if", "not"});
  if (interrupts || owns_up || said.has({"oops", "whoops", "meant"}) ||
      (said.has({"should"}) && said.has({"be", "been", "read"})))
    return Mood::correction;
  return said.size() > 2 ? Mood::unknown : Mood::none;
}

bool says_rest_is_zero(Tokens words) {
  const SpokenWords said(words);
  return said.has({"rest", "other", "others", "remaining", "elsewhere", "otherwise", "else"}) &&
         said.has({"zero", "zeros", "0", "0.", "vanish"}) && !said.has({"not", "non"});
}

}  // namespace fftrace
