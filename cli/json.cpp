#include "json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "output.hpp"

namespace regmax::cli {

JsonObject& JsonObject::number(std::string_view key, std::optional<std::uint64_t> value) {
  if (!value) return null(key);
  const fmt::format_int digits(*value);
  return raw(key, {digits.data(), digits.size()});
}

JsonObject& JsonObject::string(std::string_view key, std::optional<std::string_view> value) {
  if (!value) return null(key);
  const auto is_plain = [](char byte) {
    return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
  };
  if (std::ranges::all_of(*value, is_plain)) {
    raw(key, "\"").members_.append(*value) += '"';
    return *this;
  }
  // A file's name need not be UTF-8.
  return raw(key,
             nlohmann::json(*value).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

JsonObject& JsonObject::object(std::string_view key, const std::optional<JsonObject>& value) {
  return value ? raw(key, '{' + value->members_ + '}') : null(key);
}

JsonObject& JsonObject::boolean(std::string_view key, bool value) {
  return raw(key, value ? "true" : "false");
}

void JsonObject::print() {
  cli::print("{");
  cli::print(members_ += "}\n");
  members_.clear();
}

JsonObject& JsonObject::raw(std::string_view key, std::string_view json) {
  members_.append(members_.empty() ? "\"" : ",\"").append(key).append("\":").append(json);
  return *this;
}

}  // namespace regmax::cli
