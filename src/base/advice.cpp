#include "regmax/advice.hpp"

#include <algorithm>
#include <utility>

#include "base/utf8.hpp"
#include "regmax/error.hpp"
#include "regmax/warning.hpp"

namespace regmax {
namespace {

// The advice that holds for every error of a kind.
Advice advice_for(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::state_limit: return {Setting{"max-states"}, " raises it"};
    case ErrorKind::memory_limit: return {Setting{"max-memory"}, " raises it"};
    case ErrorKind::encoding: return {"name its encoding with ", Setting{"encoding"}};
    default: return {};
  }
}

std::string followed_by(std::string_view reason, const std::string& advice) {
  if (advice.empty()) return std::string(reason);
  return std::string(reason) + (reason.ends_with(':') ? " " : "; ") + advice;
}

std::string as_shell_word(std::string_view text) {
  const bool is_plain = std::ranges::all_of(text, [](char byte) {
    return !utf8::is_ascii(byte) || (byte >= '+' && byte <= ':') ||
           ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
  });
  if (is_plain && !text.empty()) return std::string(text);
  std::string word = "'";
  for (const char byte : text) word += byte == '\'' ? "'\\''" : std::string(1, byte);
  return word + "'";
}

}  // namespace

std::string as_flag(const Setting& setting) {
  const auto& [option, value] = setting;
  if (setting == Setting{"syntax", "rpn"}) return "--" + std::get<std::string>(value);
  std::string flag = option == "ignore-case" ? "-i" : option == "unicode" ? "-u" : "--" + option;
  if (const auto* text = std::get_if<std::string>(&value)) return flag + ' ' + as_shell_word(*text);
  const bool* is_on = std::get_if<bool>(&value);
  return is_on != nullptr && !*is_on ? "without " + flag : flag;
}

std::string Advice::text(const Wording& wording) const {
  std::string sentence;
  for (const Part& part : parts_) {
    if (const auto* words = std::get_if<std::string>(&part)) sentence += *words;
    if (const auto* setting = std::get_if<Setting>(&part)) sentence += wording(*setting);
  }
  return sentence;
}

Error Error::reworded(std::string reason, Advice advice) const {
  Error copy = *this;
  copy.std::runtime_error::operator=(std::runtime_error(followed_by(reason, advice.text())));
  copy.advised_ = std::make_shared<const Advised>(Advised{std::move(reason), std::move(advice)});
  return copy;
}

Error Error::with_advice(Advice advice) const {
  return reworded(std::string(reason()), std::move(advice));
}

Error Error::within(std::string_view place) const {
  return reworded(std::string(place).append(": ").append(reason()),
                  advised_ ? advised_->advice : Advice());
}

std::string_view Error::reason() const noexcept {
  return advised_ ? std::string_view(advised_->reason) : what();
}

Advice Error::advice() const {
  return advised_ && !advised_->advice.parts().empty() ? advised_->advice : advice_for(kind_);
}

std::string Error::text(const Advice::Wording& wording) const {
  return followed_by(reason(), advice().text(wording));
}

Warning Warning::of(Kind kind, std::string message, Advice advice, std::optional<Span> span) {
  return {kind, std::move(message), advice.text(), span, std::move(advice)};
}

std::string Warning::text(const Advice::Wording& wording) const {
  const std::string help = advice.parts().empty() ? remedy : advice.text(wording);
  return help.empty() ? message : message + " (" + help + ")";
}

}  // namespace regmax
