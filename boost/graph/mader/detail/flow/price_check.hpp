// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_PRICE_CHECK_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_PRICE_CHECK_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/capacities/workspace.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A vertex and two prices, of two words each.
constexpr std::size_t words_per_price = 5;

inline void write_prices(std::vector< std::int64_t >& words, vertex_id v,
    wide_int entrance, wide_int exit)
{
    if (entrance == 0 && exit == 0)
        return;
    const wide_int base = wide_int(1) << 63U;
    words.push_back(number(v));
    for (const wide_int price : { entrance, exit })
    {
        words.push_back(static_cast< std::int64_t >(price / base));
        words.push_back(static_cast< std::int64_t >(price % base));
    }
}

/// The proof that a packing between two blocks is shortest for its size. It
/// trusts nothing that the search did, and takes time for the vertices that
/// have a price.
///
/// The paths are a flow from block 0. A step's *slack* is its length, plus the
/// price where it starts, less the price where it ends. If no step with room
/// has less than zero, and no step in use has more, any other flow of that size
/// is as long.
template < class Lengths > class price_check
{
public:
    price_check(const capacitated_instance& problem, const Lengths& lengths,
        workspace& space)
        : m_problem(problem)
        , m_arcs(problem.graph)
        , m_lengths(lengths)
        , m_space(space)
    {
        space.reset(m_arcs);
    }

    /// `paths` are valid. A vertex that the words leave out has no price.
    bool proves(const counted_paths& paths, const std::int64_t* first,
        const std::int64_t* last) &&
    {
        if (m_problem.block_count > 2 || !read_prices(first, last)
            || !add_flow(paths) || !has_level_terminals())
            return false;
        for (const vertex_id at : m_sites.ids())
            if (!is_sound_at(m_space.vertices.members()[at], m_sites[at]))
                return false;
        return true;
    }

private:
    struct site
    {
        wide_int entrance;
        wide_int exit;
        amount load;
    };

    bool read_prices(const std::int64_t* word, const std::int64_t* last)
    {
        if (static_cast< std::size_t >(last - word) % words_per_price != 0)
            return false;
        const auto fits = [](std::int64_t high)
        { return high > INT64_MIN / 2 && high < INT64_MAX / 2; };
        const wide_int base = wide_int(1) << 63U;
        for (; word != last; word += words_per_price)
        {
            if (static_cast< std::uint64_t >(word[0]) >= m_problem.block.size()
                || !fits(word[1]) || !fits(word[3]))
                return false;
            if (number(
                    m_space.vertices.insert(static_cast< vertex_id >(word[0])))
                != m_sites.size())
                return false;
            m_sites.add(
                { word[1] * base + word[2], word[3] * base + word[4], 0 });
        }
        return true;
    }

    const site& site_of(vertex_id v) const
    {
        const vertex_id at = m_space.vertices.find(v);
        return at == vertex_id::none ? m_without_price : m_sites[at];
    }

    bool is_source(vertex_id v) const
    {
        return m_problem.block[v] == block_id(0);
    }
    bool is_sink(vertex_id v) const
    {
        return m_problem.block[v] == block_id(1);
    }

    /// What the prices rise by along `a`.
    wide_int rise(arc_id a) const
    {
        return site_of(m_arcs.head(a)).entrance - site_of(m_arcs.tail(a)).exit;
    }

    void add_load(vertex_id v, amount count)
    {
        if (m_space.vertices.contains(v))
            m_sites[m_space.vertices.find(v)].load += count;
    }

    bool add_flow(const counted_paths& paths)
    {
        for (std::size_t i = 0; i != paths.size(); ++i)
        {
            const vertex_id start = m_arcs.tail(paths[i].front());
            add_load(start, paths.count(i));
            for (const arc_id taken : paths[i])
            {
                add_load(m_arcs.head(taken), paths.count(i));
                const arc_id a = is_source(start) ? taken : reversed(taken);
                const edge_id at = m_space.edges.insert(edge_of(a));
                m_flows.resize(m_space.edges.size(), { { 0, 0 } });
                m_flows[at][number(a) % 2] += paths.count(i);
                if (m_lengths(edge_of(a)) > rise(a))
                    return false;
            }
        }
        return true;
    }

    /// Any source may take over from another at no cost, and likewise any sink.
    bool has_level_terminals() const
    {
        const wide_int* level[2] = { nullptr, nullptr };
        for (const vertex_id t : m_problem.terminals)
            if (m_problem.capacity(t) != 0)
            {
                const wide_int& price
                    = is_source(t) ? site_of(t).entrance : site_of(t).exit;
                const wide_int* const before
                    = std::exchange(level[is_sink(t)], &price);
                if (before && *before != price)
                    return false;
            }
        return true;
    }

    BOOST_FORCEINLINE bool is_sound_along(arc_id a, wide_int gain) const
    {
        return gain <= m_lengths(edge_of(a)) || has_no_room(a);
    }

    bool has_no_room(arc_id a) const
    {
        const edge_id e = edge_of(a);
        if (is_sink(m_arcs.tail(a)) || is_source(m_arcs.head(a))
            || m_problem.width(e) == 0)
            return true;
        return m_space.edges.contains(e)
            && m_flows[m_space.edges.find(e)][number(a) % 2]
            == m_problem.capacity(e);
    }

    /// The prices can rise along an arc only if one end's is on its own side of
    /// zero.
    bool is_sound_at(vertex_id v, const site& here) const
    {
        if ((here.entrance < here.exit && here.load != m_problem.capacity(v))
            || (here.entrance > here.exit && here.load != 0))
            return false;
        const vertex_id* w = m_arcs.neighbours(v).first;
        for (const arc_id a : m_arcs.leaving(v))
        {
            const site& there = site_of(*w++);
            if ((here.exit < 0
                    && !is_sound_along(a, there.entrance - here.exit))
                || (here.entrance > 0
                    && !is_sound_along(
                        reversed(a), here.entrance - there.exit)))
                return false;
        }
        return true;
    }

    const capacitated_instance& m_problem;
    const compressed_graph& m_arcs;
    const Lengths& m_lengths;
    workspace& m_space;
    id_vector< vertex_id, site, std::vector< site > > m_sites;
    const site m_without_price { 0, 0, 0 };
    id_vector< edge_id, std::array< amount, 2 > > m_flows;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
