// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_GREEDY_PACKING_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_GREEDY_PACKING_HPP

#include <boost/graph/mader/detail/events/progress.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// The packing that the starts build. Its first paths are `known`: the caller
/// gave them, or the observer has been told of them. The rest may still be
/// replaced.
class greedy_packing
{
public:
    greedy_packing(const instance& problem, const path_list& given)
        : m_problem(problem)
        , m_paths(given)
        , m_known(given.size())
        , m_used(covered_by(problem, given))
    {
    }

    const path_list& paths() const { return m_paths; }
    path_list release() && { return std::move(m_paths); }
    std::size_t size() const { return m_paths.size(); }

    bool is_used(vertex_id v) const { return m_used[v]; }
    bool is_free_terminal(vertex_id v) const
    {
        return all_of(m_problem.is_terminal(v), !is_used(v));
    }

    bool covers_all_terminals() const
    {
        for (const vertex_id v : m_problem.graph.vertices())
            if (is_free_terminal(v))
                return false;
        return true;
    }

    /// `path` is an S-path of unused vertices.
    template < class Range > void add(const Range& path)
    {
        m_paths.push_back(path);
        for (const vertex_id v : path)
            m_used[v] = true;
    }

    /// Takes `others` in place of the paths that are not known, unless they are
    /// fewer. They avoid the known ones.
    void offer(const path_list& others)
    {
        if (m_known + others.size() < size())
            return;
        truncate(m_known);
        for (const auto& path : others)
            add(path);
    }

    /// Makes the paths known, until the run stops, and drops the rest. A run
    /// that has stopped already takes them all.
    void announce(progress& run)
    {
        const bool was_stopped = run.stopped();
        for (; m_known < size() && m_known < run.max_paths()
             && (was_stopped || !run.stopped());
             ++m_known)
            run.found(m_problem.graph, m_paths[m_known]);
        if (m_known < size())
            truncate(m_known);
    }

private:
    /// Keeps the first `count` paths.
    void truncate(std::size_t count)
    {
        path_list kept;
        for (std::size_t i = 0; i < m_paths.size(); ++i)
            if (i < count)
                kept.push_back(m_paths[i]);
            else
                for (const vertex_id v : m_paths[i])
                    m_used[v] = false;
        m_paths = std::move(kept);
    }

    const instance& m_problem;
    path_list m_paths;
    std::size_t m_known;
    id_vector< vertex_id, bool > m_used;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
