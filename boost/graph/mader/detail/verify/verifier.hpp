// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_VERIFY_VERIFIER_HPP
#define BOOST_GRAPH_MADER_DETAIL_VERIFY_VERIFIER_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/graph/breadth_first.hpp>
#include <boost/graph/mader/detail/graph/instance.hpp>
#include <boost/graph/mader/detail/graph/wide_int.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

// The verifier. It shares nothing with the searches, and takes linear time.
// Only a certificate that is not whole reaches it through a `subproblem`, as
// they use too.
//
// `Problem` is an `instance`, or derives from it and hides some of its rules:
// the capacities, or what it means for two labels to agree. The rules see each
// edge as a step, so with its direction.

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

/// Counts what vertex-disjoint paths have used up. `capacity_loads` does the
/// same under capacities.
class disjoint_loads
{
public:
    explicit disjoint_loads(const instance& problem)
        : m_graph(problem.graph)
        , m_is_used(m_graph.vertex_count(), false)
    {
    }

    static void start_path() { }

    mader_fault take(vertex_id v, amount count)
    {
        return count <= 1 && mark(m_is_used, v) ? mader_fault::no_fault
                                                : mader_fault::reused_vertex;
    }

    /// A step that has an arc was read from the graph.
    mader_fault take(step e, amount) const
    {
        bool is_edge = e.arc != arc_id::none;
        if (!is_edge)
            for (const vertex_id w : m_graph.neighbours(e.source))
                is_edge |= w == e.target;
        return is_edge ? mader_fault::no_fault : mader_fault::missing_edge;
    }

private:
    const compressed_graph& m_graph;
    id_vector< vertex_id, bool > m_is_used;
};

/// Is this an S-path, with room for so many more uses? `loads` may give each
/// step its arc.
template < class Problem, class Loads >
finding check_path(
    const Problem& problem, Loads& loads, step_list& path, amount count)
{
    if (path.empty())
        return fault_at(mader_fault::short_path);
    for (std::size_t i = 1; i != path.size(); ++i)
        if (path[i - 1].target != path[i].source)
            return fault_at(
                mader_fault::broken_path, path[i - 1].target, path[i].source);

    loads.start_path();
    for (std::size_t i = 0; i <= path.size(); ++i)
    {
        const vertex_id v = i == 0 ? path[0].source : path[i - 1].target;
        const bool is_end = i == 0 || i == path.size();
        if (number(v) >= problem.block.size())
            return fault_at(mader_fault::unknown_vertex);
        mader_fault fault = loads.take(v, count);
        if (fault != mader_fault::no_fault)
            return fault_at(fault, v);
        if (is_end != problem.is_terminal(v))
            return fault_at(is_end ? mader_fault::end_not_terminal
                                   : mader_fault::terminal_inside_path,
                v);
        fault = i == 0 ? fault : loads.take(path[i - 1], count);
        if (fault != mader_fault::no_fault)
            return fault_at(fault, path[i - 1].source, v);
    }
    const mader_fault fault = problem.fault_of_ends(path);
    return fault == mader_fault::no_fault
        ? finding()
        : fault_at(fault, path.front().source, path.back().target);
}

/// Are these paths, of vertices or of arcs, a packing?
template < class Problem, class Paths, class Loads >
finding check_paths(const Problem& problem, const Paths& paths, Loads loads)
{
    step_list path;
    finding sound;
    for (std::size_t i = 0; i != paths.size(); ++i)
    {
        list_steps(problem.graph, paths[i], path);
        finding f = check_path(problem, loads, path, count_of(paths, i));
        if (f.is_fault())
            return f.path = i, f;
        sound.size += count_of(paths, i);
    }
    return sound;
}

/// A vertex or an edge that a certificate's bound counts.
struct counted_item
{
    amount capacity;
    vertex_id vertex;
    edge_id edge;

    /// It is the widest of its component. The others still meet every path.
    bool is_spare = false;
};

/// Those of the components, and then those of the cut.
using bottleneck = buffer< counted_item >;

/// The graph that a certificate leaves, and the bound that it proves.
///
/// An edge is a vertex of degree two, whose capacity is its width. A vertex
/// without a limit, in the cut or a region, is split into a copy for each edge.
/// Delete the cut, all that has no capacity, and each link within a region. A
/// path uses the cut, or two region vertices of one component. So the bound is
/// the capacity of the cut, plus half that of the region vertices of each
/// component, rounded down. A component of one vertex counts nothing.
template < class Problem > class certificate_graph
{
public:
    /// `proof` is whole, and names no edge twice.
    certificate_graph(const Problem& problem, const certificate& proof)
        : m_problem(problem)
        , m_graph(problem.graph)
        , m_places(proof.places)
        , m_is_seen(m_places.size())
        , m_edge_places(
              proof.edges.empty() ? 0 : m_graph.edge_count(), place::nowhere)
    {
        for (const auto& named : proof.edges)
            m_edge_places[named.first] = named.second;

        // Under capacities, all that a component counts may be edges.
        m_starts.reserve(m_places.size() + 1);
        for (const vertex_id v : m_places.ids())
        {
            m_is_seen[v] = any_of(place_of(v) == place::cut, is_split(v));
            m_starts.push_back_if(v,
                Problem::is_capacitated
                    || all_of(is_region(m_places[v]),
                        proof.odd_hint.empty() || proof.odd_hint[v]));
        }
    }

    /// Calls `visit(members, edges)` with the vertices of each component that
    /// can count, and those of its edges that do.
    template < class Visit > void for_each_component(Visit visit)
    {
        buffer< vertex_id > members;
        step_list edges;
        for (const vertex_id start : m_starts)
        {
            if (!mark(m_is_seen, start))
                continue;
            members.clear();
            members.push_back(start);
            edges.clear();
            search_from(m_graph, members, 0,
                [&](step e)
                {
                    if (!Problem::is_capacitated && m_is_seen[e.target])
                        return false;
                    const edge_role role = role_of(e);
                    if (role.halves == 1 && role.holds_source
                        && (!role.holds_target || e.source < e.target))
                        edges.push_back(e);
                    return role.holds_source && role.holds_target
                        && mark(m_is_seen, e.target);
                });
            visit(members, edges);
        }
    }

    /// Lists in `counted`, if there is one, what the bound counts. That list is
    /// complete unless a hint has passed over some components.
    wide_int bound(bottleneck* counted = nullptr) &&
    {
        wide_int total = 0;
        bottleneck items;
        const auto add_items = [&](unsigned divisor)
        {
            wide_int sum = 0;
            for (const counted_item& x : items)
                // No sum of finite capacities comes near this weight.
                sum += x.capacity == unlimited ? wide_int(1) << 96U
                                               : x.capacity;
            total += sum / divisor;
            for (std::size_t i = 0;
                 counted && sum >= divisor && i != items.size(); ++i)
                counted->push_back(items[i]);
            items.clear();
        };

        for_each_component(
            [&](const buffer< vertex_id >& members, const step_list& edges)
            {
                if (members.size() + edges.size() == 1)
                    return;
                for (const step e : edges)
                    items.push_back(item_of(e));
                for (const vertex_id v : members)
                    items.push_back_if(item_of(v), is_region(m_places[v]));
                if (counted && !items.empty())
                    std::max_element(items.begin(), items.end(),
                        [](const counted_item& a, const counted_item& b)
                        { return a.capacity < b.capacity; })
                        ->is_spare
                        = true;
                add_items(2);
            });

        for (const vertex_id v : m_places.ids())
            items.push_back_if(item_of(v),
                m_places[v] == place::cut && m_problem.capacity(v) != 0
                    && !is_split(v));
        if (Problem::is_capacitated)
            for (const edge_id id : m_graph.edges())
            {
                const step e = m_graph.step_along(upward(id));
                for (unsigned left = role_of(e).halves / 2; left != 0; --left)
                    items.push_back(item_of(e));
            }
        add_items(1);
        return total + bound_of_unseen();
    }

private:
    /// What is left of an edge: how many halves of its width it counts, and the
    /// ends that it is in one component with. Two halves put it in the cut.
    struct edge_role
    {
        unsigned halves = 0;
        bool holds_source = false;
        bool holds_target = false;
    };

    counted_item item_of(vertex_id v) const
    {
        return { m_problem.capacity(v), v, edge_id::none };
    }

    counted_item item_of(step e) const
    {
        return { m_problem.width(e), vertex_id::none, edge_of(e.arc) };
    }

    place place_of(vertex_id v) const
    {
        return m_problem.capacity(v) == 0 ? place::cut : m_places[v];
    }

    bool is_split(vertex_id v) const
    {
        return m_problem.capacity(v) == unlimited
            && m_places[v] != place::nowhere;
    }

    BOOST_FORCEINLINE edge_role role_of(step e) const
    {
        const place own = Problem::is_capacitated && !m_edge_places.empty()
            ? m_edge_places[edge_of(e.arc)]
            : place::nowhere;
        if ((own == place::nowhere
                && all_of(is_region(m_places[e.source]),
                    is_region(m_places[e.target]))
                && m_problem.agree(e, block_of(m_places[e.source]),
                    block_of(m_places[e.target])))
            || m_problem.width(e) == 0)
            return {};

        const place v = place_of(e.source);
        const place w = place_of(e.target);
        const bool splits_v = is_split(e.source);
        const bool splits_w = is_split(e.target);
        if (v == place::cut || w == place::cut)
            return { 2U * (v == place::cut && splits_v)
                + 2U * (w == place::cut && splits_w) };

        // It counts a half for its own region, and for each copy that it links.
        const bool links_v = own == place::nowhere || own != v;
        const bool links_w = own == place::nowhere || own != w;
        const unsigned halves = 2U * (own == place::cut) + is_region(own)
            + (links_v && splits_v) + (links_w && splits_w);
        if (halves >= 2)
            return { 2 };
        return { halves, links_v && !splits_v, links_w && !splits_w };
    }

    /// The components that a hint has passed over count as one, which cannot
    /// lower the sum. But if one block's region holds them all, they have no
    /// edges, and count nothing.
    std::size_t bound_of_unseen() const
    {
        std::size_t in_regions = 0;

        // The bits that are set in some of their places, and in all.
        std::uint32_t in_some = 0;
        std::uint32_t in_all = UINT32_MAX;
        for (const vertex_id v : m_places.ids())
        {
            const std::uint32_t if_seen = m_is_seen[v] ? UINT32_MAX : 0;
            in_some |= number(m_places[v]) & ~if_seen;
            in_all &= number(m_places[v]) | if_seen;
            in_regions += all_of(!m_is_seen[v], is_region(m_places[v]));
        }
        return Problem::are_blocks && in_some == in_all ? 0 : in_regions / 2;
    }

    const Problem& m_problem;
    const compressed_graph& m_graph;
    const placement& m_places;
    id_vector< vertex_id, bool > m_is_seen;
    id_vector< edge_id, place > m_edge_places;
    buffer< vertex_id > m_starts;
};

template < class Problem >
wide_int certificate_bound(const Problem& problem, const certificate& proof,
    bottleneck* counted = nullptr)
{
    return certificate_graph< Problem >(problem, proof).bound(counted);
}

/// Does `proof`, which is whole, show that a valid packing of this size is
/// maximum?
template < class Problem >
finding check_certificate(const Problem& problem, const certificate& proof,
    amount size, bottleneck* counted = nullptr)
{
    for (const vertex_id v : problem.graph.vertices())
        if (all_of(problem.is_terminal(v), proof.places[v] != place::cut,
                proof.places[v] != region_of(problem.block[v]))
            && problem.capacity(v) != 0)
            return fault_at(mader_fault::misplaced_terminal, v);

    const wide_int bound = certificate_bound(problem, proof, counted);
    finding f = fault_at(
        bound == size ? mader_fault::no_fault : mader_fault::bound_not_met);
    f.size = std::size_t(size);
    // To a finding, SIZE_MAX means that there is no bound.
    f.bound = std::size_t((std::min)(bound, wide_int(SIZE_MAX - 1)));
    return f;
}

inline void require_no_fault(const finding& f)
{
    if (f.is_fault())
        internal_error(describe(f).c_str());
}

/// Every answer of vertex-disjoint paths passes through here, in release builds
/// too. Under capacities or closures, `check_answer` takes its place.
template < class Problem, class Paths >
void require_sound(
    const Problem& problem, const basic_solution< Paths >& answer)
{
    const finding f
        = check_paths(problem, answer.paths, disjoint_loads(problem));
    require_no_fault(f);
    if (answer.is_maximum)
        require_no_fault(check_certificate(problem, answer.proof, f.size));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
