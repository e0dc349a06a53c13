// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_FLOW_PRICE_CHECK_HPP
#define BOOST_GRAPH_MADER_DETAIL_FLOW_PRICE_CHECK_HPP

#include <boost/graph/mader/detail/capacities/scaled_lengths.hpp>
#include <boost/graph/mader/detail/capacities/workspace.hpp>
#include <boost/graph/mader/detail/flow/flow_cost.hpp>
#include <boost/optional/optional.hpp>
#include <boost/range/iterator_range_core.hpp>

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

/// A price is two words, and one with a penalty has that first.
inline void write_price(std::vector< std::int64_t >& words, wide_int price)
{
    const wide_int base = wide_int(1) << 63U;
    words.push_back(static_cast< std::int64_t >(price / base));
    words.push_back(static_cast< std::int64_t >(price % base));
}

inline void write_price(
    std::vector< std::int64_t >& words, penalised_length price)
{
    for (const wide_int part : price)
        write_price(words, part);
}

/// False if it is too large, or the words end.
inline bool read_price(
    const std::int64_t*& word, const std::int64_t* last, wide_int& price)
{
    if (last - word < 2 || *word <= INT64_MIN / 2 || *word >= INT64_MAX / 2)
        return false;
    price = word[0] * (wide_int(1) << 63U) + word[1];
    word += 2;
    return true;
}

inline bool read_price(const std::int64_t*& word, const std::int64_t* last,
    penalised_length& price)
{
    return read_price(word, last, price[0]) && read_price(word, last, price[1]);
}

template < class Cost >
void write_prices(
    std::vector< std::int64_t >& words, vertex_id v, Cost entrance, Cost exit)
{
    if (entrance == Cost() && exit == Cost())
        return;
    words.push_back(number(v));
    write_price(words, entrance);
    write_price(words, exit);
}

inline void require_shortest(bool is_proved)
{
    if (!is_proved)
        internal_error("the prices do not prove the paths shortest");
}

/// The proof that a packing between two blocks costs least for its size. It
/// trusts nothing that the search did, and takes time for the vertices that
/// have a price.
///
/// The paths are a flow from block 0. A step's *gain* is the price where it
/// ends, less the price where it starts, less its cost. If no step with room
/// gains, and no step in use loses, any other flow of that size costs as much.
template < class Cost > class price_check
{
public:
    price_check(const capacitated_instance& problem, edge_measure lengths,
        workspace& space)
        : m_problem(problem)
        , m_arcs(problem.graph)
        , m_lengths(std::move(lengths))
        , m_space(space)
    {
        space.reset(m_arcs);
    }

    /// Call it once. `paths` are valid. The words are each a vertex and its two
    /// prices. A vertex that they leave out has no price.
    bool proves(
        const counted_paths& paths, iterator_range< const std::int64_t* > words)
    {
        if (m_problem.block_count > 2
            || !read_prices(words.begin(), words.end())
            || !has_level_terminals())
            return false;
        if (add_flow(paths.pieces()) != paths.total())
            return false;
        for (const edge_id e : m_space.edges.members())
            if (!is_sound_along(m_arcs.step_along(upward(e)))
                || !is_sound_along(m_arcs.step_along(reversed(upward(e)))))
                return false;
        for (const vertex_id at : m_sites.ids())
            if (!is_sound_at(m_space.vertices.members()[at], m_sites[at]))
                return false;
        return true;
    }

private:
    struct site
    {
        Cost entrance {};
        Cost exit {};
        amount load = 0;
    };

    bool read_prices(const std::int64_t* word, const std::int64_t* last)
    {
        for (site next; word != last; m_sites.add(next))
            if (static_cast< std::uint64_t >(*word) >= m_problem.block.size()
                || number(m_space.vertices.insert(
                       static_cast< vertex_id >(*word++)))
                    != m_sites.size()
                || !read_price(word, last, next.entrance)
                || !read_price(word, last, next.exit))
                return false;
        return true;
    }

    const site& site_of(vertex_id v) const
    {
        const vertex_id at = m_space.vertices.find(v);
        return at == vertex_id::none ? m_without_price : m_sites[at];
    }

    void add_load(vertex_id v, amount count)
    {
        const vertex_id at = m_space.vertices.insert(v);
        m_sites.resize(m_space.vertices.size());
        m_sites[at].load += count;
    }

    /// Returns what starts at terminals. If that is no more than the paths, no
    /// piece is in vain.
    wide_int add_flow(const counted_paths& paths)
    {
        wide_int started = 0;
        paths.for_each(
            [&](arc_range path, amount count)
            {
                const vertex_id start = m_arcs.tail(path.front());
                if (m_problem.is_terminal(start))
                {
                    started += count;
                    add_load(start, count);
                }
                for (const arc_id a : path)
                {
                    add_load(m_arcs.head(a), count);
                    const edge_id at = m_space.edges.insert(edge_of(a));
                    m_flows.resize(m_space.edges.size());
                    m_flows[at][is_upward(a) != m_problem.is_sink(start)]
                        += count;
                }
            });
        return started;
    }

    /// Any source may take over from another at no cost, and likewise any sink.
    bool has_level_terminals()
    {
        for (const vertex_id t : m_problem.terminals)
            if (m_problem.capacity(t) != 0)
            {
                const Cost& price = m_problem.is_source(t) ? site_of(t).entrance
                                                           : site_of(t).exit;
                optional< Cost >& level = m_level[m_problem.is_sink(t)];
                if (level.value_or(price) != price)
                    return false;
                level = price;
            }
        return true;
    }

    /// Whether one more use of a step would not gain, and its last does not
    /// lose. `gain` leaves out the penalty. An edge's `total` is that of both
    /// directions.
    static bool is_sound(
        Cost gain, amount load, amount total, amount limit, bool is_edge)
    {
        const Cost extra = penalty_at< Cost >(is_edge);
        const bool is_full = load >= limit;
        return ((is_full && (limit == 0 || !may_share< Cost >()))
                   || gain <= (is_full ? extra : Cost()))
            && (load == 0 || gain >= (total > limit ? extra : Cost()));
    }

    bool is_sound_along(step e) const
    {
        if (!m_problem.allows(e.arc))
            return true;
        const edge_id id = edge_of(e.arc);
        const edge_id at = m_space.edges.find(id);
        const Cost gain = site_of(e.target).entrance - site_of(e.source).exit
            - m_lengths(id);
        return (at == edge_id::none
                       ? gain <= Cost()
                       : is_sound(gain, m_flows[at][is_upward(e.arc)],
                           m_flows[at][0] + m_flows[at][1],
                           m_problem.capacity(id), true))
            || !m_problem.may_carry(e) || m_problem.width(id) == 0;
    }

    /// The edges in use have been checked, so another step needs checking only
    /// if it gains. Each is read at its tail, or at its head if the tail has no
    /// site.
    bool is_sound_at(vertex_id v, const site& here) const
    {
        const vertex_id* w = m_arcs.neighbours(v).first;
        for (const arc_id a : m_arcs.leaving(v))
        {
            const step e { v, *w++, a };
            const site& there = site_of(e.target);
            if ((there.entrance > here.exit
                    && there.entrance > here.exit + m_lengths(edge_of(a))
                    && !is_sound_along(e))
                || (&there == &m_without_price && here.entrance > Cost()
                    && !is_sound_along(reversed(e))))
                return false;
        }
        return is_sound(here.exit - here.entrance, here.load, here.load,
            m_problem.capacity(v), false);
    }

    const capacitated_instance& m_problem;
    const compressed_graph& m_arcs;
    edge_measure m_lengths;
    workspace& m_space;
    id_vector< vertex_id, site, std::vector< site > > m_sites;
    const site m_without_price {};
    optional< Cost > m_level[2];
    id_vector< edge_id, std::array< amount, 2 > > m_flows;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
