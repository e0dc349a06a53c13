// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_PARTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_PARTS_HPP

#include <boost/graph/mader/detail/core/model/instance.hpp>

#include <algorithm>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

enum class part_id : std::uint32_t
{
    none = UINT32_MAX
};

/// The parts of a graph that can be shortened independently, each with its own
/// numbering of the blocks that it has.
struct graph_parts
{
    /// `none` where no path can lie.
    id_vector< vertex_id, part_id > part;
    id_vector< vertex_id, block_id > block;
    /// Part p has the blocks from `first_block[p]` up to that of the next part.
    buffer< std::uint32_t > first_block;

    std::size_t size() const { return first_block.size() - 1; }
    std::size_t block_count() const { return first_block.back(); }
    std::uint32_t blocks_in(part_id p) const
    {
        return first_block[number(p) + 1] - first_block[number(p)];
    }

    /// Whether each terminal is a block by itself.
    bool has_lone_terminals() const
    {
        const auto others
            = std::count(block.begin(), block.end(), block_id::none);
        return block_count() + static_cast< std::size_t >(others)
            == block.size();
    }

    std::uint32_t most_blocks() const
    {
        std::uint32_t most = 0;
        for (const part_id p : id_range< part_id >(size()))
            most = (std::max)(most, blocks_in(p));
        return most;
    }
};

inline graph_parts as_one_part(const instance& problem)
{
    graph_parts parts { {}, problem.block, buffer< std::uint32_t >(1, 0) };
    parts.part.assign(problem.block.size(), make_id< part_id >(0));
    parts.first_block.push_back(
        static_cast< std::uint32_t >(problem.block_count));
    return parts;
}

/// The components that have paths.
inline graph_parts components_with(
    const instance& problem, const path_list& paths)
{
    graph_parts parts { {}, {}, buffer< std::uint32_t >(1, 0) };
    parts.part.assign(problem.block.size(), part_id::none);
    parts.block.assign(problem.block.size(), block_id::none);
    id_vector< block_id, block_id > renamed(
        problem.block_count, block_id::none);
    buffer< vertex_id > queue;
    for (const auto& path : paths)
    {
        if (parts.part[path.front()] != part_id::none)
            continue;
        const auto p = make_id< part_id >(parts.size());
        const std::uint32_t first = parts.first_block.back();
        std::uint32_t last = first;
        parts.part[path.front()] = p;
        queue.assign(1, path.front());
        for (std::size_t next = 0; next != queue.size(); ++next)
        {
            const block_id b = problem.block[queue[next]];
            if (b != block_id::none)
            {
                if (renamed[b] == block_id::none || number(renamed[b]) < first)
                    renamed[b] = make_id< block_id >(last++);
                parts.block[queue[next]] = renamed[b];
            }
            for (const vertex_id w : problem.graph.neighbours(queue[next]))
                if (parts.part[w] == part_id::none)
                {
                    parts.part[w] = p;
                    queue.push_back(w);
                }
        }
        parts.first_block.push_back(last);
    }
    return parts;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
