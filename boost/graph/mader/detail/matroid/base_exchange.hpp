// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_BASE_EXCHANGE_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_BASE_EXCHANGE_HPP

#include <boost/graph/mader/detail/blossom/exploration.hpp>
#include <boost/graph/mader/detail/check/check.hpp>
#include <boost/graph/mader/detail/model/instance.hpp>
#include <boost/graph/mader/detail/model/observer.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

// The sets of terminals that maximum packings cover are the bases of a matroid.

namespace boost
{
namespace detail
{
namespace mader
{

/// A number per terminal that orders them as their weights do.
using priorities = id_vector< vertex_id, std::uint32_t >;

/// The member of lowest priority in the fundamental circuit of a free terminal,
/// which is the set of terminals that its search reaches. Ties go to the root.
inline node_id lowest_in_circuit(const instance& problem,
    const search_forest& forest, vertex_id root, const priorities& priority)
{
    node_id lowest = forest.find(root);
    for (const node_id x : forest.nodes())
    {
        const vertex_id v = forest[x].vertex;
        if (forest[x].arrivals != 0 && problem.is_terminal(v)
            && priority[v] < priority[forest[lowest].vertex])
            lowest = x;
    }
    return lowest;
}

/// The free terminals that outrank a covered one, the highest first.
inline std::vector< vertex_id > contenders(const instance& problem,
    const path_list& paths, const slot_packing& packing,
    const priorities& priority)
{
    std::uint32_t lowest = UINT32_MAX;
    for (const auto& path : paths)
        lowest = (std::min)(
            { lowest, priority[path.front()], priority[path.back()] });
    std::vector< vertex_id > found;
    for (const vertex_id v : free_terminals(problem, packing))
        if (priority[v] > lowest)
            found.push_back(v);
    std::stable_sort(found.begin(), found.end(),
        [&](vertex_id a, vertex_id b) { return priority[a] > priority[b]; });
    return found;
}

/// Turns a maximum packing into one that covers a heaviest base. The lowest
/// member of a circuit can be left out for good, so each free terminal needs
/// one search. The size does not change, so the certificate still holds.
inline void favour(const instance& problem, const priorities& priority,
    observer& listener, solution& answer)
{
    if (!answer.is_maximum)
        return;
    exploration explorer(problem, answer.paths);
    for (const vertex_id root :
        contenders(problem, answer.paths, explorer.packing(), priority))
    {
        if (listener.wants().stop && listener.should_stop())
        {
            answer.is_maximum = false;
            answer.certificate.clear();
            break;
        }
        explorer.search_from({ root });
        const node_id lowest
            = lowest_in_circuit(problem, explorer.forest(), root, priority);
        if (explorer.forest()[lowest].vertex != root)
            explorer.swap_out(lowest);
    }
    answer.paths = explorer.packing().paths();
    require_sound(problem, answer);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
