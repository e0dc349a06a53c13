// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_FIXED_LABELS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_FIXED_LABELS_HPP

#include <boost/graph/mader/detail/core/blossom/search_node.hpp>
#include <boost/graph/mader/detail/core/model/progress.hpp>
#include <boost/graph/mader/detail/core/model/slot_packing.hpp>

#include <type_traits>

namespace boost
{
namespace detail
{
namespace mader
{

/// The search's label policy for Mader's problem: a label is a block, and no
/// edge changes it. So parallel edges are alike, and nothing is stored.
/// `carried_labels` is the other policy.
struct fixed_labels
{
    using packing_type = slot_packing;
    using progress_type = progress;
    using exchange_type = exchange;
    using solution_type = solution;

    /// Whether labels at different vertices can be compared.
    static constexpr bool are_blocks = true;

    /// Which of the parallel edges a step takes. `arc()` is a step within one
    /// vertex.
    struct arc
    {
        arc reversed() const { return {}; }
        bool operator==(arc) const { return true; }
    };

    explicit fixed_labels(const slot_packing&) { }

    /// The arc of an entry in the graph's rows.
    static arc arc_to(const vertex_id*) { return {}; }
    /// The arc by which a slot's path leaves it.
    static arc path_arc(slot_id) { return {}; }
    static vertex_pair step_along(vertex_pair ends, arc) { return ends; }

    /// What a label of the source's becomes at the target.
    static block_id carry(vertex_pair, arc, block_id label) { return label; }
    /// Makes the label that was last carried to a vertex outlast the next
    /// carry.
    static block_id keep(vertex_id, block_id label) { return label; }

    /// The arc into an odd slot from its parent.
    static void set_entry(node_slot, arc) { }
    static arc entry(node_slot) { return {}; }

    /// The arc of the bridge that made a slot even, from the end below it.
    static void set_bridge(node_slot, arc) { }
    static arc bridge_arc(node_slot) { return {}; }
};

static_assert(std::is_empty< fixed_labels >::value,
    "Mader's problem is to pay nothing for carried labels");

} // namespace mader
} // namespace detail
} // namespace boost

#endif
