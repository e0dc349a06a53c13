// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SCHEDULER_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SCHEDULER_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>
#include <boost/graph/mader/detail/graph/scramble.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// Lets the trees grow round robin, a *slice* of work at a time. A tree that
/// took many vertices and then froze would block the others for the rest of the
/// phase, and that costs phases.
class scheduler
{
public:
    scheduler(const compressed_graph& g, progress& run)
        : m_graph(g)
        , m_run(run)
    {
    }

    /// Starts `search` afresh from these free terminals.
    template < class Search, class Roots >
    BOOST_NOINLINE void restart(Search& search, const Roots& roots)
    {
        search.clear();
        search.forest().reserve_trees(roots.size());
        m_growing.clear();
        m_growing.reserve(roots.size());
        for (const vertex_id v : roots)
            m_growing.push_back(search.plant(v));
    }

    /// In index order, roots along one long path would each cut a small piece
    /// off its end, one a phase. In this order they halve it.
    BOOST_NOINLINE void shuffle() { mader::shuffle(m_growing, m_draws); }

    /// Whether an edge that might close a blossom is put off.
    void let_blossoms_wait(bool may_wait) { m_may_wait = may_wait; }

    /// Gives each tree a slice, round after round, until the forest has
    /// so many more arrivals. Returns false if no tree can grow, or the run is
    /// stopped.
    template < class Search >
    bool grow(Search& search, std::size_t more = SIZE_MAX)
    {
        const std::size_t before = search.forest().work();
        while (!m_growing.empty() && search.forest().work() - before < more)
        {
            std::size_t kept = 0;
            for (std::size_t next = 0; next != m_growing.size();)
            {
                plan_slices(search.forest(), next);
                fetch_ahead(search);
                for (const std::uint32_t length : m_slices)
                {
                    if (m_run.stopped())
                        return false;
                    const tree_id t = m_growing[next++];
                    if (run_slice(search, t, length))
                        m_growing[kept++] = t;
                }
            }
            m_growing.resize(kept);
        }
        return !m_growing.empty() && !m_run.stopped();
    }

    /// The trees that may still grow.
    const buffer< tree_id >& growing() const { return m_growing; }

private:
    /// A slice serves `slice_nodes` of those that were queued when it began.
    /// Fewer cost more phases on graphs with hubs, and more let a tree block
    /// the others. Slices are prefetched until they have `batch_nodes`, whose
    /// rows still fit the nearest cache.
    enum : std::size_t
    {
        slice_nodes = 8,
        batch_nodes = 64
    };

    /// Fixes the next few slices, and lists their vertices.
    void plan_slices(const search_forest& forest, std::size_t next)
    {
        m_slices.clear();
        m_batch.clear();
        for (; next != m_growing.size() && m_batch.size() < batch_nodes; ++next)
        {
            std::uint32_t length = 0;
            for (node_id x = forest[m_growing[next]].queue.head;
                 x != node_id::none && length != slice_nodes;
                 x = forest[x].next_in_queue, ++length)
            {
                m_batch.push_back(forest[x].vertex);
                m_graph.prefetch_row_start(forest[x].vertex);
            }
            m_slices.push_back(length);
        }
    }

    /// An examination is a chain of loads that miss the cache. Here each link
    /// is fetched for the whole batch at once.
    template < class Search > void fetch_ahead(const Search& search) const
    {
        for (const vertex_id v : m_batch)
            m_graph.prefetch_row(v);
        for (const vertex_id v : m_batch)
            if (m_graph.neighbours(v).size() <= short_row)
                for (const vertex_id w : m_graph.neighbours(v))
                {
                    search.forest().prefetch_vertex(w);
                    search.packing().prefetch_vertex(w);
                }
    }

    /// Returns whether the tree can go on.
    template < class Search >
    bool run_slice(Search& search, tree_id t, std::size_t length)
    {
        search_forest& forest = search.forest();
        if (m_run.tick(length))
            return true;
        while (length != 0 && !forest[t].frozen && examine_front(search, t))
            length -= forest.pop(forest[t]);
        return !forest[t].frozen && !forest[t].queue.empty();
    }

    /// Returns whether the tree's oldest arrival has been through its edges. A
    /// long row is left at the first new arrival, or one tree would take a
    /// whole dense layer, and each path a phase.
    template < class Search > bool examine_front(Search& search, tree_id t)
    {
        search_forest& forest = search.forest();
        const node_slot s = forest.front(forest[t]);
        search_node& front = forest[owner(s)];
        const bool may_wait = m_may_wait && !front.has_waited;
        const row around = m_graph.neighbours(front.vertex);
        const bool is_long = around.size() > short_row;
        const std::size_t before = forest.work();
        for (const vertex_id* w = around.begin() + forest[t].examined;
             w != around.end(); ++w)
        {
            if (forest[t].frozen || (is_long && forest.work() != before))
            {
                forest[t].examined
                    = static_cast< std::uint32_t >(w - around.begin());
                return false;
            }
            front.must_wait
                |= !search.examine(s, *w, search.labels().arc_to(w), may_wait);
        }
        return true;
    }

    const compressed_graph& m_graph;
    progress& m_run;
    buffer< tree_id > m_growing;
    buffer< std::uint32_t > m_slices;
    buffer< vertex_id > m_batch;
    std::uint64_t m_draws = 0;
    bool m_may_wait = true;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
