// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_CHECK_CHECK_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_CHECK_CHECK_HPP

#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/detail/core/model/internal_error.hpp>
#include <boost/graph/mader/verdict.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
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

inline finding on_path(std::size_t path, finding f)
{
    f.path = path;
    return f;
}

/// Do these vertices lead from a terminal to a terminal, through none?
/// `take(v, is_end)` says whether v may be used, and `can_step(v, w)` whether w
/// may follow it.
template < class Instance, class Path, class Take, class CanStep >
finding check_shape(
    const Instance& problem, const Path& path, Take take, CanStep can_step)
{
    if (path.size() < 2)
        return fault_at(mader_fault::short_path);
    const auto first = path.begin();
    for (auto at = first; at != path.end(); ++at)
    {
        const vertex_id v = *at;
        const bool is_end = at == first || at + 1 == path.end();
        if (number(v) >= problem.block.size())
            return fault_at(mader_fault::unknown_vertex);
        if (!take(v, is_end))
            return fault_at(mader_fault::reused_vertex, v);
        if (is_end != problem.is_terminal(v))
            return fault_at(is_end ? mader_fault::end_not_terminal
                                   : mader_fault::terminal_inside_path,
                v);
        if (at != first && !can_step(at[-1], v))
            return fault_at(mader_fault::missing_edge, at[-1], v);
    }
    return {};
}

/// The same for an S-path, whose ends are in two blocks.
template < class Instance, class Path, class Take, class CanStep >
finding check_course(
    const Instance& problem, const Path& path, Take take, CanStep can_step)
{
    const finding f = check_shape(problem, path, take, can_step);
    if (!f.is_fault()
        && problem.block[path.front()] == problem.block[path.back()])
        return fault_at(
            mader_fault::ends_in_one_block, path.front(), path.back());
    return f;
}

/// Reads the row of `v` only.
inline bool has_neighbour(const compact_graph& g, vertex_id v, vertex_id w)
{
    const row around = g.neighbours(v);
    bool found = false;
    for (const vertex_id x : around)
        found |= x == w;
    return found;
}

/// Marks `id`, and returns whether it was unmarked.
template < class Id > bool mark(id_vector< Id, bool >& marks, Id id)
{
    const bool was_free = !marks[id];
    marks[id] = true;
    return was_free;
}

inline finding sound_packing(std::size_t size)
{
    finding f;
    f.size = size;
    return f;
}

inline finding check_paths(const instance& problem, const path_list& paths)
{
    id_vector< vertex_id, bool > used(problem.graph.vertex_count(), false);
    for (std::size_t i = 0; i < paths.size(); ++i)
    {
        const finding f = check_course(
            problem, paths[i], [&](vertex_id v, bool) { return mark(used, v); },
            [&](vertex_id v, vertex_id w)
            { return has_neighbour(problem.graph, v, w); });
        if (f.is_fault())
            return on_path(i, f);
    }
    return sound_packing(paths.size());
}

/// Says which edges a certificate keeps: all but those inside a region.
struct across_regions
{
    /// Whether a region is the same thing at every vertex.
    static constexpr bool are_blocks = true;

    /// Whether `edge`, of the row of `v`, is kept and `is_new`. `here` is the
    /// region of `v`, or else `cut`. `there` is the place of the far end, and a
    /// new one is not `cut`.
    bool operator()(bool is_new, vertex_id /* v */, const vertex_id* /* edge */,
        place here, place there) const
    {
        return all_of(is_new, here != there);
    }
};

/// Deletes the cut and the edges that are not `kept`. Then calls
/// `visit(members)` for each remaining component that has a region vertex: one
/// marked in `only`, unless that is empty. Returns which vertices were visited
/// or are cut.
template < class Visit, class Kept = across_regions >
id_vector< vertex_id, bool > for_each_component(const compact_graph& g,
    const placement& places, Visit visit,
    const id_vector< vertex_id, bool >& only = {}, Kept kept = {})
{
    id_vector< vertex_id, bool > seen(g.vertex_count());
    buffer< vertex_id > starts;
    starts.reserve(g.vertex_count() + 1);
    for (const vertex_id v : g.vertices())
    {
        seen[v] = places[v] == place::cut;
        starts.push_back_if(
            v, all_of(is_region(places[v]), only.empty() || only[v]));
    }

    std::vector< vertex_id > members;
    for (const vertex_id start : starts)
    {
        if (std::exchange(seen[start], true))
            continue;
        members.clear();
        members.push_back(start);
        for (std::size_t i = 0; i < members.size(); ++i)
        {
            const vertex_id v = members[i];
            const place here = is_region(places[v]) ? places[v] : place::cut;
            for (const vertex_id& w : g.neighbours(v))
                if (kept(!seen[w], v, &w, here, places[w]))
                {
                    seen[w] = true;
                    members.push_back(w);
                }
        }
        visit(members);
    }
    return seen;
}

/// |U| + sum over the components K of floor((region vertices in K) / 2). The
/// components that `only` passes over count as one, which cannot lower the sum.
/// But if one block's region holds them all, they have no edges, and count
/// nothing.
template < class Kept = across_regions >
std::size_t certificate_bound(const compact_graph& g, const placement& places,
    const id_vector< vertex_id, bool >& only, Kept kept = {})
{
    std::size_t bound = 0;
    const auto add_component = [&](const std::vector< vertex_id >& members)
    {
        std::size_t in_regions = 0;
        for (const vertex_id v : members)
            in_regions += is_region(places[v]);
        bound += in_regions / 2;
    };
    const auto seen = for_each_component(g, places, add_component, only, kept);

    std::size_t passed_over = 0;
    // The bits that are set in some of their places, and in all.
    std::uint32_t in_some = 0;
    std::uint32_t in_all = UINT32_MAX;
    for (const vertex_id v : g.vertices())
    {
        const std::uint32_t if_seen = seen[v] ? UINT32_MAX : 0;
        in_some |= number(places[v]) & ~if_seen;
        in_all &= number(places[v]) | if_seen;
        passed_over += all_of(!seen[v], is_region(places[v]));
        bound += places[v] == place::cut;
    }
    return Kept::are_blocks && in_some == in_all ? bound
                                                 : bound + passed_over / 2;
}

/// Is `places` a certificate, and is its `bound` the packing's `size`?
inline finding check_bound(const instance& problem, const placement& places,
    std::size_t size, std::size_t bound)
{
    for (const vertex_id v : problem.graph.vertices())
        if (all_of(problem.is_terminal(v), places[v] != place::cut,
                places[v] != region_of(problem.block[v])))
            return fault_at(mader_fault::misplaced_terminal, v);

    finding f = sound_packing(size);
    f.bound = bound;
    if (bound != size)
        f.fault = mader_fault::bound_not_met;
    return f;
}

/// Does `places` prove that a valid packing of this size is maximum?
inline finding check_certificate(const instance& problem,
    const placement& places, std::size_t size,
    const id_vector< vertex_id, bool >& odd_hint = {})
{
    return check_bound(problem, places, size,
        certificate_bound(problem.graph, places, odd_hint));
}

inline void require_no_fault(const finding& f)
{
    if (f.is_fault())
        internal_error(describe(f).c_str());
}

/// Every engine's answer passes through here, in release builds too.
inline void require_sound(const instance& problem, const solution& answer)
{
    require_no_fault(check_paths(problem, answer.paths));
    if (answer.is_maximum)
        require_no_fault(check_certificate(
            problem, answer.certificate, answer.paths.size(), answer.odd_hint));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
