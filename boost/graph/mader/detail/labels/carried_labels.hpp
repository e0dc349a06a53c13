// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_CARRIED_LABELS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_CARRIED_LABELS_HPP

#include <boost/graph/mader/detail/core/blossom/search_node.hpp>
#include <boost/graph/mader/detail/labels/labelled_packing.hpp>
#include <boost/graph/mader/detail/labels/labelled_progress.hpp>

namespace boost
{
namespace detail
{
namespace mader
{

/// The search's label policy for non-zero paths: each arc changes the label,
/// and the forest's arcs are remembered. `fixed_labels` explains the members.
class carried_labels
{
public:
    using packing_type = labelled_packing;
    using progress_type = labelled_progress;
    using exchange_type = step_exchange;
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
        , m_store(packing.labels())
    {
        m_arcs.reserve(2 * packing.graph().vertex_count());
    }

    arc arc_to(const vertex_id* w) const
    {
        return { arc_at(m_packing.graph(), w) };
    }
    arc path_arc(slot_id s) const { return { m_packing.leaving(s).arc }; }
    static step step_along(vertex_pair ends, arc a)
    {
        return { ends.source, ends.target, a.id };
    }

    block_id carry(vertex_pair ends, arc a, block_id label) const
    {
        return m_store.carry(step_along(ends, a), label);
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
