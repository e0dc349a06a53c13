// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_ASSIGNMENT_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_ASSIGNMENT_HPP

#include <boost/graph/mader/detail/capacities/scaled_lengths.hpp>
#include <boost/graph/mader/detail/flow/augmenting_paths.hpp>
#include <boost/graph/mader/detail/flow/price_check.hpp>
#include <boost/graph/mader/detail/lengths/length_proof.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Links the vertices of a minimum cut to the terminals on one side of it, its
/// *sinks*, by disjoint paths of the least total length. It is an assignment,
/// solved by the Hungarian method.
///
/// Each vertex that is no sink takes the vertex that follows it on its path, or
/// else itself. Its cost is the edge's length plus that vertex's price. One
/// that has taken nothing is *active*, and ends a loose path.
///
/// Invariant: no vertex has a choice below its cost, and no price is negative.
/// So the costs less the prices are a lower bound on the total length, which is
/// met once none is active and no free sink has a price. Nothing rises by more
/// than that bound does, so nothing reaches `too_long`.
///
/// Where paths are long and crowded, one search back from all sinks serves many
/// active vertices. Where they are not, a search from one stays small. Each
/// phase tries both.
class assignment
{
public:
    struct node
    {
        units price;
        units cost;
        /// In the present search.
        units distance;
        /// Whether a path on this side may enter the vertex, and leave it.
        bool in;
        bool out;
        /// Who has taken this vertex, and what this vertex has taken.
        vertex_id owner;
        vertex_id taken;
        /// The next vertex towards the root of the last search.
        vertex_id parent;
        /// About how many owners must move, at no extra cost, for this vertex
        /// to be let go, and for this vertex to take another.
        std::uint32_t moves_to_free;
        std::uint32_t moves_to_take;

        bool is_free() const { return owner == vertex_id::none; }
        bool is_active() const { return taken == vertex_id::none; }
    };

    assignment(const instance& problem, const arc_lengths& arcs,
        const placement& sides, block_id side, progress& run)
        : m_arcs(arcs)
        , m_run(run)
    {
        for (const vertex_id v : sides.ids())
        {
            const bool in = sides[v] == region_of(side);
            const bool out
                = (in || sides[v] == place::cut) && problem.block[v] != side;
            const vertex_id self = in && out ? v : vertex_id::none;
            m_state.add(
                { 0, 0, infinite_length, in, out, self, self, self, 0, 0 });
            m_members.push_back_if(v, in || out);
            m_active.push_back_if(v, out && !in);
        }
    }

    const node& operator[](vertex_id v) const { return m_state[v]; }

    /// Links the whole cut. False if the run stopped.
    bool link_all()
    {
        for (bool is_slow = false; !m_active.empty() && !m_run.stopped();)
        {
            const std::size_t start = m_work;
            const std::size_t waiting = m_active.size();
            if (is_slow)
                price_sinks();
            else
            {
                raise_prices();
                push_active((m_work - start) / 2);
            }
            // Searches from single vertices get a quarter as long. Less or more
            // can take nearly twice the time.
            for (const std::size_t last
                 = m_work + (m_work - start + m_members.size()) / 4;
                 !m_active.empty() && m_work <= last && !m_run.stopped();
                 m_active.pop_back())
                link(m_active.back());
            // Pricing the sinks slows the graphs that do not need it. So it
            // waits for a phase that links almost no active vertex, as happens
            // round hubs.
            is_slow = !is_slow && 32 * (waiting - m_active.size()) < waiting;
        }
        for (const vertex_id x : m_members)
            if (m_state[x].is_free() && m_state[x].price != 0
                && !m_run.stopped())
                settle(x);
        return !m_run.stopped();
    }

private:
    static constexpr std::uint32_t no_way = INT32_MAX;

    /// Calls `visit(w, extra)` for each w that `v` could take, or unless it
    /// `is_forward` that could take `v`, at so much more than the taker's cost.
    template < class Visit >
    void scan(vertex_id v, bool is_forward, Visit visit)
    {
        const auto consider = [&](vertex_id w, units length)
        {
            const node& from = m_state[is_forward ? v : w];
            const node& to = m_state[is_forward ? w : v];
            if (all_of(from.out, to.in, length < too_long))
                visit(w, length + to.price - from.cost);
        };
        m_arcs.for_each_arc(v, consider);
        consider(v, 0);
        m_work += 1 + m_arcs.graph.neighbours(v).size();
        m_run.tick();
    }

    /// Raises the cost of `v`, and the price of what it has taken.
    void raise(vertex_id v, units rise)
    {
        m_state[v].cost += rise;
        if (!m_state[v].is_active())
            m_state[m_state[v].taken].price += rise;
    }

    /// The nearest vertex that is not yet settled. There is one, since every
    /// active vertex can reach a free sink.
    vertex_id pop()
    {
        while (!m_heap.empty())
        {
            const queued_vertex top = m_heap.pop();
            if (top.key == m_state[top.item].distance)
                return top.item;
        }
        internal_error("a path cannot be rerouted");
    }

    /// Searches back from all free sinks until it has met every active vertex,
    /// and adds the distances to the prices. Each active vertex then has a way
    /// to a sink at no extra cost.
    void raise_prices()
    {
        for (const vertex_id v : m_members)
        {
            m_state[v].moves_to_free = no_way;
            if (m_state[v].is_free() && m_state[v].in)
                offer(v, 0, 0);
        }
        units radius = 0;
        for (std::size_t left = m_active.size(); left != 0 && !m_run.stopped();)
        {
            const node& n = m_state[pop()];
            radius = n.distance;
            if (n.is_active())
                --left;
            else
                offer(n.taken, radius, n.moves_to_take);
        }
        m_heap = {};
        for (const vertex_id v : m_members)
            raise(v,
                (std::min)(radius,
                    std::exchange(m_state[v].distance, infinite_length)));
    }

    /// One step of that search: `x` can be freed at this extra cost.
    void offer(vertex_id x, units distance, std::uint32_t moves)
    {
        m_state[x].moves_to_free = moves;
        scan(x, false,
            [&](vertex_id v, units extra)
            {
                node& n = m_state[v];
                if (distance + extra < n.distance)
                {
                    n.distance = distance + extra;
                    n.moves_to_take = moves + 1;
                    m_heap.push({ n.distance, v }, extra == 0);
                }
                else if (distance + extra == n.distance)
                    n.moves_to_take = (std::min)(n.moves_to_take, moves + 1);
            });
    }

    /// Push-relabel among the choices that cost nothing extra. It moves the
    /// active vertices in turn, until all are stuck or it has done about
    /// `effort`.
    void push_active(std::size_t effort)
    {
        buffer< vertex_id > stuck;
        for (const std::size_t end = m_work + effort;
             !m_active.empty() && m_work < end && !m_run.stopped();)
        {
            for (vertex_id& active : m_active)
            {
                const vertex_id x = soonest_free(active);
                stuck.push_back_if(active, x == vertex_id::none);
                m_state[active].taken = x;
                active = x == vertex_id::none
                    ? x
                    : std::exchange(m_state[x].owner, active);
                if (active != vertex_id::none)
                    m_state[active].taken = vertex_id::none;
            }
            m_active.keep_if([](vertex_id v) { return v != vertex_id::none; });
        }
        for (const vertex_id active : stuck)
            m_active.push_back(active);
    }

    /// The choice that `active` is about to take, or `none`.
    vertex_id soonest_free(vertex_id active)
    {
        vertex_id best = vertex_id::none;
        std::uint32_t fewest = no_way;
        std::uint32_t second = no_way;
        scan(active, true,
            [&](vertex_id x, units extra)
            {
                const std::uint32_t moves = m_state[x].moves_to_free;
                if (extra != 0 || moves >= second || x == best)
                    return;
                second = (std::max)(fewest, moves);
                best = moves < fewest ? x : best;
                fewest = (std::min)(fewest, moves);
            });
        if (best != vertex_id::none)
            m_state[best].moves_to_free = second + 1;
        return best;
    }

    /// Offers `x` a way from `parent`, if that is shorter than `radius` and
    /// than any before.
    bool reach(vertex_id x, vertex_id parent, units distance, units radius)
    {
        node& n = m_state[x];
        if (distance >= (std::min)(n.distance, radius))
            return false;
        m_reached.push_back_if(x, n.distance == infinite_length);
        n.distance = distance;
        n.parent = parent;
        m_heap.push({ distance, x });
        return true;
    }

    /// Ends a search, and calls `visit(x, gap)` for all that lie so far within
    /// `radius`.
    template < class Visit > void end_search(units radius, Visit visit)
    {
        m_heap = {};
        for (const vertex_id x : m_reached)
        {
            const units distance
                = std::exchange(m_state[x].distance, infinite_length);
            if (distance < radius)
                visit(x, radius - distance);
        }
        m_reached.clear();
    }

    /// Dijkstra's algorithm, as far as the nearest free sink.
    void link(vertex_id active)
    {
        vertex_id sink = vertex_id::none;
        units radius = infinite_length;
        const auto spread = [&](vertex_id v, units distance)
        {
            scan(v, true,
                [&](vertex_id x, units extra)
                {
                    if (reach(x, v, distance + extra, radius)
                        && m_state[x].is_free())
                    {
                        sink = x;
                        radius = distance + extra;
                    }
                });
        };
        spread(active, 0);
        for (vertex_id x = pop(); m_state[x].distance < radius; x = pop())
        {
            if (m_run.stopped())
                return;
            spread(m_state[x].owner, m_state[x].distance);
        }
        raise(active, radius);
        end_search(radius,
            [&](vertex_id x, units gap) { raise(m_state[x].owner, gap); });
        for (vertex_id x = sink; x != vertex_id::none;)
        {
            m_state[x].owner = m_state[x].parent;
            x = std::exchange(m_state[m_state[x].owner].taken, x);
        }
    }

    /// Where the free sinks lie at very different distances, all active
    /// vertices want the same one, and a phase links few. So this prices as
    /// many as there are active vertices, until those are equally near.
    void price_sinks()
    {
        const auto spread = [&](vertex_id v, units distance)
        {
            scan(v, true,
                [&](vertex_id x, units extra)
                { reach(x, v, distance + extra, infinite_length); });
        };
        for (const vertex_id active : m_active)
            spread(active, 0);
        units radius = 0;
        for (std::size_t left = m_active.size(); left != 0 && !m_run.stopped();)
        {
            const node& n = m_state[pop()];
            radius = n.distance;
            if (n.is_free())
                --left;
            else
                spread(n.owner, radius);
        }
        for (const vertex_id active : m_active)
            raise(active, radius);
        end_search(radius,
            [&](vertex_id x, units gap)
            {
                if (m_state[x].is_free())
                    m_state[x].price += gap;
                else
                    raise(m_state[x].owner, gap);
            });
    }

    /// Lowers the price of a sink that has stayed free, until that is zero, or
    /// it takes the place of a sink whose price is.
    void settle(vertex_id sink)
    {
        vertex_id last = vertex_id::none;
        units radius = m_state[sink].price;
        const auto spread = [&](vertex_id x, units distance)
        {
            scan(x, false,
                [&](vertex_id v, units extra)
                {
                    const node& own = m_state[m_state[v].taken];
                    if (reach(v, x, distance + extra, radius) && !own.out
                        && distance + extra + own.price < radius)
                    {
                        last = v;
                        radius = distance + extra + own.price;
                    }
                });
        };
        spread(sink, 0);
        while (!m_heap.empty() && !m_run.stopped())
        {
            const auto next = m_heap.pop();
            if (next.key == m_state[next.item].distance && next.key < radius)
                spread(m_state[next.item].taken, next.key);
        }
        m_state[sink].price -= radius;
        end_search(radius, [&](vertex_id v, units gap) { raise(v, 0 - gap); });
        if (last != vertex_id::none)
            m_state[m_state[last].taken].owner = vertex_id::none;
        while (last != vertex_id::none)
        {
            m_state[last].taken = m_state[last].parent;
            last = std::exchange(m_state[m_state[last].taken].owner, last);
        }
    }

    const arc_lengths& m_arcs;
    progress& m_run;
    id_vector< vertex_id, node > m_state;
    /// The arcs scanned so far.
    std::size_t m_work = 0;
    /// The vertices on this side or in the cut.
    buffer< vertex_id > m_members;
    buffer< vertex_id > m_active;
    /// Those of one search.
    buffer< vertex_id > m_reached;
    monotone_heap< queued_vertex > m_heap;
};

/// Replaces a maximum packing of vertex-disjoint paths between two blocks by a
/// shortest one, and adds its prices to `proof`. If the run stops, nothing
/// changes.
///
/// Every maximum flow uses each vertex of a minimum cut. So its two sides are
/// problems of their own, in which every search succeeds.
inline counted_paths reroute_by_assignment(const capacitated_instance& problem,
    const edge_measure& length_of, const counted_paths& maximum, progress& run,
    workspace& space, std::vector< std::int64_t >& proof)
{
    const compressed_graph& g = problem.graph;
    const no_lengths unmeasured;
    flow_search< no_lengths > flow(problem, unmeasured, run, space);
    flow.lay(maximum);
    flow.run(SIZE_MAX);
    certificate cut = flow.minimum_cut();
    cut.make_whole(g.vertex_count());
    // Either end of a full edge serves as well.
    for (const auto& full : cut.edges)
        cut.places[g.ends(full.first).source] = place::cut;

    arc_lengths arcs { g, {} };
    for (const vertex_id v : g.vertices())
        for (const arc_id a : g.leaving(v))
            arcs.lengths.push_back(problem.width(edge_of(a)) == 0
                    ? too_long
                    : saturated(length_of(edge_of(a))));
    assignment before(problem, arcs, cut.places, block_id(0), run);
    assignment beyond(problem, arcs, cut.places, block_id(1), run);
    if (!before.link_all() || !beyond.link_all())
        return maximum;

    counted_paths paths;
    std::vector< arc_id > path;
    for (const vertex_id v : g.vertices())
    {
        // The sources' side lies so much lower that no step into it could gain.
        const wide_int drop = wide_int(1) << 65U;
        write_prices< wide_int >(proof, v,
            beyond[v].in ? -wide_int(beyond[v].price)
                         : (before[v].out ? before[v].cost : 0) - drop,
            before[v].in ? before[v].price - drop
                         : -wide_int(beyond[v].out ? beyond[v].cost : 0));
        if (cut.places[v] != place::cut)
            continue;
        path.clear();
        for (const assignment* side : { &before, &beyond })
        {
            std::reverse(path.begin(), path.end());
            for (arc_id& a : path)
                a = reversed(a);
            for (vertex_id w = v; (*side)[w].out; w = (*side)[w].taken)
                path.push_back(
                    g.arc_at(arcs.shortest_entry(w, (*side)[w].taken)));
        }
        paths.add(path, 1);
    }
    return paths;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
