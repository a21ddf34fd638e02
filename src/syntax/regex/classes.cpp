// The classes that have names: \d, \p{Greek} and [:alpha:].

#include "syntax/regex/classes.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/cancel.hpp"
#include "syntax/regex/named_classes.hpp"

namespace regmax::detail {
namespace {

// A loose name has any number of spellings, and each holds a few kilobytes.
constexpr std::size_t kMaxRemembered = 1024;
// A longer name is none, so a missing '}' does not cost a pass over the pattern.
constexpr std::size_t kMaxPropertySize = 128;

}  // namespace

template <typename Make>
const CharSet* ClassParser::remember(std::string_view spelling, Negation negation, Make make) {
  const Flags& flags = reader_.flags;
  const std::tuple key(spelling, flags.classes, flags.ignore_case);
  if (const auto known = named_.find(key); known != named_.end()) return &known->second;
  poll_cancel_after(10'000);
  std::optional<CharSet> set = make();
  if (!set) return nullptr;
  if (negation == Negation::before_folding) set = set->complement();
  if (flags.ignore_case && reader_.dialect.named_case != NamedCase::kept) {
    set = folded(*set, flags.folding);
  }
  if (negation == Negation::after_folding) set = set->complement();
  if (named_.size() == kMaxRemembered) named_.clear();
  return &named_.emplace(key, *std::move(set)).first->second;
}

const CharSet* ClassParser::named_escape() {
  if (!reader_.sees_escape(reader_.dialect.class_escapes)) return nullptr;
  if (reader_.sees_escape("pP")) return property();
  const std::size_t start = cursor_.offset();
  const char letter = cursor_.rest()[1];
  const char lower = static_cast<char>(letter | 0x20);
  cursor_.skip(2);
  const CharSet* set =
      remember(cursor_.since(start), letter == lower ? Negation::none : Negation::after_folding,
               [&] { return escape_class(lower, reader_.flags.classes); });
  if (letter == 'w' && !set->contains(U'é')) reader_.lint.ascii_word({start, start + 2});
  return set;
}

const CharSet& ClassParser::word_characters() {
  // RE2's \b stays ASCII when case is ignored, though its \w then has the Kelvin sign.
  if (reader_.flags.classes == ClassStyle::re2) return CharSet::word();
  return *remember("\\w", Negation::none, [&] { return escape_class('w', reader_.flags.classes); });
}

const CharSet* ClassParser::named_member() {
  if (quoted_) return nullptr;
  const CharSet* set = posix_member();
  return set != nullptr ? set : named_escape();
}

const CharSet* ClassParser::property() {
  const Dialect& dialect = reader_.dialect;
  const std::size_t start = cursor_.offset();
  bool negated = cursor_.sees("\\P");
  cursor_.skip(2);
  std::string_view name;
  if (cursor_.eat("{")) {
    const std::size_t size = cursor_.rest().substr(0, kMaxPropertySize).find('}');
    if (size != std::string_view::npos) {
      name = cursor_.rest().substr(0, size);
      cursor_.skip(size + 1);
    } else if (!dialect.escapes_anything) {
      cursor_.fail(start, "missing '}' for this Unicode class");
    }
  } else if (!dialect.escapes_anything) {
    cursor_.take();
    name = cursor_.since(start + 2);
  }
  if (name.starts_with('^') && !dialect.escapes_anything) {
    negated = !negated;
    name.remove_prefix(1);
  }
  const Negation negation = dialect.named_case == NamedCase::folded_last ? Negation::before_folding
                                                                         : Negation::after_folding;
  const CharSet* set = remember(cursor_.since(start), negated ? negation : Negation::none,
                                [&] { return property_class(name, dialect.properties); });
  if (set != nullptr) return set;
  // A script that is newer than our tables must not turn into plain letters.
  if (!dialect.escapes_anything || name.find('=') != std::string_view::npos) {
    cursor_.fail(start, fmt::format("unknown Unicode class '{:.40}'; use a general category such "
                                    "as Lu, or a script such as Script=Greek",
                                    name));
  }
  cursor_.rewind(start);
  return nullptr;
}

// The size of the [:name:] that comes next, if one does. PCRE2 also knows [.x.] and [=x=].
std::optional<std::size_t> ClassParser::posix_size() {
  const std::string_view rest = cursor_.rest();
  if (reader_.dialect.posix_classes == PosixClasses::re2) {
    if (!posix_end_ahead_ || !rest.starts_with("[:")) return std::nullopt;
    const std::size_t end = rest.find(":]", 2);
    posix_end_ahead_ = end != std::string_view::npos;
    return posix_end_ahead_ ? std::optional(end + 2) : std::nullopt;
  }
  if (rest.size() < 2 || rest[0] != '[' || !is_among(rest[1], ":.=")) return std::nullopt;
  for (std::size_t at = 2; at + 1 < rest.size(); ++at) {
    if (rest[at] == '\\' && is_among(rest[at + 1], "]\\")) {
      ++at;
    } else if (rest[at] == ']' || (rest[at] == '[' && rest[at + 1] == rest[1])) {
      break;
    } else if (rest[at] == rest[1] && rest[at + 1] == ']') {
      return at + 2;
    }
  }
  return std::nullopt;
}

const CharSet* ClassParser::posix_member() {
  if (reader_.dialect.posix_classes == PosixClasses::none) return nullptr;
  const std::optional<std::size_t> size = posix_size();
  if (!size) return nullptr;
  const std::size_t start = cursor_.offset();
  const bool collates = !cursor_.sees("[:");
  std::string_view name = cursor_.rest().substr(2, *size - 4);
  cursor_.skip(*size);
  if (collates) cursor_.refuse(start, "a POSIX collating element");
  const bool negated = name.starts_with('^');
  if (negated) name.remove_prefix(1);
  const Flags& flags = reader_.flags;
  if (flags.ignore_case && reader_.dialect.named_case == NamedCase::kept &&
      flags.classes != ClassStyle::ucp && (name == "upper" || name == "lower")) {
    name = "alpha";
  }
  const CharSet* set =
      remember(cursor_.since(start), negated ? Negation::after_folding : Negation::none,
               [&] { return posix_class(name, flags.classes); });
  if (set == nullptr) cursor_.fail(start, fmt::format("unknown POSIX class '{:.40}'", name));
  return set;
}

}  // namespace regmax::detail
