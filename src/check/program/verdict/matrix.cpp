#include "check/program/verdict/matrix.hpp"

namespace fftrace::program {

Matrix identity_matrix(const Brief& brief, std::size_t n) {
  return matrix_of(n, n,
                   [&](std::size_t k, std::size_t j) { return brief.number(k == j ? 1 : 0); });
}

Matrix fourier_matrix(const Value& root, std::size_t n, const Value& factor) {
  Vector powers = {factor};
  while (powers.size() < n) powers.push_back(powers.back() * root);
  return matrix_of(n, n, [&](std::size_t k, std::size_t j) { return powers[j * k % n]; });
}

Vector times(const Matrix& matrix, const Vector& vector) {
  Vector result(matrix.size(), vector.at(0).like(Rational(0)));
  for (std::size_t j = 0; j < vector.size(); ++j) {
    if (vector[j].is_zero()) continue;
    for (std::size_t k = 0; k < matrix.size(); ++k)
      result[k] = result[k] + matrix[k][j] * vector[j];
  }
  return result;
}

Matrix times(const Matrix& left, const Matrix& right) {
  const Matrix columns = matrix_of(right.at(0).size(), right.size(),
                                   [&](std::size_t j, std::size_t k) { return right[k][j]; });
  Matrix product;
  for (const Vector& row : left) product.push_back(times(columns, row));
  return product;
}

Vector scaled(Vector vector, const Value& factor) {
  for (Value& value : vector) value = value * factor;
  return vector;
}

Vector in_parts(const Vector& vector) {
  Vector parts;
  for (const Value& value : vector) {
    parts.emplace_back(Complex(value.to_complex().real()));
    parts.emplace_back(Complex(value.to_complex().imag()));
  }
  return parts;
}

Matrix in_parts(const Matrix& matrix) {
  return matrix_of(2 * matrix.size(), 2 * matrix.at(0).size(), [&](std::size_t k, std::size_t j) {
    const Complex image =
        matrix[k / 2][j / 2].to_complex() * (j % 2 == 0 ? Complex(1) : Complex(0, 1));
    return Complex(k % 2 == 0 ? image.real() : image.imag());
  });
}

double size_of(const Value& value) {
  if (value.modular() != nullptr) return value.is_zero() ? 0 : 1;
  return std::abs(value.to_complex());
}

double largest_in(const Vector& vector) {
  double largest = 0;
  for (const Value& value : vector) largest = std::max(largest, size_of(value));
  return largest;
}

double length_of(const Vector& vector) {
  double sum = 0;
  for (const Value& value : vector) sum += size_of(value) * size_of(value);
  return std::sqrt(sum);
}

bool is_near(const Value& a, const Value& b, double tolerance) {
  if (a.modular() != nullptr) return a == b;
  return std::abs(a.to_complex() - b.to_complex()) <= tolerance;
}

bool is_near(const Vector& a, const Vector& b, double tolerance) {
  return std::equal(
      a.begin(), a.end(), b.begin(), b.end(),
      [&](const Value& one, const Value& other) { return is_near(one, other, tolerance); });
}

}  // namespace fftrace::program
