# What building the regmax command needs, from conda-forge alone. See docs/install.md.
name: regmax
channels: [conda-forge, nodefaults]
dependencies:
  - cxx-compiler
  - binutils
  - cmake >=3.25
  - ninja
  - cli11
  - fmt
  - libboost-headers
  - libhwy
  - nlohmann_json
  # These are optional: each is needed only for some encodings, or for one compression.
  - bzip2
  - icu
  - isa-l
  - liblzma-devel
  - zstd
