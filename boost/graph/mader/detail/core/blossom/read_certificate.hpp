// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_READ_CERTIFICATE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_BLOSSOM_READ_CERTIFICATE_HPP

#include <boost/graph/mader/detail/core/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/detail/core/model/slot_packing.hpp>
#include <boost/graph/mader/detail/core/start/terminal_pairs.hpp>

namespace boost
{
namespace detail
{
namespace mader
{

/// Reads the certificate that a phase leaves when it ends without an
/// augmentation.
///
/// The search has not entered the gap of a path: the stretch between two
/// terminals or half-reached vertices. Usually these ends go to the regions of
/// their colours. But if a dominant block slept, its region takes all that the
/// search has not entered, and each gap's other end goes to the cut.
template < class Packing > class basic_certificate_reader
{
public:
    basic_certificate_reader(const Packing& packing, block_id sleeping_block)
        : m_packing(packing)
        , m_sleeping(sleeping_block)
    {
    }

    template < class Solution >
    void read(const instance& problem, const fate_map& fates,
        const search_forest& forest, Solution& answer) const
    {
        placement& places = answer.certificate;
        places.resize(fates.size());
        answer.odd_hint.assign(fates.size(), false);
        for (const vertex_id v : places.ids())
        {
            const block_id b = problem.block[v];
            const place if_open = pick(
                b == block_id::none, region_of(m_sleeping), end_of_gap(b));
            places[v] = pick(fates[v] == fate::open, if_open,
                pick(fates[v] == fate::cut, place::cut, region_of(b)));
            answer.odd_hint[v] = fates[v] == fate::spent;
        }
        for (const node_id x : forest.nodes())
        {
            places[forest[x].vertex] = place_of(forest[x]);
            answer.odd_hint[forest[x].vertex] = forest[x].arrivals == 1;
        }
    }

private:
    place end_of_gap(block_id colour) const
    {
        return pick(any_of(m_sleeping == block_id::none, colour == m_sleeping),
            region_of(colour), place::cut);
    }

    place place_of(const search_node& x) const
    {
        if (x.arrivals != 0)
            return x.arrivals == 1 ? region_of(x.label) : place::nowhere;
        // A node without an arrival is on a path, and has an odd slot.
        if (!m_packing.is_inner(x.vertex) || x.state[0] == x.state[1])
            return place::cut;
        const unsigned unreached = x.state[0] == slot_state::unreached ? 0 : 1;
        return end_of_gap(m_packing.colour(slot_of(x.vertex, unreached)));
    }

    const Packing& m_packing;
    block_id m_sleeping;
};

using certificate_reader = basic_certificate_reader< slot_packing >;

} // namespace mader
} // namespace detail
} // namespace boost

#endif
