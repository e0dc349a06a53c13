// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_CARRIED_LABELS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_CARRIED_LABELS_HPP

#include <boost/graph/mader/detail/blossom/blossoms.hpp>
#include <boost/graph/mader/detail/labels/labelled_instance.hpp>

#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A packing of non-zero paths. Each slot on a path knows its arc, and its
/// colour is the label that reaches its vertex from the other side.
class labelled_packing : private slot_packing
{
public:
    labelled_packing(const labelled_instance& problem, const arc_paths& paths)
        : slot_packing(problem, {})
        , graph(problem.graph)
        , labels(*problem.labels)
        , m_arcs(2 * problem.graph.vertex_count(), arc_id::none)
    {
        add_paths(paths);
    }

    void assign(const instance& problem, const arc_paths& paths)
    {
        slot_packing::assign(problem, {});
        add_paths(paths);
    }

    using slot_packing::is_free_terminal;
    using slot_packing::is_inner;
    using slot_packing::is_on_path;
    using slot_packing::is_terminal;
    using slot_packing::mate;
    using slot_packing::prefetch_vertex;

    const compressed_graph& graph;
    label_store& labels;

    static block_id colour(slot_id s) { return block_id(side_of(s)); }

    /// `s` is on a path.
    step leaving(slot_id s) const
    {
        return { owner(s), owner(mate(s)), m_arcs[s] };
    }

    void apply(const exchange& change)
    {
        slot_packing::apply(
            change, [this](step e, slot_id s, slot_id t) { set_arcs(e, s, t); },
            [this](slot_id s, slot_id t) { paint(s, t); });
    }

    /// Each path starts at its lower end, and the paths are sorted by it.
    arc_paths paths() const
    {
        arc_paths found;
        buffer< arc_id > arcs;
        for (const auto& path : slot_packing::paths())
        {
            arcs.clear();
            for (slot_id s = slot_of(path.front(), 0); mate(s) != slot_id::none;
                 s = sibling(mate(s)))
                arcs.push_back(m_arcs[s]);
            found.push_back(arcs);
        }
        return found;
    }

private:
    void add_paths(const arc_paths& paths)
    {
        step_list steps;
        for (const auto& path : paths)
        {
            list_steps(graph, path, steps);
            const std::vector< vertex_id > vertices = vertices_along(steps);
            add_path(vertices.data(), vertices.data() + vertices.size());
            slot_id s = slot_of(vertices.front(), 0);
            for (const step e : steps)
            {
                set_arcs(e, s, mate(s));
                s = sibling(mate(s));
            }
            paint(slot_of(vertices.front(), 0), slot_of(vertices.back(), 0));
        }
    }

    void set_arcs(step e, slot_id s, slot_id t)
    {
        m_arcs[s] = e.arc;
        m_arcs[t] = reversed(e.arc);
    }

    /// Carries the start labels along a path, from each end.
    void paint(slot_id one_end, slot_id other_end)
    {
        for (const slot_id end : { one_end, other_end })
            for (slot_id s = end; is_inner(owner(mate(s)));
                 s = sibling(mate(s)))
            {
                labels.carry(leaving(s), colour(s));
                labels.put(owner(mate(s)), colour(sibling(mate(s))));
            }
    }

    id_vector< slot_id, arc_id > m_arcs;
};

/// The search's label policy for non-zero paths: each arc changes the label,
/// and the forest's arcs are remembered. `fixed_labels` explains the members.
class carried_labels
{
public:
    using packing_type = labelled_packing;
    using solution_type = labelled_solution;

    static constexpr bool are_blocks = false;

    struct arc
    {
        arc_id id = arc_id::none;

        arc reversed() const { return { mader::reversed(id) }; }
        bool operator==(arc other) const { return id == other.id; }
    };

    explicit carried_labels(const labelled_packing& packing)
        : m_packing(packing)
        , m_store(packing.labels)
    {
    }

    arc arc_to(const vertex_id* w) const
    {
        return { m_packing.graph.arc_at(w) };
    }
    arc path_arc(slot_id s) const { return { m_packing.leaving(s).arc }; }
    static step step_along(vertex_id v, vertex_id w, arc a)
    {
        return { v, w, a.id };
    }
    block_id carry(step e, block_id label) const
    {
        return m_store.carry(e, label);
    }
    block_id keep(vertex_id v, block_id label) const
    {
        return m_store.keep(v, label);
    }

    void set_entry(node_slot s, arc a)
    {
        while (m_arcs.size() <= number(s))
            m_arcs.add({});
        m_arcs[s].entry = a;
    }
    arc entry(node_slot s) const { return m_arcs[s].entry; }

    /// `s` has been odd, so it has an entry.
    void set_bridge(node_slot s, arc a) { m_arcs[s].bridge = a; }
    arc bridge_arc(node_slot s) const { return m_arcs[s].bridge; }

private:
    struct slot_arcs
    {
        arc entry;
        arc bridge;
    };

    const labelled_packing& m_packing;
    label_store& m_store;
    id_vector< node_slot, slot_arcs > m_arcs;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
