// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_SWITCHED_HUBS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_SWITCHED_HUBS_HPP

#include <boost/graph/mader/detail/scaling/vertex_copies.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A graph with a count of copies for each vertex, whose hubs can be replaced
/// by Clos networks. The copies of a hub of degree d have O(d^2) edges, and
/// those of its network O(d log d).
///
/// The hub's neighbours are its *ports*. Each group of ports is joined to four
/// *links*, and these are the ports of four smaller hubs. The paths through the
/// hub join groups. Orient them so that each group has as many in as out, give
/// or take one. Then they can be dealt to the four so evenly that no link and
/// no smaller hub is overfull (de Werra's theorem on bipartite graphs).
///
/// Stored proofs refer to the new vertices, so their numbers must never change.
class switched_hubs
{
public:
    /// No vertex with so few copies is a hub, and a port has no more.
    static constexpr std::uint32_t few_copies = 12;

    /// `hubs` marks some vertices whose counts limit nothing. No two are
    /// neighbours.
    switched_hubs(const instance& original, count_map original_counts,
        const id_vector< vertex_id, bool >& hubs)
        : reduced(original)
        , counts(std::move(original_counts))
    {
        for (const vertex_id v : hubs.ids())
            origin.add(v);
        for (const vertex_id v : hubs.ids())
        {
            const row around = original.graph.neighbours(v);
            if (hubs[v])
                divide(v, std::exchange(counts[v], 0),
                    { around.first, around.last });
            for (const vertex_id w : around)
                if (v < w && !hubs[v] && !hubs[w])
                    m_edges.add({ v, w });
        }
        reduced.graph = { origin.size(), std::move(m_edges) };
    }

    instance reduced;
    count_map counts;
    /// The hub that each new vertex is a part of. Any other is itself.
    id_vector< vertex_id, vertex_id > origin;

private:
    vertex_id add_part(vertex_id hub, std::uint32_t count, vertex_range ports)
    {
        reduced.block.add(block_id::none);
        counts.add(count);
        const vertex_id part = origin.add(hub);
        for (const vertex_id port : ports)
            m_edges.add({ part, port });
        return part;
    }

    void divide(vertex_id hub, std::uint32_t count,
        const std::vector< vertex_id >& ports)
    {
        if (count <= few_copies)
            return void(add_part(hub, count, range_of(ports)));
        std::vector< vertex_id > links[4];
        for (vertex_range rest = range_of(ports); !rest.empty();)
        {
            const vertex_id* const first = rest.begin();
            std::uint32_t width = 0;
            for (; !rest.empty() && width < 8; rest.pop_front())
                width += counts[rest.front()];
            for (auto& next : links)
                next.push_back(add_part(
                    hub, (width + 7) / 8 * 2, { first, rest.begin() }));
        }
        for (const auto& next : links)
            divide(hub, (count + 3) / 4, next);
    }

    edge_list m_edges;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
