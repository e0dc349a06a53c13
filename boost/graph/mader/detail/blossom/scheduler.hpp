// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SCHEDULER_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SCHEDULER_HPP

#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/blossom/territories.hpp>
#include <boost/graph/mader/detail/model/compact_graph.hpp>
#include <boost/graph/mader/detail/model/progress.hpp>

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
        , m_land(g)
    {
    }

    /// Starts `search` afresh from these free terminals.
    template < class Search >
    void plant(Search& search, const std::vector< vertex_id >& roots)
    {
        search.clear();
        search.forest().reserve_trees(roots.size());
        m_growing.clear();
        m_growing.reserve(roots.size());
        m_planted = roots.size();
        for (const vertex_id v : roots)
            m_growing.push_back(search.plant(v));
    }

    /// Gives each tree a turn, round after round, until the forest has `nodes`
    /// nodes. Returns false if no tree can grow, or the run is stopped.
    template < class Search >
    bool grow(Search& search, std::size_t nodes = SIZE_MAX)
    {
        while (!m_growing.empty() && search.forest().size() < nodes)
        {
            const std::size_t share = (std::max)(std::size_t(turn_nodes),
                search.forest().size() / (m_planted * 8));
            std::size_t kept = 0;
            for (const tree_id t : m_growing)
            {
                if (m_run.stopped())
                    return false;
                if (take_turn(search, t, share))
                    m_growing[kept++] = t;
            }
            m_growing.resize(kept);
        }
        return !m_growing.empty() && !m_run.stopped();
    }

    /// No edge into a closed vertex is examined.
    territories& land() { return m_land; }

    /// The trees that may still grow, in the order in which they were planted.
    const std::vector< tree_id >& growing() const { return m_growing; }

private:
    /// The vertices of one turn lie together in memory, so a turn reaches at
    /// least `turn_nodes`, or an eighth of an average tree. In a row
    /// longer than `short_row` a turn ends at the first, or one tree would take
    /// a whole dense layer.
    enum : std::size_t
    {
        turn_nodes = 16,
        short_row = 8
    };

    /// Returns whether the tree can go on.
    template < class Search >
    bool take_turn(Search& search, tree_id t, std::size_t share)
    {
        search_forest& forest = search.forest();
        const std::size_t enough = forest.size() + share;
        while (!forest[t].frozen && forest[t].head != node_slot::none)
        {
            if (forest.size() >= enough || is_told_to_stop()
                || !examine_head(search, t))
                return !forest[t].frozen;
            forest.pop(forest[t]);
        }
        return false;
    }

    /// Turns vary too much in length to pace this, so it counts arrivals.
    bool is_told_to_stop() { return ++m_steps % 1024 == 0 && m_run.poll(); }

    /// Returns whether the tree's oldest arrival has examined all its edges.
    template < class Search > bool examine_head(Search& search, tree_id t)
    {
        search_forest& forest = search.forest();
        const node_slot s = forest[t].head;
        const row around = m_graph.neighbours(forest.vertex(s));
        const bool is_long = around.size() > short_row;
        if (!is_long)
            prefetch_around(search, s, around);

        const std::size_t nodes = forest.size();
        for (const vertex_id* w = around.begin() + forest[t].examined;
             w != around.end(); ++w)
        {
            if (forest[t].frozen || (is_long && forest.size() != nodes))
            {
                forest[t].examined
                    = static_cast< std::uint32_t >(w - around.begin());
                return false;
            }
            if (!m_land.is_closed(*w))
                search.examine(s, *w);
        }
        return true;
    }

    template < class Search >
    void prefetch_around(const Search& search, node_slot s, row around) const
    {
        const search_forest& forest = search.forest();
        const node_slot next = forest.node(s).next[side_of(s)];
        if (next != node_slot::none)
            m_graph.prefetch_row(forest.vertex(next));
        for (const vertex_id w : around)
        {
            forest.prefetch_vertex(w);
            search.packing().prefetch_vertex(w);
            m_graph.prefetch_row_start(w);
        }
    }

    const compact_graph& m_graph;
    progress& m_run;
    territories m_land;
    std::vector< tree_id > m_growing;
    std::size_t m_planted = 0;
    std::size_t m_steps = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
