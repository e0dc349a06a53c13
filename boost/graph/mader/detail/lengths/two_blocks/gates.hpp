// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_BLOCKS_GATES_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_BLOCKS_GATES_HPP

#include <boost/graph/mader/detail/core/model/instance.hpp>

#include <cstddef>
#include <cstdint>

// Gates direct the graph from sources to sinks, so that its flows are the
// packings.

namespace boost
{
namespace detail
{
namespace mader
{

/// Whether a path may enter a vertex, and whether it may leave it.
struct gate
{
    bool in;
    bool out;

    bool is_source() const { return !in && out; }
    bool is_sink() const { return in && !out; }
    bool is_closed() const { return !in && !out; }
    bool leads_to(gate next) const { return all_of(out, next.in); }

    /// The gate in the network whose steps all go the other way.
    gate turned() const { return { out, in }; }
};

using gate_map = id_vector< vertex_id, gate >;

/// Where a vertex lies, as seen from the sources.
enum class shore : std::uint8_t
{
    beyond,
    cut,
    before
};

using shores = id_vector< vertex_id, shore >;

/// The minimum cut nearest to the sources. `paths` are a maximum flow, in
/// either direction.
inline shores find_cut(
    const compact_graph& g, const gate_map& gates, const path_list& paths)
{
    id_vector< vertex_id, vertex_id > previous(gates.size(), vertex_id::none);
    shores side(gates.size(), shore::beyond);
    for (const auto& path : paths)
    {
        const bool is_forward = gates[path.front()].is_source();
        side[is_forward ? path.front() : path.back()] = shore::cut;
        for (const vertex_id* v = path.begin() + 1; v != path.end(); ++v)
            previous[is_forward ? *v : v[-1]] = is_forward ? v[-1] : *v;
    }

    buffer< vertex_id > queue;
    queue.reserve(gates.size());
    for (const vertex_id v : g.vertices())
        if (gates[v].is_source() && side[v] == shore::beyond)
        {
            side[v] = shore::before;
            queue.push_back(v);
        }
    // A search that enters a path can leave it anywhere before that point.
    const auto enter = [&](vertex_id v)
    {
        if (previous[v] != vertex_id::none)
        {
            side[v] = shore::cut;
            v = previous[v];
        }
        for (; v != vertex_id::none && side[v] != shore::before;
             v = previous[v])
        {
            side[v] = shore::before;
            queue.push_back(v);
        }
    };
    for (std::size_t next = 0; next != queue.size();)
    {
        const vertex_id v = queue[next++];
        const gate from = gates[v];
        for (const vertex_id w : g.neighbours(v))
            if (side[w] == shore::beyond && from.leads_to(gates[w]))
                enter(w);
    }
    return side;
}

/// The network from the cut to the terminals of one shore. A path that ends in
/// the cut needs no half on that shore.
inline gate_map half_network(
    const gate_map& gates, const shores& side, shore wanted)
{
    gate_map half(gates.size(), gate {});
    for (const vertex_id v : gates.ids())
    {
        const gate g = wanted == shore::before ? gates[v].turned() : gates[v];
        if (side[v] == wanted)
            half[v] = g;
        else if (side[v] == shore::cut)
            half[v].out = g.out;
    }
    return half;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
