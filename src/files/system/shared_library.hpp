// The decompressors and ICU are loaded when an input needs them. Linked in the usual way they would
// cost every run more than a short search takes.
#pragma once

#include <initializer_list>
#include <string>

namespace regmax::detail {

// Once loaded, a library stays.
class SharedLibrary {
 public:
  // Tries the files in turn. `purpose` completes "reading … needs".
  SharedLibrary(const char* purpose, std::initializer_list<const char*> files);

  [[nodiscard]] bool is_loaded() const { return handle_ != nullptr; }

  // Throws if the library or the function is missing.
  [[nodiscard]] void* find(const char* function) const;

 private:
  void* handle_ = nullptr;
  std::string need_;
};

}  // namespace regmax::detail

// The platform's name for the file of a library, from two string literals.
#ifdef __APPLE__
#define REGMAX_LIBRARY_FILE(name, version) "lib" name "." version ".dylib"
#else
#define REGMAX_LIBRARY_FILE(name, version) "lib" name ".so." version
#endif

// The function of that name in a SharedLibrary, with the type that its header declares. The name
// may be a macro, as ICU's are.
#define REGMAX_FIND(library, function) \
  reinterpret_cast<decltype(&(function))>((library).find(REGMAX_QUOTED(function)))
#define REGMAX_QUOTED(name) #name

// The same for a decompressor, which a build may link instead.
#ifdef REGMAX_LINK_DECOMPRESSORS
#define REGMAX_FIND_DECOMPRESSOR(library, function) (&(function))
#else
#define REGMAX_FIND_DECOMPRESSOR(library, function) REGMAX_FIND(library, function)
#endif
