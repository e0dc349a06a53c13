// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_EVENTS_OBSERVER_HPP
#define BOOST_GRAPH_MADER_DETAIL_EVENTS_OBSERVER_HPP

#include <boost/core/noncopyable.hpp>
#include <boost/graph/mader/detail/graph/compressed_graph.hpp>
#include <boost/graph/mader/detail/graph/wide_int.hpp>
#include <boost/graph/mader/visitor.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// The kinds of event, as bits of a set.
struct on
{
    enum : unsigned
    {
        forest_edge = 1U << 0U,
        phase = 1U << 1U,
        start_vertex = 1U << 2U,
        examine_edge = 1U << 3U,
        tree_edge = 1U << 4U,
        blossom = 1U << 5U,
        /// Augmentations and reroutings.
        change = 1U << 6U,
        stop = 1U << 7U,
        shorten = 1U << 8U,
        parity_component = 1U << 9U,
        parity_base = 1U << 10U,
        parity_dependence = 1U << 11U,
        parity_transform = 1U << 12U,
        parity_blossom = 1U << 13U,
        parity_exchange = 1U << 14U,

        growth = start_vertex | examine_edge | tree_edge,
        /// All but the parity engine's, whose elements fit only its own graph.
        search = parity_component - 1,
        everything = 2 * parity_exchange - 1
    };
};

/// A visitor, as the searches see it: in ids, and behind one type, so that they
/// are compiled once for all graphs and visitors. They reach it through a
/// `progress`. This base listens to nothing.
class observer : noncopyable
{
public:
    explicit observer(unsigned events = 0)
        : wanted(events)
    {
    }
    virtual ~observer() = default;

    virtual void start_phase(const mader_phase&) { }
    virtual void finish_phase(const mader_phase&) { }
    virtual void start_vertex(vertex_id) { }
    virtual void edge_event(unsigned /* kind */, step) { }
    virtual void blossom(const mader_blossom< compressed_graph >&) { }
    virtual void shorten(const mader_bounded_shortening&) { }
    virtual bool should_stop() { return false; }

    /// So many more paths take these steps, or fewer if it is negative. The
    /// next `augment` or `reroute` reports the net change.
    virtual void add_load(const step_list&, wide_int /* count */) { }
    virtual void augment(amount /* size */, vertex_pair /* covered */,
        const step_list& /* walk */, amount /* count */)
    {
    }

    /// If it `may_wait`, a small change is left to the next augmentation.
    virtual void reroute(amount /* size */, bool /* may_wait */) { }

    virtual void parity_component(
        const mader_parity_component< compressed_graph >&)
    {
    }
    virtual void parity_base(const mader_parity_base< compressed_graph >&) { }
    virtual void parity_dependence(
        mader_parity_elements< compressed_graph > /* rows */,
        mader_parity_elements< compressed_graph > /* columns */,
        const matrix_entries&)
    {
    }
    virtual void parity_transform(
        const mader_parity_transform< compressed_graph >&)
    {
    }
    virtual void parity_blossom(const mader_parity_blossom< compressed_graph >&)
    {
    }
    virtual void parity_exchange(
        const mader_parity_exchange< compressed_graph >&)
    {
    }

    /// The events that somebody listens to. No other is prepared.
    const unsigned wanted;

    /// Whether each use of a path is promised an `augment` of its own.
    bool hears_each_use = false;

    // What all the searches of one call share.
    bool has_stopped = false;
    std::size_t phases = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
