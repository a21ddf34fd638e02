#pragma once

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

namespace regmax::detail {

/// One of the `members` of an `Owner`, for a structured binding. It is moved out of a temporary.
/// Results unpack through this, so that they can gain members without breaking a program.
template <std::size_t Index, typename Owner, typename... Members>
auto&& unpack(Members&... members) {
  auto& member = std::get<Index>(std::tie(members...));
  if constexpr (std::is_lvalue_reference_v<Owner>) {
    return member;
  } else {
    return std::move(member);
  }
}

}  // namespace regmax::detail
