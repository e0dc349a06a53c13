// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SCHEDULER_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SCHEDULER_HPP

#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/compact_graph.hpp>
#include <boost/graph/mader/detail/progress.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Lets the trees grow in turn. A tree that took many vertices and then froze
/// would block the others for the rest of the phase, and that costs phases.
class scheduler
{
public:
    scheduler(const compact_graph& g, progress& run)
        : m_graph(g)
        , m_run(run)
    {
    }

    /// Plants `roots` and grows them until none can grow, or the run is
    /// stopped.
    template < class Search >
    void grow(Search& search, const std::vector< vertex_id >& roots)
    {
        m_growing.clear();
        for (const vertex_id v : roots)
            m_growing.push_back(search.plant(v));
        while (!m_growing.empty())
        {
            std::size_t kept = 0;
            for (const tree_id t : m_growing)
            {
                if (++m_turns % 1024 == 0 ? m_run.poll() : m_run.stopped())
                    return;
                if (take_turn(search, t))
                    m_growing[kept++] = t;
            }
            m_growing.resize(kept);
        }
    }

private:
    /// Examines edges until the tree has grown once. Returns whether it can go
    /// on.
    template < class Search > bool take_turn(Search& search, tree_id t)
    {
        search_forest& forest = search.forest();
        const node_slot tail = forest[t].tail;
        while (!forest[t].frozen && forest[t].head != node_slot::none)
        {
            const node_slot s = forest[t].head;
            const row around = m_graph.neighbours(forest.vertex(s));
            for (const vertex_id* w = around.begin() + forest[t].examined;
                 w != around.end();)
            {
                search.examine(s, *w++);
                if (forest[t].frozen)
                    return false;
                if (forest[t].tail != tail)
                {
                    forest[t].examined
                        = static_cast< std::uint32_t >(w - around.begin());
                    return true;
                }
            }
            forest.pop(forest[t]);
        }
        return false;
    }

    const compact_graph& m_graph;
    progress& m_run;
    std::vector< tree_id > m_growing;
    std::size_t m_turns = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
