target_sources(regmax PRIVATE convert.cpp dot.cpp draw.cpp simplify.cpp unroll.cpp)
