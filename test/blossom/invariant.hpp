// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_BLOSSOM_INVARIANT_HPP
#define MADER_TEST_BLOSSOM_INVARIANT_HPP

#include <boost/graph/mader/detail/blossom/search.hpp>

#include <algorithm>
#include <stdexcept>
#include <vector>

namespace mader_test
{

using namespace boost::detail::mader;

inline void require(bool condition, const char* broken)
{
    if (!condition)
        throw std::logic_error(broken);
}

/// The edges of a packing, as a neighbour list per vertex.
class edge_set
{
public:
    edge_set(const instance& problem, const slot_packing& packing)
        : m_around(problem.graph.vertex_count())
    {
        for (const slot_id s : id_range< slot_id >(2 * m_around.size()))
            if (packing.mate(s) != slot_id::none)
                m_around[owner(s)].push_back(owner(packing.mate(s)));
    }

    void apply(const exchange& change)
    {
        for (const vertex_pair e : change.removed)
        {
            remove(e.source, e.target);
            remove(e.target, e.source);
        }
        for (const vertex_pair e : change.added)
        {
            m_around[e.source].push_back(e.target);
            m_around[e.target].push_back(e.source);
        }
    }

    std::size_t degree(vertex_id v) const { return m_around[v].size(); }

    /// The other end of the path that ends at `start`. No degree exceeds two.
    vertex_id far_end(vertex_id start) const
    {
        if (degree(start) == 0)
            return start;
        vertex_id previous = start;
        vertex_id v = m_around[start][0];
        while (degree(v) == 2)
            previous = std::exchange(
                v, m_around[v][m_around[v][0] == previous ? 1 : 0]);
        return v;
    }

private:
    void remove(vertex_id v, vertex_id w)
    {
        const auto at = std::find(m_around[v].begin(), m_around[v].end(), w);
        require(at != m_around[v].end(),
            "a walk removes an edge that is not there");
        m_around[v].erase(at);
    }

    id_vector< vertex_id, std::vector< vertex_id > > m_around;
};

/// The invariant of `blossom_search`, for one choice of arrivals from different
/// unfrozen trees.
inline void check_invariant(const instance& problem, blossom_search& search,
    std::size_t size, const std::vector< node_slot >& chosen)
{
    const search_forest& forest = search.forest();
    exchange change = search.augmentations();
    for (const node_slot s : chosen)
        search.trace(s, change);
    for (const vertex_pair e : change.added)
    {
        const row around = problem.graph.neighbours(e.source);
        require(std::count(around.begin(), around.end(), e.target) != 0,
            "a walk adds an edge that the graph lacks");
    }
    edge_set edges(problem, search.packing());
    edges.apply(change);
    for (const vertex_id v : problem.graph.vertices())
        require(edges.degree(v) <= (problem.is_terminal(v) ? 1U : 2U),
            "a vertex has too many edges");

    std::size_t loose_paths = 0;
    for (const node_slot s : chosen)
    {
        const vertex_id v = forest.vertex(s);
        require(edges.degree(v) == (problem.is_terminal(v) ? 0U : 1U),
            "an arrival does not end a loose path");
        const vertex_id origin = edges.far_end(v);
        require(problem.is_terminal(origin), "a loose path has no terminal");
        require((problem.block[origin] == forest.node(s).label)
                == forest.is_first(s),
            "a loose path breaks its label's promise");
        loose_paths += origin != v;
    }

    std::size_t ends = 0;
    for (const vertex_id v : problem.graph.vertices())
        if (edges.degree(v) == 1)
        {
            ++ends;
            require(problem.block[v] != problem.block[edges.far_end(v)],
                "a path ends twice in one block");
        }
    require(ends == 2 * (size + loose_paths), "the number of paths is wrong");
    for (const vertex_id v : problem.graph.vertices())
        loose_paths -= edges.degree(v) == 1 && !problem.is_terminal(v);
    require(loose_paths == 0, "a loose path belongs to no arrival");
}

} // namespace mader_test

#endif
