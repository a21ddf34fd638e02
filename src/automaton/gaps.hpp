// Keeps bounded gaps from exploding a subset construction.
//
// Under `a.{0,30}b` a subset remembers every `a` of the last thirty characters, in 2^30 ways. But
// the latest has the most room left in the gap, and so accepts all that the others do.

#pragma once

#include <cstdint>
#include <vector>

#include "automaton/nfa.hpp"

namespace regmax::detail {

class Gaps {
 public:
  // `nfa` is numbered as `trimmed` leaves it.
  explicit Gaps(const Nfa& nfa);

  // Whether both are in one gap and `roomier` has more of it left.
  [[nodiscard]] bool subsumes(StateId roomier, StateId other) const {
    const Place& left = places_[roomier];
    const Place& right = places_[other];
    return right.room > 0 && left.room > right.room && left.exit == right.exit &&
           left.set == right.set;
  }
  [[nodiscard]] bool is_in_gap(StateId state) const { return places_[state].room > 0; }

 private:
  // The state reads up to `room` characters of `set`, and goes on at `exit`.
  struct Place {
    std::uint32_t room = 0;
    SetId set = 0;
    StateId exit = kNoState;
  };

  std::vector<Place> places_;
};

}  // namespace regmax::detail
