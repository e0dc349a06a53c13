// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_VERTEX_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_VERTEX_PATHS_HPP

#include <boost/graph/mader/detail/capacities/counted_list.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Makes simple paths of walks.
class path_builder
{
public:
    explicit path_builder(std::size_t vertex_count)
        : m_position(vertex_count)
    {
    }

    /// Appends `v`. If `vertices` has it already and `is_path`, the loop back
    /// to it is dropped instead.
    void extend(std::vector< vertex_id >& vertices, vertex_id v,
        bool is_path = true) const
    {
        std::size_t& at = m_position[v];
        if (is_path && at < vertices.size() && vertices[at] == v)
            vertices.resize(at);
        at = vertices.size();
        vertices.push_back(v);
    }

private:
    /// Where each vertex was last put. It may be stale.
    mutable id_vector< vertex_id, std::size_t > m_position;
};

/// At most so many uses of each path are *movable*: a search may reroute them.
/// The others are fixed in their room. The first searches move only one, which
/// halves the copies and finds nearly all paths.
constexpr amount movable_uses = 2;

/// Lists up to `most` uses of each of the `given` paths, and adds the others to
/// `fixed`.
template < class Item >
mader_path_list< Item > take_movable(
    const counted_list< Item >& given, counted_list< Item >& fixed, amount most)
{
    mader_path_list< Item > movable;
    given.for_each(
        [&](auto path, amount count)
        {
            const amount uses = (std::min)(count, most);
            for (amount left = uses; left != 0; --left)
                movable.push_back(path);
            fixed.add(path, count - uses);
        });
    return movable;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
