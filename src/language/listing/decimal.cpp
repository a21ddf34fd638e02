#include "language/listing/decimal.hpp"

#include <utility>
#include <vector>

#include "base/cancel.hpp"

namespace regmax::detail {
namespace {

Natural times(const Natural& left, const Natural& right) {
  poll_cancel_after(size_of(left) * size_of(right));
  return left * right;
}

// Divides by multiplying (Barrett), since Boost's division is quadratic and its product is not.
struct Divisor {
  Natural value;
  unsigned bits;
  Natural reciprocal;  // 2 to the power of twice `bits`, over `value`
};

Divisor divisor_of(Natural value) {
  const auto bits = static_cast<unsigned>(msb(value) + 1);
  Natural reciprocal = (Natural(1) << 2 * bits) / value;
  return {std::move(value), bits, std::move(reciprocal)};
}

// A step of Newton's method leaves so small an error that Boost's division can mend it.
Divisor square_of(const Divisor& root) {
  Natural value = times(root.value, root.value);
  const auto bits = static_cast<unsigned>(msb(value) + 1);
  const Natural one = Natural(1) << 2 * bits;
  Natural reciprocal = times(root.reciprocal, root.reciprocal) >> (4 * root.bits - 2 * bits);
  reciprocal += times(reciprocal, (one - times(reciprocal, value)) >> bits) >> bits;
  reciprocal += (one - times(reciprocal, value)) / value;
  return {std::move(value), bits, std::move(reciprocal)};
}

}  // namespace

// Halves the number again and again, down to pieces of a few hundred digits.
std::string to_decimal(const Natural& number) {
  constexpr std::size_t kMostPieceDigits = 400;
  if (number == 0) return "0";
  std::size_t digits = msb(number) / 3 + 1;  // at least those of a piece
  std::size_t levels = 0;
  for (; digits > kMostPieceDigits; ++levels) digits = (digits + 1) / 2;
  std::vector<Divisor> divisors{divisor_of(pow(Natural(10), static_cast<unsigned>(digits)))};
  while (divisors.size() < levels) divisors.push_back(square_of(divisors.back()));

  std::vector<Natural> pieces{number};
  while (levels-- > 0) {
    const Divisor& divisor = divisors[levels];
    std::vector<Natural> halves;
    for (const Natural& piece : pieces) {
      Natural high = times(piece >> divisor.bits, divisor.reciprocal) >> divisor.bits;
      Natural low = piece - times(high, divisor.value);
      for (; low >= divisor.value; low -= divisor.value) ++high;
      halves.insert(halves.end(), {std::move(high), std::move(low)});
    }
    pieces = std::move(halves);
  }
  std::string text;
  for (const Natural& piece : pieces) {
    poll_cancel_after(digits);
    const std::string own = piece.str();
    text.append(digits - own.size(), '0') += own;
  }
  return text.substr(text.find_first_not_of('0'));
}

}  // namespace regmax::detail
