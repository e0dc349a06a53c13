// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_NETWORK_DISTRICT_HPP
#define MADER_TEST_NETWORK_DISTRICT_HPP

#include "mix.hpp"

// Questions that are too large for brute force, and the checks that remain.

namespace mader_test
{

/// A holed grid with some long and some parallel edges, and scattered
/// terminals.
inline problem district(
    dice& d, std::size_t width, std::size_t blocks, std::size_t terminals)
{
    problem p = grid(width, width);
    d.shuffle(p.edges);
    p.edges.resize(p.edges.size() * d.between(60, 100) / 100);
    for (std::size_t left = d.below(2 * width); left != 0; --left)
        p.edges.push_back(d.chance(20)
                ? p.edges[d.below(p.edges.size())]
                : std::make_pair(
                    d.below(1 + d.below(p.size())), d.below(p.size())));
    std::fill(p.block.begin(), p.block.end(), -1);
    for (std::size_t i = 0; i != terminals; ++i)
        p.block[d.below(p.size())] = static_cast< int >(i % blocks);
    return p;
}

/// Adds some non-terminals, and so many edges from them to the others.
inline problem with_hubs(
    problem p, dice& d, std::size_t hubs, std::size_t spokes)
{
    const std::size_t first = p.size();
    p.block.resize(first + hubs, -1);
    while (spokes-- != 0)
    {
        p.edges.emplace_back(first + spokes % hubs, d.below(first));
        if (d.chance(50))
            std::swap(p.edges.back().first, p.edges.back().second);
    }
    return p;
}

/// `p` in the library's own terms, with limits on its edges alone.
inline boost::detail::mader::capacitated_instance as_roads(const problem& p)
{
    namespace impl = boost::detail::mader;
    impl::capacitated_instance roads;
    static_cast< impl::instance& >(roads) = p.to_instance(true);
    roads.disjoint = boost::mader_disjoint::edge;
    for (const impl::vertex_id v : roads.block.ids())
        roads.terminals.push_back_if(v, roads.is_terminal(v));
    return roads;
}

inline result solve_followed(const mix& m, const road_map& g, network& net,
    const query& q, const result& earlier = {})
{
    follower seen;
    const result found = net.repair(q, earlier, std::ref(seen));
    require_sound(m, g, net, q, found, seen);
    return found;
}

} // namespace mader_test

#endif
