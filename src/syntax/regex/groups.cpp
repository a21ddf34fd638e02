#include "syntax/regex/groups.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>
#include <utility>

#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

using LookaroundSpelling = std::pair<std::string_view, Lookaround>;

constexpr std::array<LookaroundSpelling, 4> kLookarounds{{
    {"?=", Lookaround::ahead},
    {"?!", Lookaround::not_ahead},
    {"?<=", Lookaround::behind},
    {"?<!", Lookaround::not_behind},
}};

// Without captures, a non-atomic lookaround is just a lookaround.
constexpr std::array<LookaroundSpelling, 14> kPerlLookarounds{{
    {"*pla:", Lookaround::ahead},
    {"*positive_lookahead:", Lookaround::ahead},
    {"*napla:", Lookaround::ahead},
    {"*non_atomic_positive_lookahead:", Lookaround::ahead},
    {"?*", Lookaround::ahead},
    {"*nla:", Lookaround::not_ahead},
    {"*negative_lookahead:", Lookaround::not_ahead},
    {"*plb:", Lookaround::behind},
    {"*positive_lookbehind:", Lookaround::behind},
    {"*naplb:", Lookaround::behind},
    {"*non_atomic_positive_lookbehind:", Lookaround::behind},
    {"?<*", Lookaround::behind},
    {"*nlb:", Lookaround::not_behind},
    {"*negative_lookbehind:", Lookaround::not_behind},
}};

// Settings of PCRE2 that hold anyway, or that change no match.
constexpr std::array<std::string_view, 7> kIdleSettings{"*UTF)",
                                                        "*LF)",
                                                        "*BSR_UNICODE)",
                                                        "*NO_JIT)",
                                                        "*NO_AUTO_POSSESS)",
                                                        "*NO_DOTSTAR_ANCHOR)",
                                                        "*NO_START_OPT)"};

constexpr std::string_view kRecursion = "recursion (a call of a group)";

constexpr std::array<std::pair<std::string_view, std::string_view>, 15> kRefusedGroups{{
    {"?>", "an atomic group"},
    {"*atomic:", "an atomic group"},
    {"?P=", "a backreference"},
    {"?P>", kRecursion},
    {"?&", kRecursion},
    {"?R", "recursion"},
    {"?(", "a conditional"},
    {"?|", "a branch reset group"},
    {"?#", "a comment group"},
    {"?C", "a callout"},
    {"?{", "embedded code"},
    {"*sr:", "a script run"},
    {"*script_run:", "a script run"},
    {"*asr:", "an atomic script run"},
    {"*atomic_script_run:", "an atomic script run"},
}};

class OpeningParser {
 public:
  OpeningParser(Reader& reader, GroupPlace place)
      : reader_(reader), at_start_(place == GroupPlace::at_start) {}

  Opening read() {
    cursor_.take();
    if (!cursor_.sees("?") && !cursor_.sees("*")) {
      if (!flags_.only_names_capture) ++reader_.captures.count;
      return {};
    }
    for (const auto& [spelling, kind] : kLookarounds) {
      if (cursor_.eat(spelling)) return {Opening::Kind::lookaround, kind};
    }
    if (const auto opening = dialect_.perl_groups ? perl_group() : std::nullopt) return *opening;
    refuse_by_name();
    if (!cursor_.eat("?")) return {};  // The '*' has nothing to repeat.
    return named_group() ? Opening{} : flag_group();
  }

 private:
  std::optional<Opening> perl_group() {
    for (const auto& [spelling, kind] : kPerlLookarounds) {
      if (cursor_.eat(spelling)) return Opening{Opening::Kind::lookaround, kind};
    }
    if (cursor_.eat("?|")) return Opening{};
    if (cursor_.eat("*F)") || cursor_.eat("*FAIL)")) return Opening{Opening::Kind::failure};
    if (!at_start_) return std::nullopt;
    if (cursor_.eat("*UCP)")) {
      if (flags_.classes != ClassStyle::unicode) flags_.classes = ClassStyle::ucp;
    } else if (std::ranges::none_of(kIdleSettings, [&](auto name) { return cursor_.eat(name); })) {
      return std::nullopt;
    }
    return Opening{Opening::Kind::setting};
  }

  void refuse_by_name() {
    for (const auto& [spelling, construct] : kRefusedGroups) {
      if (cursor_.eat(spelling)) cursor_.refuse(start_, construct);
    }
    Cursor ahead = cursor_;
    if (ahead.eat("*")) {
      while (is_among(ahead.peek(), "ABCDEFGHIJKLMNOPQRSTUVWXYZ_8")) ahead.take();
      const std::string_view verb = ahead.since(start_ + 2);
      if (!verb.empty() || ahead.sees(":")) {
        ahead.refuse(start_, fmt::format("the setting or control verb (*{:.40})", verb));
      }
    } else if (ahead.eat("?+") || ahead.eat("?-") || ahead.eat("?")) {
      if (!ahead.sees_digit()) return;
      while (ahead.sees_digit()) ahead.take();
      ahead.refuse(start_, kRecursion);
    }
  }

  bool named_group() {
    const char32_t opener = cursor_.peek();
    if (!cursor_.eat("P<") && !cursor_.eat("<") && !cursor_.eat("'")) return false;
    if (!is_among(opener, dialect_.name_openers)) {
      cursor_.fail(start_, fmt::format("{} writes a named group as (?{}<name>…)", dialect_.name,
                                       dialect_.name_openers.starts_with('P') ? "P" : ""));
    }
    if (cursor_.sees_digit() && !dialect_.digit_starts_name) {
      cursor_.fail(start_, "a group's name cannot start with a digit");
    }
    const std::string_view closer = opener == '\'' ? "'" : ">";
    do {
      const char32_t letter = cursor_.take();
      if (!is_group_name_character(letter) && !is_among(letter, dialect_.name_signs)) {
        cursor_.fail(
            start_,
            fmt::format("a group's name is letters, digits and '_', closed by '{}'", closer));
      }
    } while (!cursor_.eat(closer));
    ++reader_.captures.count;
    reader_.captures.has_name = true;
    return true;
  }

  // Reads flags such as "i-s", and the ':' or ')' after them.
  Opening flag_group() {
    if (dialect_.perl_groups && cursor_.eat("^")) flags_ = {flags_.classes, flags_.folding};
    bool on = true;
    while (!cursor_.sees(":") && !cursor_.sees(")")) {
      if (cursor_.done()) cursor_.fail(start_, "missing ')' for this group");
      const std::size_t place = cursor_.offset();
      if (!cursor_.eat("-")) {
        set_flag(on);
      } else if (!std::exchange(on, false) ||
                 (!dialect_.perl_groups && (cursor_.sees(":") || cursor_.sees(")")))) {
        cursor_.fail(place, "'-' may stand once, before the flags that it clears");
      }
    }
    if (cursor_.take() == ':') return {};
    if (dialect_.bare_flags == BareFlags::nowhere) {
      cursor_.fail(start_,
                   fmt::format("{} sets flags only for a group, as in (?s:…)", dialect_.name));
    }
    const bool has_flags = cursor_.since(start_) != "(?)";
    if (dialect_.bare_flags == BareFlags::at_start && !(at_start_ && on && has_flags)) {
      cursor_.fail(start_,
                   fmt::format("{} sets flags at the pattern's start, or for a group as in (?i:…)",
                               dialect_.name));
    }
    return {Opening::Kind::setting};
  }

  void set_flag(bool on) {
    const std::size_t place = cursor_.offset();
    const char32_t flag = cursor_.take();
    if (!is_among(flag, dialect_.flags)) {
      cursor_.fail(
          place,
          fmt::format("the flag {} is not supported; the flags of {} are {}",
                      describe_character(flag), dialect_.name, fmt::join(dialect_.flags, ", ")),
          ErrorKind::unsupported);
    }
    switch (flag) {
      case 'i': flags_.ignore_case = on; break;
      case 'm': flags_.multi_line = on; break;
      case 'n': flags_.only_names_capture = on; break;
      case 's': flags_.dot_matches_newline = on; break;
      case 'x':
        flags_.verbose = on;
        flags_.verbose_classes = dialect_.perl_groups && cursor_.eat("x") && on;
        break;
      case 'a':
      case 'u':
        if (!on || type_flag_.value_or(flag) != flag) {
          cursor_.fail(place, "the flags 'a' and 'u' exclude each other, and cannot be cleared");
        }
        type_flag_ = flag;
        flags_.classes = flag == 'a' ? ClassStyle::ascii : reader_.default_classes();
        flags_.folding = flag == 'a' ? CaseFolding::ascii : dialect_.folding;
        break;
      case 'U': flags_.swaps_greed = on; break;
      default: break;  // J allows a name twice, and the language stays.
    }
  }

  Reader& reader_;
  bool at_start_;
  Cursor& cursor_ = reader_.cursor;
  Flags& flags_ = reader_.flags;
  const Dialect& dialect_ = reader_.dialect;
  std::size_t start_ = cursor_.offset();
  std::optional<char32_t> type_flag_;
};

}  // namespace

Opening read_opening(Reader& reader, GroupPlace place) {
  return OpeningParser(reader, place).read();
}

}  // namespace regmax::detail
