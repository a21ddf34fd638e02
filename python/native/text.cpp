#include "text.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <span>
#include <string>

#include "errors.hpp"
#include "gil.hpp"

namespace regmax::python {
namespace {

// UTF-8 has no surrogates. To `re`, a lone one is a character that `.` matches and that has no
// property, and so is this noncharacter.
constexpr char32_t kSurrogateStandIn = 0xFFFF;

constexpr std::size_t kCharactersPerPoll = 1 << 16;

char* put_utf8(char32_t value, char* out) {
  const auto put = [&](char32_t byte) { *out++ = static_cast<char>(byte); };
  const auto put_tail = [&](int shift) { put(0x80 | (value >> shift & 0x3F)); };
  if (value < 0x80) {
    put(value);
    return out;
  }
  if (value < 0x800) {
    put(0xC0 | value >> 6);
  } else if (value < 0x10000) {
    if (value >= 0xD800 && value <= 0xDFFF) value = kSurrogateStandIn;
    put(0xE0 | value >> 12);
    put_tail(6);
  } else {
    put(0xF0 | value >> 18);
    put_tail(12);
    put_tail(6);
  }
  put_tail(0);
  return out;
}

// One accent makes a whole `str` wide, so groups of ASCII are copied a vector at a time.
template <typename Character>
char* put_utf8(std::span<const Character> characters, char* out) {
  constexpr std::size_t kGroup = 16;
  for (; characters.size() >= kGroup; characters = characters.subspan(kGroup)) {
    const auto group = characters.template first<kGroup>();
    Character any = 0;
    for (const Character character : group) any |= character;
    if (any < 0x80) {
      out =
          std::ranges::transform(group, out, [](Character c) { return static_cast<char>(c); }).out;
    } else {
      for (const Character character : group) out = put_utf8(character, out);
    }
  }
  for (const Character character : characters) out = put_utf8(character, out);
  return out;
}

// In an array of longer strings, a match would run from one into the next.
bool holds_bytes(const Py_buffer& buffer) {
  const std::string_view format = buffer.format;
  return buffer.itemsize == 1 && !format.empty() &&
         std::string_view("Bbcs").find(format.back()) != std::string_view::npos;
}

// The result of the object's `__bytes__`. That of a path is its name, which is never what is meant.
nb::object converted_to_bytes(nb::handle object) {
  if (nb::hasattr(object.type(), "__fspath__")) {
    raise_wrong_type("the text", "a str or a buffer of bytes (search_files() reads files)", object);
  }
  if (!nb::hasattr(object.type(), "__bytes__")) {
    raise_wrong_type("the text", "a str or a buffer of bytes", object);
  }
  PyObject* bytes = PyObject_Bytes(object.ptr());
  if (bytes == nullptr) nb::raise_python_error();
  return nb::steal(bytes);
}

}  // namespace

Text::Text(nb::handle object) : is_str_(PyUnicode_Check(object.ptr())) {
  if (is_str_) {
    read_str(object);
  } else if (PyBytes_Check(object.ptr())) {
    bytes_ = {PyBytes_AS_STRING(object.ptr()),
              static_cast<std::size_t>(PyBytes_GET_SIZE(object.ptr()))};
  } else {
    read_buffer(object);
  }
}

template <typename Character>
void Text::encode(const Character* characters, std::size_t count) {
  // Room for the worst case, of which only the pages that are written cost memory.
  constexpr std::size_t kMaxSize = std::min<std::size_t>(sizeof(Character) + 1, 4);
  encoded_ = {static_cast<char*>(std::malloc(kMaxSize * count)), std::free};
  if (!encoded_) throw std::bad_alloc();
  const WithoutGil unlocked(count);
  char* out = encoded_.get();
  for (std::size_t at = 0; at < count; at += kCharactersPerPoll) {
    if (at > 0) CancelScope::poll();
    const std::span part(characters + at, std::min(count - at, kCharactersPerPoll));
    const char* start = out;
    out = put_utf8(part, out);
    offsets_.append({start, out});
  }
  bytes_ = {encoded_.get(), out};
}

// Not by PyUnicode_AsUTF8, which refuses surrogates and keeps its copy as long as the `str`.
void Text::read_str(nb::handle object) {
  PyObject* text = object.ptr();
#if PY_VERSION_HEX < 0x030C0000
  if (PyUnicode_READY(text) != 0) nb::raise_python_error();
#endif
  const auto count = static_cast<std::size_t>(PyUnicode_GET_LENGTH(text));
  if (PyUnicode_IS_ASCII(text)) {
    bytes_ = {static_cast<const char*>(PyUnicode_DATA(text)), count};
  } else if (PyUnicode_KIND(text) == PyUnicode_1BYTE_KIND) {
    encode(PyUnicode_1BYTE_DATA(text), count);
  } else if (PyUnicode_KIND(text) == PyUnicode_2BYTE_KIND) {
    encode(PyUnicode_2BYTE_DATA(text), count);
  } else {
    encode(PyUnicode_4BYTE_DATA(text), count);
  }
}

void Text::read_buffer(nb::handle object) {
  const nb::object source =
      PyObject_CheckBuffer(object.ptr()) != 0 ? nb::borrow(object) : converted_to_bytes(object);
  view_ = nb::steal(PyMemoryView_GetContiguous(source.ptr(), PyBUF_READ, 'C'));
  if (!view_.is_valid()) {
    const nb::python_error failure;
    const std::string reason = nb::str(failure.value()).c_str();
    throw Error(ErrorKind::argument, "the text cannot be read: " + reason);
  }
  const Py_buffer& buffer = *PyMemoryView_GET_BUFFER(view_.ptr());
  if (!holds_bytes(buffer)) {
    throw Error(ErrorKind::argument,
                "the text is an array of strings, objects, truth values or wide numbers, not of "
                "bytes; search each of its strings by itself");
  }
  bytes_ = {static_cast<const char*>(buffer.buf), static_cast<std::size_t>(buffer.len)};
}

}  // namespace regmax::python
