// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_BLOSSOM_INVARIANT_HPP
#define MADER_TEST_BLOSSOM_INVARIANT_HPP

#include "subjects.hpp"

#include <array>
#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

namespace mader_test
{

inline void require(bool condition, const char* broken)
{
    if (!condition)
        throw std::logic_error(broken);
}

/// The edges of a packing, as up to two steps from each vertex.
template < class Subject > class edge_set
{

public:
    struct path_end
    {
        vertex_id vertex;
        int label;
    };

    void assign(const Subject& subject)
    {
        m_subject = &subject;
        m_around.assign(subject.in.graph.vertex_count(), {});
        for (const slot_id s : id_range< slot_id >(2 * m_around.size()))
            if (subject.packing.mate(s) != slot_id::none)
                add(subject.leaving(s));
    }

    void apply(const exchange& change)
    {
        for (const edge_change& e : change)
            if (!e.is_added)
            {
                remove(e);
                remove(reversed(e));
            }
        for (const edge_change& e : change)
            if (e.is_added)
            {
                add(e);
                add(reversed(e));
            }
    }

    std::size_t degree(vertex_id v) const { return m_around[v].degree; }

    /// Carries a label along the path that ends at `at`, to its other end.
    path_end follow(path_end at) const
    {
        if (degree(at.vertex) == 0)
            return at;
        for (step e = m_around[at.vertex].to[0];;)
        {
            at = { e.target, m_subject->carry(e, at.label) };
            if (degree(at.vertex) != 2)
                return at;
            const auto& to = m_around[at.vertex].to;
            e = to[to[0].target == e.source ? 1 : 0];
        }
    }

private:
    struct links
    {
        std::array< step, 2 > to;
        std::size_t degree;
    };

    void add(step e)
    {
        links& at = m_around[e.source];
        require(at.degree < 2, "a vertex has too many edges");
        at.to[at.degree++] = e;
    }

    void remove(step e)
    {
        links& at = m_around[e.source];
        if (at.degree == 2 && m_subject->are_same(at.to[0], e))
            std::swap(at.to[0], at.to[1]);
        require(at.degree != 0 && m_subject->are_same(at.to[--at.degree], e),
            "a walk removes an edge that is not there");
    }

    const Subject* m_subject = nullptr;
    id_vector< vertex_id, links > m_around;
};

/// The invariant of `basic_search`. It keeps its buffers between checks.
template < class Subject > class invariant_checker
{
public:
    /// For one choice of arrivals from different unfrozen trees.
    void check(const Subject& subject,
        basic_search< typename Subject::labels_type >& search,
        const std::vector< node_slot >& chosen)
    {
        m_change = search.augmentations();
        for (const node_slot s : chosen)
            search.trace(s, m_change);
        for (const edge_change& e : m_change)
            require(!e.is_added || subject.has(e),
                "a walk adds an edge that the graph lacks");
        m_edges.assign(subject);
        m_edges.apply(m_change);

        std::size_t loose_paths = 0;
        for (const node_slot s : chosen)
            loose_paths += check_arrival(subject, search.forest(), s);
        check_ends(subject, loose_paths);
    }

private:
    /// Returns whether the loose path has an edge.
    bool check_arrival(
        const Subject& subject, const search_forest& forest, node_slot s) const
    {
        const vertex_id v = forest.vertex(s);
        require(m_edges.degree(v) == (subject.in.is_terminal(v) ? 0U : 1U),
            "an arrival does not end a loose path");
        const auto origin
            = m_edges.follow({ v, subject.label(v, forest.node(s).label) });
        require(subject.in.is_terminal(origin.vertex),
            "a loose path has no terminal");
        require((subject.start_label(origin.vertex) == origin.label)
                == forest.is_first(s),
            "a loose path breaks its label's promise");
        return origin.vertex != v;
    }

    void check_ends(const Subject& subject, std::size_t loose_paths) const
    {
        std::size_t ends = 0;
        std::size_t loose_ends = 0;
        for (const vertex_id v : subject.in.graph.vertices())
        {
            const bool is_terminal = subject.in.is_terminal(v);
            require(m_edges.degree(v) < 2 || !is_terminal,
                "a terminal has too many edges");
            if (m_edges.degree(v) != 1)
                continue;
            ++ends;
            loose_ends += !is_terminal;
            if (!is_terminal)
                continue;
            const auto other = m_edges.follow({ v, subject.start_label(v) });
            require(other.label != subject.start_label(other.vertex),
                "a path is zero");
        }
        require(ends == 2 * (subject.run.size() + loose_paths),
            "the number of paths is wrong");
        require(
            loose_ends == loose_paths, "a loose path belongs to no arrival");
    }

    exchange m_change;
    edge_set< Subject > m_edges;
};

} // namespace mader_test

#endif
