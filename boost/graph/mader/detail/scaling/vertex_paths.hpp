// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_VERTEX_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_VERTEX_PATHS_HPP

#include <boost/graph/mader/detail/capacities/counted_list.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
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
    for (std::size_t i = 0; i != given.size(); ++i)
    {
        const amount uses = (std::min)(given.count(i), most);
        for (amount left = uses; left != 0; --left)
            movable.push_back(given[i]);
        fixed.add(given[i], given.count(i) - uses);
    }
    return movable;
}

/// What a path lists in place of an item, when it is read backwards.
inline vertex_id backwards(vertex_id v) { return v; }
inline arc_id backwards(arc_id a) { return reversed(a); }

/// The same packing, with each path listed once, from its lower end, and
/// sorted.
template < class Item >
counted_list< Item > merge_equal_paths(const counted_list< Item >& given)
{
    std::map< std::vector< Item >, amount > counts;
    for (std::size_t i = 0; i != given.size(); ++i)
    {
        std::vector< Item > path(given[i].begin(), given[i].end());
        if (backwards(path.back()) < path.front())
            std::transform(given[i].begin(), given[i].end(), path.rbegin(),
                [](Item x) { return backwards(x); });
        counts[std::move(path)] += given.count(i);
    }
    counted_list< Item > merged;
    for (const auto& each : counts)
        merged.add(each.first, each.second);
    return merged;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
