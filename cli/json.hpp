#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace regmax::cli {

// One JSON object, written key by key with no tree in between: a search may print millions.
class JsonObject {
 public:
  // An absent value is written as null.
  JsonObject& number(std::string_view key, std::optional<std::uint64_t> value);
  JsonObject& string(std::string_view key, std::optional<std::string_view> value);
  JsonObject& object(std::string_view key, const std::optional<JsonObject>& value);
  JsonObject& boolean(std::string_view key, bool value);
  JsonObject& null(std::string_view key) { return raw(key, "null"); }

  // Prints the object on a line, and leaves it empty for reuse.
  void print();

 private:
  JsonObject& raw(std::string_view key, std::string_view json);

  std::string members_;
};

}  // namespace regmax::cli
