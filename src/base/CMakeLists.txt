target_sources(regmax PRIVATE version.cpp)
set_source_files_properties(version.cpp TARGET_DIRECTORY regmax
                            PROPERTIES COMPILE_DEFINITIONS REGMAX_VERSION="${PROJECT_VERSION}")
