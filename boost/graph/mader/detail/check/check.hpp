// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CHECK_CHECK_HPP
#define BOOST_GRAPH_MADER_DETAIL_CHECK_CHECK_HPP

#include <boost/graph/mader/detail/model/instance.hpp>
#include <boost/graph/mader/detail/model/internal_error.hpp>
#include <boost/graph/mader/verdict.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

// The verifier. It shares nothing with the engines, and takes linear time.

namespace boost
{
namespace detail
{
namespace mader
{

inline finding fault_at(mader_fault fault, vertex_id v = vertex_id::none,
    vertex_id w = vertex_id::none)
{
    finding f;
    f.fault = fault;
    if (v != vertex_id::none)
        f.vertex = number(v);
    if (w != vertex_id::none)
        f.other_vertex = number(w);
    return f;
}

/// Is `path` an S-path that avoids the `used` vertices? Marks its own as used.
inline finding check_path(const instance& problem, path_list::value_type path,
    id_vector< vertex_id, bool >& used)
{
    if (path.size() < 2)
        return fault_at(mader_fault::short_path);
    for (const vertex_id* at = path.begin(); at != path.end(); ++at)
    {
        const vertex_id v = *at;
        if (number(v) >= used.size())
            return fault_at(mader_fault::unknown_vertex);
        if (used[v])
            return fault_at(mader_fault::reused_vertex, v);
        used[v] = true;

        const bool is_end = at == path.begin() || at + 1 == path.end();
        if (is_end != problem.is_terminal(v))
            return fault_at(is_end ? mader_fault::end_not_terminal
                                   : mader_fault::terminal_inside_path,
                v);

        if (at == path.begin())
            continue;
        const row around = problem.graph.neighbours(at[-1]);
        if (std::find(around.begin(), around.end(), v) == around.end())
            return fault_at(mader_fault::missing_edge, at[-1], v);
    }
    if (problem.block[path.front()] == problem.block[path.back()])
        return fault_at(
            mader_fault::ends_in_one_block, path.front(), path.back());
    return {};
}

inline finding check_paths(const instance& problem, const path_list& paths)
{
    id_vector< vertex_id, bool > used(problem.graph.vertex_count(), false);
    for (std::size_t i = 0; i < paths.size(); ++i)
    {
        finding f = check_path(problem, paths[i], used);
        if (f.is_fault())
        {
            f.path = i;
            return f;
        }
    }
    finding sound;
    sound.size = paths.size();
    return sound;
}

/// Deletes the cut and the edges inside regions. Then calls `visit(members)`
/// for each remaining component that has a region vertex: one marked in `only`,
/// unless that is empty.
template < class Visit >
void for_each_component(const compact_graph& g, const placement& places,
    Visit visit, const id_vector< vertex_id, bool >& only = {})
{
    id_vector< vertex_id, bool > seen(g.vertex_count(), false);
    std::vector< vertex_id > members;
    for (const vertex_id start : g.vertices())
    {
        if (!(only.empty() || only[start]) || seen[start]
            || !is_region(places[start]))
            continue;
        seen[start] = true;
        members.assign(1, start);
        for (std::size_t i = 0; i < members.size(); ++i)
        {
            const place here = places[members[i]];
            for (const vertex_id w : g.neighbours(members[i]))
                if (!seen[w] && places[w] != place::cut
                    && !(is_region(here) && places[w] == here))
                {
                    seen[w] = true;
                    members.push_back(w);
                }
        }
        visit(members);
    }
}

/// |U| + sum over the components K of floor((region vertices in K) / 2). The
/// components that `only` passes over count as one, which cannot lower the sum.
inline std::size_t certificate_bound(const compact_graph& g,
    const placement& places, const id_vector< vertex_id, bool >& only)
{
    std::size_t bound = 0;
    std::size_t passed_over = 0;
    for (const place p : places)
    {
        bound += p == place::cut;
        passed_over += is_region(p);
    }
    const auto add_component = [&](const std::vector< vertex_id >& members)
    {
        std::size_t in_regions = 0;
        for (const vertex_id v : members)
            in_regions += is_region(places[v]);
        bound += in_regions / 2;
        passed_over -= in_regions;
    };
    for_each_component(g, places, add_component, only);
    return bound + passed_over / 2;
}

/// Does `places` prove that a valid packing of this size is maximum?
inline finding check_certificate(const instance& problem,
    const placement& places, std::size_t size,
    const id_vector< vertex_id, bool >& odd_hint = {})
{
    for (const vertex_id v : problem.graph.vertices())
        if (problem.is_terminal(v) && places[v] != place::cut
            && places[v] != region_of(problem.block[v]))
            return fault_at(mader_fault::misplaced_terminal, v);

    finding f;
    f.size = size;
    f.bound = certificate_bound(problem.graph, places, odd_hint);
    if (*f.bound != size)
        f.fault = mader_fault::bound_not_met;
    return f;
}

/// Every answer passes through here, in release builds too.
inline void require_sound(const instance& problem, const solution& answer)
{
    finding f = check_paths(problem, answer.paths);
    if (!f.is_fault() && answer.is_maximum)
        f = check_certificate(
            problem, answer.certificate, answer.paths.size(), answer.odd_hint);
    if (f.is_fault())
        internal_error(describe(f));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
