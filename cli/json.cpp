#include "json.hpp"

#include <nlohmann/json.hpp>
#include <utility>

#include "output.hpp"

namespace regmax::cli {

std::string json_string(std::optional<std::string_view> value) {
  if (!value) return "null";
  // A file's name need not be UTF-8.
  return nlohmann::json(*value).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

void JsonObject::print() {
  append("}\n");
  text_.front() = '{';
  cli::print({text_.data(), std::exchange(size_, 0)});
}

}  // namespace regmax::cli
