#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace regmax::cli {

// A string in JSON's spelling, or null.
std::string json_string(std::optional<std::string_view> value);

// `item_to_json` gives the JSON of an item.
template <typename Items, typename ToJson>
std::string json_array(const Items& items, ToJson item_to_json) {
  std::string json = "[";
  for (const auto& item : items) {
    if (json.size() > 1) json += ',';
    json += item_to_json(item);
  }
  return json + ']';
}

// One JSON object, written key by key with no tree in between: a search may print millions. It is
// inline so that keys are copied as constants.
class JsonObject {
 public:
  // An absent value is written as null.
  [[gnu::always_inline]] JsonObject& number(std::string_view key,
                                            std::optional<std::uint64_t> value) {
    if (!value) return null(key);
    const fmt::format_int digits(*value);
    return raw(key, {digits.data(), digits.size()});
  }
  JsonObject& string(std::string_view key, std::optional<std::string_view> value) {
    if (!value) return null(key);
    return is_plain(*value) ? append(",\"", key, "\":\"", *value, "\"")
                            : raw(key, json_string(value));
  }
  JsonObject& object(std::string_view key, const std::optional<JsonObject>& value) {
    return value ? append(",\"", key, "\":{", value->members(), "}") : null(key);
  }
  JsonObject& boolean(std::string_view key, std::optional<bool> value) {
    return value ? raw(key, *value ? "true" : "false") : null(key);
  }
  [[gnu::always_inline]] JsonObject& null(std::string_view key) { return raw(key, "null"); }
  [[gnu::always_inline]] JsonObject& raw(std::string_view key, std::string_view json) {
    return append(",\"", key, "\":", json);
  }

  // The object, which has a member.
  [[nodiscard]] std::string text() const { return '{' + std::string(members()) + '}'; }

  // Prints the object, which has a member, on a line, and leaves it empty for reuse.
  void print();

 private:
  static bool is_plain(std::string_view text) {
    return std::ranges::all_of(
        text, [](char byte) { return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\'; });
  }

  [[nodiscard]] std::string_view members() const { return {text_.data() + 1, size_ - 1}; }

  template <typename... Parts>
  [[gnu::always_inline]] JsonObject& append(const Parts&... parts) {
    const std::size_t size = size_ + (std::string_view(parts).size() + ...);
    if (size > text_.size()) text_.resize(2 * size);
    char* out = text_.data() + size_;
    ((out += std::string_view(parts).copy(out, std::string_view::npos)), ...);
    size_ = size;
    return *this;
  }

  std::string text_;  // a comma before each member, then spare room
  std::size_t size_ = 0;
};

}  // namespace regmax::cli
