// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_START_AUCTION_TURNS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_START_AUCTION_TURNS_HPP

#include <boost/graph/mader/detail/core/start/auction.hpp>
#include <boost/graph/mader/detail/core/start/straighten.hpp>

#include <algorithm>
#include <cstddef>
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
/// A path with no end among the sources is cut in the middle, and each half is
/// a sink. If both are taken, one path has become two. If neither is, they are
/// joined again.
class auction_turns
{
public:
    auction_turns(const instance& problem, progress& run)
        : m_problem(problem)
        , m_run(run)
        , m_auction(problem.graph, run)
        , m_turns((std::min)(problem.block_count, std::size_t(max_turns)))
    {
    }

    path_list run() &&
    {
        for (; m_turn != m_turns && !m_run.stopped(); ++m_turn)
        {
            lay_paths();
            m_auction.run();
            path_list found = read_paths();

            if (found.size() >= m_paths.size())
                m_paths = std::move(found);
        }
        return std::move(m_paths);
    }

private:
    /// A turn reads the whole graph several times, so further blocks share one.
    /// Four turns take half as long again as six on a mesh with six blocks.
    static constexpr std::size_t max_turns = 8;

    bool is_source(vertex_id v) const
    {
        return m_problem.is_terminal(v)
            && number(m_problem.block[v]) % m_turns == m_turn;
    }

    void lay_paths()
    {
        m_auction.reset(m_problem);
        m_cuts.clear();
        for (const auto& path : m_paths)
            if (is_source(path.front()) && is_source(path.back()))
            {
                m_held_back.push_back(path);
                for (const vertex_id v : path)
                    m_auction.close(v);
            }
            else
                lay_path(path.begin(), path.end());
        const auto covered = covered_by(m_problem, m_paths);
        for (const vertex_id v : m_problem.graph.vertices())
            if (m_problem.is_terminal(v) && !covered[v])
                is_source(v) ? m_auction.add_source(v) : m_auction.add_sink(v);
    }

    /// The part before `split` runs backwards, and the rest forwards.
    void lay_path(const vertex_id* first, const vertex_id* last)
    {
        const vertex_id* const split = is_source(*first) ? first
            : is_source(last[-1])                        ? last
                                  : first + (last - first) / 2;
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

    void follow(vertex_id v, buffer< vertex_id >& path) const
    {
        for (; v != vertex_id::none; v = m_auction.next(v))
            path.push_back(v);
    }

    /// Loose paths are dropped, and so are halves that have no partner or were
    /// rerouted into one block.
    path_list read_paths()
    {
        path_list found = std::exchange(m_held_back, {});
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
            if (m_auction.previous(cut.source) == vertex_id::none
                && m_auction.previous(cut.target) == vertex_id::none)
            {
                follow(cut.source, path);
                std::reverse(path.begin(), path.end());
                follow(cut.target, path);
                keep_if_valid();
            }
        return found;
    }

    const instance& m_problem;
    progress& m_run;
    auction m_auction;
    std::size_t m_turns;
    std::size_t m_turn = 0;
    path_list m_paths;
    /// The edges at which this turn has cut paths.
    buffer< vertex_pair > m_cuts;
    /// The paths with both ends among the sources, which sit this turn out.
    path_list m_held_back;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
