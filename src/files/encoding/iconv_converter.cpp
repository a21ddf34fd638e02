// For machines without ICU. The C library knows the common names, and reads a few characters of the
// Asian encodings otherwise.

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <utility>

#include "files/encoding/converters.hpp"

namespace regmax::detail {
namespace {

class IconvConverter final : public Converter {
 public:
  IconvConverter(iconv_t handle, std::string name) : handle_(handle), name_(std::move(name)) {}
  ~IconvConverter() override { iconv_close(handle_); }

  [[nodiscard]] std::string name() const override { return name_; }

  std::size_t convert(std::string_view bytes, std::string& out) override {
    char* next = const_cast<char*>(bytes.data());
    std::size_t left = bytes.size();
    while (left > 0) {
      const int error = run(&next, &left, out);
      if (error == EINVAL) break;  // The last character is unfinished.
      if (error == 0 || error == E2BIG) continue;
      out += kInvalidByte;
      // Some converters have passed the invalid bytes already.
      if (left == 0) break;
      ++next;
      --left;
    }
    return bytes.size() - left;
  }

  // Some hold a letter back, in case an accent follows.
  void finish(std::string& out) override { run(nullptr, nullptr, out); }

 private:
  // Returns 0 or `errno`.
  int run(char** next, std::size_t* left, std::string& out) {
    char* end = text_.data();
    std::size_t room = text_.size();
    const int error = iconv(handle_, next, left, &end, &room) == std::size_t(-1) ? errno : 0;
    out.append(text_.data(), end);
    return error;
  }

  iconv_t handle_;
  std::string name_;
  std::array<char, 16384> text_{};
};

}  // namespace

ConverterPtr iconv_converter(const std::string& name) {
  // A suffix such as "//IGNORE" would hide invalid bytes.
  if (name.find('/') != std::string::npos) return nullptr;
  iconv_t handle = iconv_open("UTF-8", name.c_str());
  if (reinterpret_cast<std::intptr_t>(handle) == -1) return nullptr;
  return std::make_unique<IconvConverter>(handle, name);
}

}  // namespace regmax::detail
