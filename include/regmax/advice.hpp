#pragma once

#include <functional>
#include <initializer_list>
#include <string>
#include <variant>
#include <vector>

namespace regmax {

/// An option, and the value of it that would help.
struct Setting {
  /// The command's name for the option, such as "ignore-case" for `PatternOptions::ignore_case`.
  std::string option;
  /// Whether a switch should be on, or the text of a value. Neither, if the user must choose one.
  std::variant<std::monostate, bool, std::string> value{};

  friend bool operator==(const Setting&, const Setting&) = default;
};

/// A setting as the command takes it: "--syntax pcre", "--encoding", "-i" or "without --dna".
[[nodiscard]] std::string as_flag(const Setting& setting);

/// What would help with an error or a warning: a sentence in which options stand as data, so that
/// a program can apply them, or word them in its own terms.
///
///     Advice{"name the right encoding with ", Setting{"encoding"}}
class Advice {
 public:
  using Part = std::variant<std::string, Setting>;
  using Wording = std::function<std::string(const Setting&)>;

  Advice() = default;
  Advice(std::initializer_list<Part> parts) : parts_(parts) {}

  [[nodiscard]] const std::vector<Part>& parts() const noexcept { return parts_; }

  /// The sentence, with each setting as `wording` puts it.
  [[nodiscard]] std::string text(const Wording& wording = as_flag) const;

 private:
  std::vector<Part> parts_;
};

}  // namespace regmax
