#pragma once

/// The whole regmax library. L is a pattern's language: the set of words that it matches whole.
/// All text is UTF-8, and lengths count characters (Unicode scalar values).

#include "regmax/advice.hpp"
#include "regmax/audit.hpp"
#include "regmax/automaton.hpp"
#include "regmax/cancel.hpp"
#include "regmax/common.hpp"
#include "regmax/convert.hpp"
#include "regmax/error.hpp"
#include "regmax/files.hpp"
#include "regmax/hints.hpp"
#include "regmax/language.hpp"
#include "regmax/list.hpp"
#include "regmax/names.hpp"
#include "regmax/pattern.hpp"
#include "regmax/practicum.hpp"
#include "regmax/rows.hpp"
#include "regmax/search.hpp"
#include "regmax/warning.hpp"
