// What the page gives the module: see src/core/instance.ts.
#pragma once

#include <cstddef>

#ifdef __wasm__
#define REGMAX_IMPORT(name) __attribute__((import_module("host"), import_name(name)))
#define REGMAX_EXPORT(name) __attribute__((export_name(name)))
#else
#define REGMAX_IMPORT(name)
#define REGMAX_EXPORT(name)
#endif

namespace regmax::web::host {

// Takes the answer, as JSON.
REGMAX_IMPORT("answer") void answer(const char* json, std::size_t size);

// Takes the next part of what the command would print.
REGMAX_IMPORT("print") void print(const char* text, std::size_t size);

// Takes an error, as JSON, and throws it in JavaScript. No destructor runs, so the page then
// starts a new instance.
[[noreturn]] REGMAX_IMPORT("fail") void fail(const char* json, std::size_t size);

}  // namespace regmax::web::host
