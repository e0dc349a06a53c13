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
    // The search starts from each vertex that has a block in `blocks`.
    separation(
        const context& task, const vertex_list& cut, const block_id* blocks);

    // Whether putting back the removed vertex `v` would join two blocks.
    bool touches_two_blocks(vertex v) const;

    // Terminals of two blocks that a path still joins, if there are any.
    std::optional< edge > joined;

    // Marks each start from which a path leads to another, other than by one
    // edge within a block.
    std::vector< bool > meets_another;

private:
    const context& m_task;
    vertex_list m_reached_from; // a terminal, or one of these:
    static constexpr vertex unreached = UINT32_MAX;
    static constexpr vertex removed = unreached - 1;
};

} // namespace mader

#endif
