// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_LABEL_STORE_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_LABEL_STORE_HPP

#include <boost/graph/mader/detail/common/numbered_edges.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// A step along one of perhaps several parallel edges. Each entry of the
/// graph's rows is numbered as an edge, so the two ends of one edge give it two
/// numbers. The arc `upward(e)` leaves the vertex whose row it is.
struct step
{
    vertex_id source;
    vertex_id target;
    arc_id arc;
};

constexpr step reversed(step e)
{
    return { e.target, e.source, reversed(e.arc) };
}

/// `entry` is in one of the rows of `g`.
inline arc_id arc_at(const compact_graph& g, const vertex_id* entry)
{
    return upward(make_id< edge_number >(g.position(entry)));
}

/// An edge has four arcs, and each needs a 32-bit number other than `none`.
constexpr std::size_t max_labelled_edges = max_edges / 2;

using step_paths = mader_path_list< step >;
using step_exchange = basic_exchange< step >;
using labelled_solution = basic_solution< step_paths >;

/// The user's labels and `carry`, behind one type.
///
/// Labels are only ever compared at one vertex, and a vertex needs three at
/// most. So each vertex has three cells, and a `block_id` names one of them.
/// No label is hashed, and they take linear space however many there are. One
/// more label is _held_, on its way along the edges.
///
/// A terminal's start label is in cell 0, so in a labelled `instance` every
/// terminal has the block 0. The colour of a slot is in the cell of its side.
class label_store
{
public:
    static constexpr block_id start_cell() { return block_id(0); }
    /// For a label that is no colour.
    static constexpr block_id spare_cell() { return block_id(2); }
    /// Stands for a label that is in none of a vertex's cells.
    static constexpr block_id no_cell() { return block_id(3); }

    label_store() = default;
    label_store(const label_store&) = delete;
    label_store& operator=(const label_store&) = delete;
    virtual ~label_store() = default;

    /// Holds the label of the source's `cell`, carried along `e`. Returns the
    /// first of the target's cells that has the same.
    virtual block_id carry(step e, block_id cell) = 0;
    /// The same, from the held label.
    virtual block_id carry_on(step e) = 0;
    /// Copies the held label.
    virtual void put(vertex_id v, block_id cell) = 0;

    virtual bool are_one_edge(step a, step b) const = 0;

    /// `cell` is what the last `carry` to `v` returned. Returns the cell that
    /// has that label from now on.
    block_id keep(vertex_id v, block_id cell)
    {
        if (cell != no_cell())
            return cell;
        put(v, spare_cell());
        return spare_cell();
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
