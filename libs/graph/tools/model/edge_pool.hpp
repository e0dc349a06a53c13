// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_MODEL_EDGE_POOL_HPP
#define MADER_MODEL_EDGE_POOL_HPP

#include "model/instance.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

namespace mader
{

// Finds an edge for each step of some paths, which name only their vertices.
class edge_pool
{
public:
    explicit edge_pool(const instance& problem)
        : m_edges(problem.edges)
        , m_sorted(m_edges.size())
        , m_taken(m_edges.size(), 0)
    {
        std::iota(m_sorted.begin(), m_sorted.end(), 0U);
        std::stable_sort(m_sorted.begin(), m_sorted.end(),
            [&](std::uint32_t a, std::uint32_t b)
            { return key(m_edges[a]) < key(m_edges[b]); });
    }

    // The index of the first edge between `u` and `v` that is not yet taken. If
    // all are, it is the last one again, and a verifier can object to that.
    std::optional< std::uint32_t > take(vertex u, vertex v)
    {
        const std::uint64_t wanted = key({ u, v });
        const auto joins = [&](std::size_t i)
        { return i < m_sorted.size() && key(m_edges[m_sorted[i]]) == wanted; };
        const auto first = static_cast< std::size_t >(
            std::partition_point(m_sorted.begin(), m_sorted.end(),
                [&](std::uint32_t e) { return key(m_edges[e]) < wanted; })
            - m_sorted.begin());
        if (!joins(first))
            return std::nullopt;
        if (joins(first + m_taken[first]))
            ++m_taken[first];
        return m_sorted[first + m_taken[first] - 1];
    }

private:
    static std::uint64_t key(const edge& e)
    {
        const auto [low, high] = std::minmax(e.source, e.target);
        return std::uint64_t { low } << 32U | high;
    }

    const std::vector< edge >& m_edges;
    std::vector< std::uint32_t > m_sorted;
    std::vector< std::uint32_t > m_taken; // at the first of parallel edges
};

} // namespace mader

#endif
