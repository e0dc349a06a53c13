// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_START_AUCTION_TURNS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_START_AUCTION_TURNS_HPP

#include <boost/graph/mader/detail/core/start/auction.hpp>
#include <boost/graph/mader/detail/core/start/draft.hpp>
#include <boost/graph/mader/detail/core/start/straighten.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// A start for three or more blocks that lie far apart. Each block has a turn,
/// in which one auction takes its terminals as sources and all others as sinks.
///
/// A path with no end among the sources is cut where it comes nearest to them,
/// and each half is a sink. If both are taken, one path has become two. If
/// neither is, they are joined again. A turn may uncover terminals, so it works
/// on paths that are not yet known, and keeps clear of the others.
class auction_turns
{
public:
    auction_turns(const instance& problem, draft& packing, progress& run)
        : m_problem(problem)
        , m_packing(packing)
        , m_run(run)
        , m_auction(problem.graph, run)
        , m_turns((std::min)(problem.block_count, std::size_t(max_turns)))
    {
    }

    /// Leaves the packing no smaller.
    void run() &&
    {
        for (m_turn = 0; m_turn < m_turns && !m_run.stopped(); ++m_turn)
            take_turn(true);
        // Halves without a partner leave terminals of several blocks free. A
        // turn that cuts nothing pairs most of them.
        m_turn = 0;
        if (m_lone_halves >= worth_a_turn && !m_run.stopped())
            take_turn(false);
        replace_paths(straighten(m_problem.graph, own_paths()));
    }

private:
    /// A turn reads the whole graph several times, so further blocks share one.
    static constexpr std::size_t max_turns = 4;

    static constexpr std::size_t worth_a_turn = 8;

    void take_turn(bool may_cut)
    {
        if (may_cut)
            measure_distances();
        lay_paths(may_cut);
        const std::size_t limit = m_auction.round_limit();
        while (m_auction.can_go_on(limit))
            m_auction.run_round();
        const path_list found = read_paths();
        if (m_packing.known() + found.size() >= m_packing.size())
            replace_paths(found);
    }

    path_list own_paths() const
    {
        path_list own;
        for (std::size_t i = m_packing.known(); i < m_packing.size(); ++i)
            own.push_back(m_packing.paths()[i]);
        return own;
    }

    void replace_paths(const path_list& found)
    {
        m_packing.truncate(m_packing.known());
        for (const auto& path : found)
            m_packing.add(path);
    }

    bool is_source(vertex_id v) const
    {
        return m_problem.is_terminal(v)
            && number(m_problem.block[v]) % m_turns == m_turn;
    }

    /// Makes each price the distance from the sources.
    void measure_distances()
    {
        m_auction.reset(m_problem);
        for (const vertex_id v : m_problem.graph.vertices())
            if (is_source(v))
                m_auction.add_sink(v);
        m_auction.reprice();
    }

    void lay_paths(bool may_cut)
    {
        m_auction.reset(m_problem);
        m_cuts.clear();
        m_lone_halves = 0;
        m_held_back = path_list();
        for (std::size_t i = 0; i < m_packing.size(); ++i)
        {
            const auto path = m_packing.paths()[i];
            const int sources
                = is_source(path.front()) + is_source(path.back());
            if (i >= m_packing.known()
                && (sources == 1 || (sources == 0 && may_cut)))
            {
                lay_path(path.begin(), path.end());
                continue;
            }
            for (const vertex_id v : path)
                m_auction.close(v);
            if (i >= m_packing.known())
                m_held_back.push_back(path);
        }
        for (const vertex_id v : m_problem.graph.vertices())
            if (m_packing.is_free_terminal(v) && is_source(v))
                m_auction.add_source(v);
            else if (m_packing.is_free_terminal(v))
                m_auction.add_sink(v);
    }

    /// The part before `split` runs backwards, and the rest forwards.
    void lay_path(const vertex_id* first, const vertex_id* last)
    {
        const vertex_id* const split = is_source(*first) ? first
            : is_source(last[-1])                        ? last
                                  : nearest_edge(first, last);
        if (split != first)
            m_auction.lay(std::make_reverse_iterator(split),
                std::make_reverse_iterator(first));
        if (split != last)
            m_auction.lay(split, last);
        if (split == first || split == last)
            return;
        m_cuts.push_back({ split[-1], *split });
        m_auction.add_sink(split[-1]);
        m_auction.add_sink(*split);
    }

    /// The second vertex of the edge that is nearest to the sources.
    const vertex_id* nearest_edge(
        const vertex_id* first, const vertex_id* last) const
    {
        const auto distance = [&](const vertex_id* v)
        { return m_auction.price(v[-1]) + m_auction.price(*v); };
        const vertex_id* best = first + 1;
        for (const vertex_id* v = best; v != last; ++v)
            if (distance(v) < distance(best))
                best = v;
        return best;
    }

    void follow(vertex_id v, buffer< vertex_id >& path) const
    {
        for (; v != vertex_id::none; v = m_auction.next(v))
            path.push_back(v);
    }

    /// Loose paths are dropped, and so are halves that have no partner or were
    /// rerouted into one block.
    path_list read_paths()
    {
        path_list found = std::move(m_held_back);
        buffer< vertex_id > path;
        const auto keep_if_valid = [&]
        {
            if (m_problem.is_terminal(path[0])
                && m_problem.is_terminal(path.back())
                && m_problem.block[path[0]] != m_problem.block[path.back()])
                found.push_back(path);
            path.clear();
        };
        for (const vertex_id v : m_problem.graph.vertices())
            if (is_source(v))
            {
                follow(v, path);
                keep_if_valid();
            }
        for (const vertex_pair cut : m_cuts)
        {
            const int open = (m_auction.previous(cut.source) == vertex_id::none)
                + (m_auction.previous(cut.target) == vertex_id::none);
            m_lone_halves += open == 1;
            if (open != 2)
                continue;
            follow(cut.source, path);
            std::reverse(path.begin(), path.end());
            follow(cut.target, path);
            keep_if_valid();
        }
        return found;
    }

    const instance& m_problem;
    draft& m_packing;
    progress& m_run;
    auction m_auction;
    std::size_t m_turns;
    std::size_t m_turn = 0;
    /// The edges at which this turn has cut paths.
    buffer< vertex_pair > m_cuts;
    std::size_t m_lone_halves = 0;
    /// The paths that sit this turn out.
    path_list m_held_back;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
