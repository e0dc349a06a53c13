// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_UNBOUNDED_PATH_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_UNBOUNDED_PATH_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/capacities/workspace.hpp>
#include <boost/graph/mader/detail/graph/breadth_first.hpp>
#include <boost/throw_exception.hpp>

#include <deque>
#include <stdexcept>
#include <string>

namespace boost
{
namespace detail
{
namespace mader
{

/// Throws if nothing has a limit on some S-path. It reads only what has no
/// limit.
inline void require_bounded(
    const capacitated_instance& problem, workspace& space)
{
    struct arrival
    {
        block_id block;
        vertex_id parent;
    };
    id_vector< vertex_id, arrival > tree;
    buffer< vertex_id > order;
    space.reset(problem.graph);
    const auto arrival_at
        = [&](vertex_id v) { return tree[space.vertices.find(v)]; };
    const auto arrive = [&](vertex_id v, arrival how)
    {
        return !space.vertices.contains(v)
            && space.vertices.insert(v) == tree.add(how);
    };
    for (const vertex_id t : problem.terminals)
        order.push_back_if(t,
            problem.capacity(t) == unlimited
                && arrive(t, { problem.block[t], vertex_id::none }));

    search_from(problem.graph, order, 0,
        [&](step e)
        {
            // The trees of the sinks grow against the arcs.
            const block_id b = arrival_at(e.source).block;
            if (problem.width(e) != unlimited
                || !problem.allows(b == block_id(0) ? e.arc : reversed(e.arc)))
                return false;
            const bool is_new = arrive(e.target, { b, e.source });
            if (arrival_at(e.target).block == b)
                return is_new;
            std::deque< vertex_id > path;
            for (vertex_id v : { e.source, e.target })
                for (const bool is_first = v == e.source; v != vertex_id::none;
                     v = arrival_at(v).parent)
                    is_first ? path.push_front(v) : path.push_back(v);
            std::string text;
            for (const vertex_id v : path)
                text += ", " + std::to_string(number(v));
            BOOST_THROW_EXCEPTION(std::domain_error(
                "there is no limit to the number of paths, since nothing has "
                "one on the path through the vertices"
                + text.substr(1) + ": give it a capacity, or set max_paths"));
        });
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
