#include "output/json.hpp"

#include <nlohmann/json.hpp>
#include <utility>

#include "output/output.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {

std::string json_string(std::optional<std::string_view> value) {
  if (!value) return "null";
  // A file's name need not be UTF-8.
  const std::string json =
      nlohmann::json(*value).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  // JSON allows characters that a terminal would act on.
  std::string safe;
  for (std::size_t at = 0; at < json.size();) {
    const auto [character, size] = utf8::decode(json, at);
    if (disturbs_layout(character)) {
      safe += fmt::format("\\u{:04x}", static_cast<unsigned>(character));
    } else {
      safe.append(json, at, size);
    }
    at += size;
  }
  return safe;
}

void JsonObject::print() {
  append("}\n");
  text_.front() = '{';
  cli::print({text_.data(), std::exchange(size_, 0)});
}

}  // namespace regmax::cli
