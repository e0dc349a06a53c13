// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_BLOSSOM_INVARIANT_HPP
#define MADER_TEST_BLOSSOM_INVARIANT_HPP

#include <boost/graph/mader/detail/blossom/search.hpp>
#include <boost/graph/mader/detail/check/check.hpp>

#include <array>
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

/// The edges of a packing, as up to two neighbours per vertex.
class edge_set
{
public:
    void assign(const instance& problem, const slot_packing& packing)
    {
        m_around.assign(problem.graph.vertex_count(), {});
        for (const slot_id s : id_range< slot_id >(2 * m_around.size()))
            if (packing.mate(s) != slot_id::none)
                add(owner(s), owner(packing.mate(s)));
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
            add(e.source, e.target);
            add(e.target, e.source);
        }
    }

    std::size_t degree(vertex_id v) const { return m_around[v].degree; }

    /// The other end of the path that ends at `start`.
    vertex_id far_end(vertex_id start) const
    {
        if (degree(start) == 0)
            return start;
        vertex_id previous = start;
        vertex_id v = m_around[start].to[0];
        while (degree(v) == 2)
            previous = std::exchange(
                v, m_around[v].to[m_around[v].to[0] == previous ? 1 : 0]);
        return v;
    }

private:
    struct links
    {
        std::array< vertex_id, 2 > to;
        std::size_t degree;
    };

    void add(vertex_id v, vertex_id w)
    {
        links& at = m_around[v];
        require(at.degree < 2, "a vertex has too many edges");
        at.to[at.degree++] = w;
    }

    void remove(vertex_id v, vertex_id w)
    {
        links& at = m_around[v];
        if (at.degree == 2 && at.to[0] == w)
            std::swap(at.to[0], at.to[1]);
        require(at.degree != 0 && at.to[--at.degree] == w,
            "a walk removes an edge that is not there");
    }

    id_vector< vertex_id, links > m_around;
};

/// The invariant of `blossom_search`. It keeps its buffers between checks.
class invariant_checker
{
public:
    /// For one choice of arrivals from different unfrozen trees.
    void check(const instance& problem, blossom_search& search,
        std::size_t size, const std::vector< node_slot >& chosen)
    {
        m_change = search.augmentations();
        for (const node_slot s : chosen)
            search.trace(s, m_change);
        for (const vertex_pair e : m_change.added)
            require(has_neighbour(problem.graph, e.source, e.target),
                "a walk adds an edge that the graph lacks");
        m_edges.assign(problem, search.packing());
        m_edges.apply(m_change);

        std::size_t loose_paths = 0;
        for (const node_slot s : chosen)
            loose_paths += check_arrival(problem, search.forest(), s);
        check_ends(problem, size, loose_paths);
    }

private:
    /// Returns whether the loose path has an edge.
    bool check_arrival(
        const instance& problem, const search_forest& forest, node_slot s) const
    {
        const vertex_id v = forest.vertex(s);
        require(m_edges.degree(v) == (problem.is_terminal(v) ? 0U : 1U),
            "an arrival does not end a loose path");
        const vertex_id origin = m_edges.far_end(v);
        require(problem.is_terminal(origin), "a loose path has no terminal");
        require((problem.block[origin] == forest.node(s).label)
                == forest.is_first(s),
            "a loose path breaks its label's promise");
        return origin != v;
    }

    void check_ends(const instance& problem, std::size_t size,
        std::size_t loose_paths) const
    {
        std::size_t ends = 0;
        std::size_t loose_ends = 0;
        for (const vertex_id v : problem.graph.vertices())
        {
            require(m_edges.degree(v) < 2 || !problem.is_terminal(v),
                "a terminal has too many edges");
            if (m_edges.degree(v) != 1)
                continue;
            ++ends;
            loose_ends += !problem.is_terminal(v);
            require(problem.block[v] != problem.block[m_edges.far_end(v)],
                "a path ends twice in one block");
        }
        require(
            ends == 2 * (size + loose_paths), "the number of paths is wrong");
        require(
            loose_ends == loose_paths, "a loose path belongs to no arrival");
    }

    exchange m_change;
    edge_set m_edges;
};

} // namespace mader_test

#endif
