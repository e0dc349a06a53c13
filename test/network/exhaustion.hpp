// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_NETWORK_EXHAUSTION_HPP
#define MADER_TEST_NETWORK_EXHAUSTION_HPP

#include "mix.hpp"

// Small random mixes, and their answers by brute force.

namespace mader_test
{

/// The least length of a packing of each size up to `most`, by trying all.
class exhaustion
{
public:
    exhaustion(const mix& m, std::size_t most)
        : m_mix(m)
        , m_most(most)
    {
        for (std::size_t v = 0; v < m.p.size(); ++v)
            m_room.push_back(m.vertex_capacity(v));
        for (std::size_t e = 0; e < m.p.edges.size(); ++e)
            m_room.push_back(m.edge_capacity(e));
        for (std::size_t v = 0; v < m.p.size(); ++v)
            if (m.p.block[v] >= 0 && m_room[v] != 0)
                extend({ { v }, m.vertex_length(v) }, v);
        for (const path& each : m_paths)
            is_unbounded = is_unbounded
                || std::all_of(each.items.begin(), each.items.end(),
                    [&](std::size_t x) { return m_room[x] == no_limit; });
        if (!is_unbounded || most != SIZE_MAX)
            pack(0, 0, 0);
    }

    /// The least that so many paths can cost, if they may exceed the limits.
    cost cheapest(std::size_t size, std::size_t first = 0)
    {
        cost best { { size == 0 ? 0 : no_limit, 0, 0 } };
        for (std::size_t i = first; i < m_paths.size() && size != 0; ++i)
        {
            const std::vector< std::size_t >& items = m_paths[i].items;
            cost own { { 0, 0, m_paths[i].length } };
            for (const std::size_t x : items)
                own[x < m_mix.p.size()] += --m_room[x] < 0;
            const cost rest = cheapest(size - 1, i);
            best = (std::min)(best,
                { { own[0] + rest[0], own[1] + rest[1], own[2] + rest[2] } });
            for (const std::size_t x : items)
                ++m_room[x];
        }
        return best;
    }

    numbers least;
    bool is_unbounded = false;

private:
    /// The edges are numbered after the vertices.
    struct path
    {
        std::vector< std::size_t > items;
        std::int64_t length;
    };

    void extend(const path& so_far, std::size_t v)
    {
        const problem& p = m_mix.p;
        for (std::size_t e = 0; e < p.edges.size(); ++e)
        {
            const std::size_t w = p.edges[e].first + p.edges[e].second - v;
            if ((p.edges[e].first != v
                    && (p.edges[e].second != v || m_mix.is_directed))
                || m_room[w] == 0 || m_room[p.size() + e] == 0
                || std::count(so_far.items.begin(), so_far.items.end(), w) != 0)
                continue;
            path longer = so_far;
            longer.items.insert(longer.items.end(), { p.size() + e, w });
            longer.length += m_mix.edge_length(e) + m_mix.vertex_length(w);
            if (p.block[w] < 0)
                extend(longer, w);
            else if (p.block[w] > p.block[so_far.items[0]])
                m_paths.push_back(longer);
        }
    }

    void pack(std::size_t first, std::size_t size, std::int64_t length)
    {
        least.resize((std::max)(least.size(), size + 1), no_limit);
        least[size] = (std::min)(least[size], length);
        for (std::size_t i = first; i < m_paths.size() && size < m_most; ++i)
        {
            const std::vector< std::size_t >& items = m_paths[i].items;
            if (std::any_of(items.begin(), items.end(),
                    [&](std::size_t x) { return m_room[x] == 0; }))
                continue;
            for (const std::size_t x : items)
                --m_room[x];
            pack(i, size + 1, length + m_paths[i].length);
            for (const std::size_t x : items)
                ++m_room[x];
        }
    }

    const mix& m_mix;
    std::size_t m_most;
    numbers m_room;
    std::vector< path > m_paths;
};

inline void deal_terminals(problem& p, dice& d, std::size_t percent)
{
    const std::size_t blocks = d.between(2, 4);
    for (int& b : p.block)
        if (d.chance(percent))
            b = d.chance(40) ? -1 : static_cast< int >(d.below(blocks));
}

inline mix small_mix(dice& d)
{
    problem p = { std::vector< int >(d.between(2, 7)), {} };
    for (std::size_t left = d.between(p.size() - 1, 8); left != 0; --left)
        p.edges.emplace_back(d.below(p.size()), d.below(p.size()));
    deal_terminals(p, d, 100);
    mix m(p);
    vary(m, d, 3);
    return m;
}

/// Makes `m` a question of sources and sinks. If it is directed, some arcs get
/// an opposite one, as two-way streets have.
inline mix with_two_blocks(const mix& m, dice& d, bool is_directed)
{
    problem p = m.p;
    for (const auto& e : m.p.edges)
        if (is_directed && d.chance(50))
            p.edges.emplace_back(e.second, e.first);
    for (int& b : p.block)
        b = b < 0 || d.chance(60) ? -1 : b % 2;
    p.block.front() = 0;
    p.block.back() = 1;
    mix two(p);
    two.is_directed = is_directed;
    vary(two, d, 3);
    return two;
}

} // namespace mader_test

#endif
