// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_HALF_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_HALF_PATHS_HPP

#include <boost/graph/mader/detail/blossom/unit_push_relabel.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Joins *halves*, which are disjoint loose paths from the terminals, for three
/// or more blocks that lie far apart. The blocks are the source one after
/// another. Push-relabel then runs from the loose ends of its halves to those
/// of all others.
///
/// A path with no end among the sources may be cut in the middle, into two more
/// halves. If both are taken, one path has become two. If neither is, they are
/// joined again.
class half_path_joiner
{
public:
    /// Each of the `halves` begins at a terminal, and has no other.
    half_path_joiner(const instance& problem, path_list halves, progress& run)
        : m_problem(problem)
        , m_run(run)
        , m_flow(problem.graph, run, false)
        , m_groups((std::min)(problem.block_count, std::size_t(most_groups)))
        , m_halves(std::move(halves))
    {
    }

    path_list run() &&
    {
        for (; m_source_group != m_groups && m_halves.size() > 1
             && !m_run.stopped();
             ++m_source_group)
            if (std::any_of(m_halves.begin(), m_halves.end(),
                    [&](const auto& half) { return is_source(half.front()); }))
                run_flow();
        return std::move(m_paths);
    }

private:
    /// A flow reads the graph several times, so many blocks form a few groups.
    static constexpr std::size_t most_groups = 8;

    bool is_source(vertex_id t) const
    {
        return number(m_problem.block[t]) % m_groups == m_source_group;
    }

    /// Changes nothing if that would leave fewer paths.
    void run_flow()
    {
        m_flow.reset(m_problem);
        m_sources.clear();
        m_cuts.clear();
        path_list paths;
        for (const auto& path : m_paths)
        {
            if (!is_source(path.front()) || !is_source(path.back()))
            {
                lay_path(path);
                continue;
            }
            paths.push_back(path);
            for (const vertex_id v : path)
                m_flow.close(v);
        }
        for (const auto& half : m_halves)
            lay_half(half);
        m_flow.run();
        path_list halves;
        read(paths, halves);
        if (paths.size() < m_paths.size())
            return;
        m_halves = std::move(halves);
        m_paths = std::move(paths);
    }

    /// A source's half runs from its terminal, and any other towards it.
    void lay_half(vertex_range half)
    {
        m_flow.lay(half, is_source(half.front()));
        if (!is_source(half.front()))
            return m_flow.add_sink(half.back());
        m_sources.push_back(half.front());
        m_flow.add_source(half.back());
    }

    /// A path runs from its source. One that has none is cut, and runs from the
    /// middle to both ends.
    void lay_path(vertex_range path)
    {
        const vertex_id start
            = is_source(path.front()) ? path.front() : path.back();
        if (is_source(start))
        {
            m_flow.lay(path, start == path.front());
            return m_sources.push_back(start);
        }
        const vertex_id* const split = path.begin() + path.size() / 2;
        m_flow.lay({ path.begin(), split }, false);
        m_flow.lay({ split, path.end() }, true);
        m_cuts.push_back({ split[-1], *split });
        m_flow.add_sink(split[-1]);
        m_flow.add_sink(*split);
    }

    void follow(vertex_id v, buffer< vertex_id >& path) const
    {
        for (path.clear(); v != vertex_id::none; v = m_flow.next(v))
            path.push_back(v);
    }

    /// The half whose loose end is this sink. It is empty if the sink was
    /// taken, or if the flow was cut short while it moved the half.
    void read_half(vertex_id sink, buffer< vertex_id >& half) const
    {
        follow(
            m_flow.previous(sink) == vertex_id::none ? sink : vertex_id::none,
            half);
        std::reverse(half.begin(), half.end());
        if (!half.empty() && !m_problem.is_terminal(half[0]))
            half.clear();
    }

    /// A rerouted half may end in another block, so two that were cut apart
    /// need not fit again. A source's half that has found no sink lies behind a
    /// full cut, and is dropped, unless the blocks of a group may still join
    /// each other.
    void read(path_list& paths, path_list& halves) const
    {
        buffer< vertex_id > path;
        buffer< vertex_id > other;
        const auto keep = [&](const buffer< vertex_id >& half)
        {
            if (!half.empty())
                halves.push_back(half);
        };
        for (const vertex_id t : m_sources)
        {
            follow(t, path);
            if (path.size() > 1 && m_problem.is_terminal(path.back()))
                paths.push_back(path);
            else if (m_groups != m_problem.block_count)
                halves.push_back(path);
        }
        for (const auto& half : m_halves)
            if (!is_source(half.front()))
            {
                read_half(half.back(), path);
                keep(path);
            }
        for (const vertex_pair cut : m_cuts)
        {
            read_half(cut.source, path);
            read_half(cut.target, other);
            if (path.empty() || other.empty()
                || m_problem.block[path[0]] == m_problem.block[other[0]])
            {
                keep(path);
                keep(other);
                continue;
            }
            for (; !other.empty(); other.pop_back())
                path.push_back(other.back());
            paths.push_back(path);
        }
    }

    const instance& m_problem;
    progress& m_run;
    unit_push_relabel m_flow;
    std::size_t m_groups;
    std::size_t m_source_group = 0;
    path_list m_paths;
    path_list m_halves;
    /// The terminals at which this flow's paths start, and the edges at
    /// which it has cut others.
    buffer< vertex_id > m_sources;
    buffer< vertex_pair > m_cuts;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
