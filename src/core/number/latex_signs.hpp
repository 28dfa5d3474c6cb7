#pragma once

#include <array>
#include <string_view>

#include "core/number/phrase.hpp"

namespace fftrace {

/// A sign that a formula may hold beyond ASCII, for reading LaTeX and for writing it.
struct LatexSign {
  char32_t character;
  std::string_view
      command;  ///< Without its backslash. Of several for one sign, the first is written.
  Symbol::Kind kind;
  std::string_view in_ascii;
};

constexpr auto latex_signs = [] {
  using enum Symbol::Kind;
  return std::to_array<LatexSign>({
      // clang-format off
      {U'α', "alpha", variable, "alpha"},   {U'β', "beta", variable, "beta"},
      {U'γ', "gamma", variable, "gamma"},   {U'δ', "delta", variable, "delta"},
      {U'ε', "varepsilon", variable, "eps"}, {U'ε', "epsilon", variable, "eps"},
      {U'ζ', "zeta", variable, "zeta"},     {U'η', "eta", variable, "eta"},
      {U'θ', "theta", variable, "theta"},   {U'κ', "kappa", variable, "kappa"},
      {U'λ', "lambda", variable, "lambda"}, {U'μ', "mu", variable, "mu"},
      {U'ν', "nu", variable, "nu"},         {U'ξ', "xi", variable, "xi"},
      {U'π', "pi", variable, "pi"},         {U'ρ', "rho", variable, "rho"},
      {U'σ', "sigma", variable, "sigma"},   {U'τ', "tau", variable, "tau"},
      {U'φ', "varphi", variable, "phi"},    {U'φ', "phi", variable, "phi"},
      {U'χ', "chi", variable, "chi"},       {U'ψ', "psi", variable, "psi"},
      {U'ω', "omega", variable, "w"},       {U'ℓ', "ell", mark, "l"},
      {U'Γ', "Gamma", mark, "Gamma"},       {U'Δ', "Delta", mark, "Delta"},
      {U'Θ', "Theta", mark, "Theta"},       {U'Λ', "Lambda", mark, "Lambda"},
      {U'Π', "Pi", mark, "Pi"},             {U'Σ', "Sigma", mark, "sum "},
      {U'Φ', "Phi", mark, "Phi"},           {U'Ψ', "Psi", mark, "Psi"},
      {U'Ω', "Omega", mark, "Omega"},
      {U'ℂ', "mathbb{C}", mark, "C"},       {U'ℕ', "mathbb{N}", mark, "N"},
      {U'ℚ', "mathbb{Q}", mark, "Q"},       {U'ℝ', "mathbb{R}", mark, "R"},
      {U'ℤ', "mathbb{Z}", mark, "Z"},
      {U'∑', "sum", name, "sum"},           {U'∏', "prod", name, "prod"},
      {U'∫', "int", name, "integral"},      {U'∞', "infty", mark, "infinity"},
      {U'∀', "forall", mark, "for all "},   {U'∃', "exists", mark, "exists "},
      {U'·', "cdot", mark, "*"},            {U'∠', "angle", mark, "angle"},
      {U'…', "dots", mark, "..."},          {U'…', "ldots", mark, "..."},
      {U'…', "cdots", mark, "..."},
      {U'⌈', "lceil", mark, "ceil("},       {U'⌉', "rceil", mark, ")"},
      {U'⌊', "lfloor", mark, "floor("},     {U'⌋', "rfloor", mark, ")"},
      {U'⟨', "langle", mark, "<"},          {U'⟩', "rangle", mark, ">"},
      {U'‖', "Vert", mark, "||"},
      {U'×', "times", operation, "x"},      {U'±', "pm", operation, "+-"},
      {U'∓', "mp", operation, "-+"},        {U'∗', "ast", operation, "*"},
      {U'⋆', "star", operation, "*"},       {U'∘', "circ", operation, "o"},
      {U'⊕', "oplus", operation, "(+)"},    {U'⊗', "otimes", operation, "(x)"},
      {U'⊙', "odot", operation, "(.)"},     {U'∪', "cup", operation, "union"},
      {U'∩', "cap", operation, "intersect"},
      {U'≤', "le", relation, "<="},         {U'≤', "leq", relation, "<="},
      {U'≥', "ge", relation, ">="},         {U'≥', "geq", relation, ">="},
      {U'≠', "ne", relation, "!="},         {U'≠', "neq", relation, "!="},
      {U'≈', "approx", relation, "~"},      {U'≡', "equiv", relation, "=="},
      {U'≪', "ll", relation, "<<"},         {U'≫', "gg", relation, ">>"},
      {U'∈', "in", relation, "in"},         {U'∉', "notin", relation, "not in"},
      {U'⊂', "subset", relation, "subset"}, {U'⊆', "subseteq", relation, "subset"},
      {U'∣', "mid", relation, "|"},
      {U'→', "to", relation, "->"},         {U'→', "rightarrow", relation, "->"},
      {U'←', "leftarrow", relation, "<-"},  {U'←', "gets", relation, "<-"},
      {U'↔', "leftrightarrow", relation, "<->"}, {U'↦', "mapsto", relation, "|->"},
      {U'⇒', "Rightarrow", relation, "=>"}, {U'⇒', "implies", relation, "=>"},
      {U'⇔', "Leftrightarrow", relation, "<=>"}, {U'⇔', "iff", relation, "<=>"},
      // clang-format on
  });
}();

/// These stand after the letter that they go over.
constexpr auto latex_accents = std::to_array<LatexSign>({
    {0x304, "bar", Symbol::Kind::variable, "-bar"},
    {0x304, "overline", Symbol::Kind::variable, "-bar"},
    {0x302, "hat", Symbol::Kind::variable, "-hat"},
    {0x303, "tilde", Symbol::Kind::variable, "-tilde"},
});

/// Null if the table lacks it.
template <class Table>
const LatexSign* find_sign(const Table& table, char32_t character) {
  for (const LatexSign& sign : table) {
    if (sign.character == character) return &sign;
  }
  return nullptr;
}

}  // namespace fftrace
