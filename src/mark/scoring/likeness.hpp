#pragma once

#include "mark/sheet/sheet.hpp"

// How near a wrong answer is to another vector, as a person would see it at a glance.
namespace fftrace {

/// Equal, but for rounding if `given` is one of a vector with decimals. Residues compare mod P.
bool is_about(const Value& given, const Value& known, bool has_decimals);
bool is_about(const Operand& given, const Values& known);

/// Whether the sheet gives this number as a value by itself.
bool stands_alone(const Value& number, const Sheet& sheet);

/// How many entries are those of `known` in the same place, but for a sign or a small error.
/// None if only zeros are.
std::size_t like_entries(const Operand& given, const Values& known);

/// Whether half of the entries are alike, or all are there in another order.
bool resembles(const Operand& given, const Values& known);

/// Whether one is the other times some number.
bool is_multiple(const Operand& given, const Values& known);

}  // namespace fftrace
