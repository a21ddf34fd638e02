// The options that choose how an answer is printed, and on how many threads it is found.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "command.hpp"
#include "options/arguments.hpp"
#include "output/style.hpp"

namespace regmax::cli {

inline constexpr Option kQuiet{.name = "quiet", .letter = 'q', .help = "Print the bare answer."};
inline constexpr Option kJson{.name = "json", .help = "Print one JSON object a line."};
inline constexpr Option kColor{
    .name = "color",
    .value = "auto|always|never",
    .help = "Highlight the evidence. Default: on a terminal, unless NO_COLOR is set."};
inline constexpr std::array kOutputOptions{kQuiet, kJson, kColor};

inline constexpr Option kThreads{
    .name = "threads", .letter = 'j', .value = "N", .help = "Use N threads. Default: all cores."};
std::optional<std::uint64_t> threads_of(const Arguments& arguments);

// A command's own options, then those of the groups that it shares with others.
std::vector<Option> options_of(std::initializer_list<Option> own,
                               std::initializer_list<std::span<const Option>> groups);

struct OptionGroup {
  std::string_view heading;
  std::vector<Option> options;  // at least one
};

// The options of a command that has too many for one list.
std::vector<Option> under_headings(std::initializer_list<OptionGroup> groups);

}  // namespace regmax::cli
