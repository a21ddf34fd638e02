#include "regmax/common.hpp"

namespace regmax {

std::string_view version() noexcept { return REGMAX_VERSION; }

}  // namespace regmax
