// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_SEPARATION_HPP
#define MADER_RUN_SEPARATION_HPP

#include "run/context.hpp"

#include <vector>

namespace mader
{

// What the blocks reach once some non-terminals are removed. One search serves
// all the vertices of a cut, where the library would need one for each.
class separation
{
public:
    separation(const context& task, const std::vector< vertex >& removed);

    // Whether putting back the removed vertex `v` would join two blocks.
    bool touches_two_blocks(vertex v) const;

    // A path between two blocks, or nothing if they are separated.
    path joining;

private:
    const graph& m_graph;
    std::vector< block_id > m_reached_by;
};

} // namespace mader

#endif
