// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_SEPARATION_HPP
#define MADER_RUN_SEPARATION_HPP

#include "run/context.hpp"

#include <vector>

namespace mader
{

// What the blocks reach once some vertices and edges are removed.
class separation
{
public:
    // Each list has a flag for every vertex or edge. The second may be empty.
    separation(const context& task, const std::vector< bool >& is_removed,
        const std::vector< bool >& is_edge_removed = {});

    // A path between two blocks, or nothing if they are separated.
    const path& joining_path() const { return m_joining; }

    // If they are: whether putting back the non-terminal `v` would join two.
    bool touches_two_blocks(vertex v) const;

private:
    const graph& m_graph;
    std::vector< block_id > m_reached_by;
    path m_joining;
};

} // namespace mader

#endif
