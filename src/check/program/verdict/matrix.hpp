#pragma once

#include "check/program/run/brief.hpp"

namespace fftrace::program {

/// Row after row. Its numbers are all decimals or all residues.
using Matrix = std::vector<Vector>;

template <class Entry>
Matrix matrix_of(std::size_t rows, std::size_t columns, Entry entry) {
  Matrix matrix(rows);
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t column = 0; column < columns; ++column)
      matrix[row].push_back(entry(row, column));
  }
  return matrix;
}

Matrix identity_matrix(const Brief& brief, std::size_t n);
/// Entry (k, j) is `factor` · rootʲᵏ.
Matrix fourier_matrix(const Value& root, std::size_t n, const Value& factor);

Vector times(const Matrix& matrix, const Vector& vector);
Matrix times(const Matrix& left, const Matrix& right);
Vector scaled(Vector vector, const Value& factor);

/// (Re z₀, Im z₀, Re z₁, …)
Vector in_parts(const Vector& vector);
/// The matrix that does to those parts what this one does to the complex numbers.
Matrix in_parts(const Matrix& matrix);

/// Of a residue, 0 or else 1: none is nearer to zero than another.
double size_of(const Value& value);
double largest_in(const Vector& vector);
double length_of(const Vector& vector);

bool is_near(const Value& a, const Value& b, double tolerance);
/// Entry by entry, and in length.
bool is_near(const Vector& a, const Vector& b, double tolerance);

}  // namespace fftrace::program
