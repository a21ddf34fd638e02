# Debian's toolchain for WebAssembly; scripts/web names its packages.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_CXX_COMPILER clang++-19)
set(CMAKE_CXX_COMPILER_TARGET wasm32-wasi)
# Its libc++ cannot unwind, so there is no use in code that cleans up: see failure.cpp.
set(CMAKE_CXX_FLAGS_INIT "-msimd128 -mbulk-memory -mnontrapping-fptoint -fignore-exceptions")
# Debian's Clang would also look among the host's headers.
add_compile_options(-nostdlibinc -isystem/usr/include/wasm32-wasi/c++/v1
                    -idirafter/usr/include/wasm32-wasi)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
