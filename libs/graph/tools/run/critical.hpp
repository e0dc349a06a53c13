// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_CRITICAL_HPP
#define MADER_RUN_CRITICAL_HPP

#include "run/context.hpp"
#include "run/monitor.hpp"

#include <functional>
#include <optional>

namespace mader
{

// The vertices and edges whose loss alone leaves fewer paths than `found` has,
// or nothing after an early stop. `can_spare` says whether as many paths remain
// without all that it is given.
std::optional< vertices_and_edges > find_critical(const graph& g,
    const answer& found, search_control control,
    const std::function< bool(const vertices_and_edges&) >& can_spare);

} // namespace mader

#endif
