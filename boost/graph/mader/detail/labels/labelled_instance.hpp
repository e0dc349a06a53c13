// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_INSTANCE_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_INSTANCE_HPP

#include <boost/core/noncopyable.hpp>
#include <boost/graph/mader/detail/graph/instance.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// The user's labels and `carry`, behind one type.
///
/// Labels are only ever compared at one vertex, and a vertex needs three at
/// most. So each vertex has three cells, and a `block_id` names one of them.
/// No label is hashed, and they take linear space however many there are. One
/// more label is _held_, on its way along the edges.
///
/// A terminal's start label is in cell 0, so in a labelled `instance` every
/// terminal has the block 0. The colour of a slot is in the cell of its side.
class label_store : noncopyable
{
public:
    static constexpr block_id start_cell() { return block_id(0); }
    /// For a label that is no colour.
    static constexpr block_id spare_cell() { return block_id(2); }
    /// Stands for a label that is in none of a vertex's cells.
    static constexpr block_id no_cell() { return block_id(3); }

    virtual ~label_store() = default;

    /// Holds the label of the source's `cell`, carried along `e`. Returns the
    /// first of the target's cells that has the same.
    virtual block_id carry(step e, block_id cell) = 0;
    /// The same, from the held label.
    virtual block_id carry_on(step e) = 0;
    /// Copies the held label.
    virtual void put(vertex_id v, block_id cell) = 0;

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

/// The problem of non-zero paths, and the verifier's rules for it. Its graph is
/// numbered, and a certificate's region is the cell that has the vertex's
/// label.
struct labelled_instance : instance
{
    label_store* labels = nullptr;

    static constexpr bool are_blocks = false;
    bool agree(step e, block_id here, block_id there) const
    {
        return labels->carry(e, here) == there;
    }

    mader_fault fault_of_ends(const step_list& path) const
    {
        block_id cell = labels->carry(path.front(), label_store::start_cell());
        for (std::size_t i = 1; i != path.size(); ++i)
            cell = labels->carry_on(path[i]);
        return cell == label_store::start_cell() ? mader_fault::zero_path
                                                 : mader_fault::no_fault;
    }
};

using labelled_solution = basic_solution< arc_paths >;

} // namespace mader
} // namespace detail
} // namespace boost

#endif
