#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "syntax/cursor.hpp"
#include "syntax/parse_context.hpp"
#include "syntax/regex/dialect.hpp"
#include "syntax/regex/lint.hpp"

namespace regmax::detail {

// What holds up to the end of the enclosing group.
struct Flags {
  ClassStyle classes;
  CaseFolding folding;
  bool ignore_case = false;
  bool multi_line = false;
  bool dot_matches_newline = false;
  bool verbose = false;
  bool verbose_classes = false;
  bool only_names_capture = false;
  bool swaps_greed = false;  // (?U), which matters only to a warning.
};

// Nothing is captured, but in some dialects the groups decide what is a backreference.
struct Captures {
  std::uint64_t count = 0;
  bool has_name = false;
  // Escapes that were read as characters, and are backreferences if such a group turns up.
  std::uint64_t least_number = UINT64_MAX;
  Span numbered_escape{};
  std::optional<Span> named_escape{};
};

// What the parts of the regex parser share.
struct Reader {
  Reader(std::string_view source, ParseContext& parse_context)
      : context(parse_context),
        dialect(dialect_of(context.options().syntax)),
        cursor(source),
        lint(source, context),
        flags{.classes = default_classes(),
              .folding = dialect.folding,
              .ignore_case = context.options().ignore_case} {}

  [[nodiscard]] ClassStyle default_classes() const {
    return context.options().unicode ? ClassStyle::unicode : dialect.classes;
  }

  // Whether a backslash and one of `letters` come next.
  [[nodiscard]] bool sees_escape(std::string_view letters) const {
    const std::string_view rest = cursor.rest();
    return rest.size() >= 2 && rest[0] == '\\' && letters.find(rest[1]) != std::string_view::npos;
  }

  // Moves past one of the dialect's `other_escapes`.
  bool eat_escape(char letter) {
    if (!sees_escape({&letter, 1}) || !is_among(letter, dialect.other_escapes)) return false;
    cursor.skip(2);
    return true;
  }

  ParseContext& context;
  const Dialect& dialect;
  Cursor cursor;
  Lint lint;
  Flags flags;
  Captures captures;
};

}  // namespace regmax::detail
