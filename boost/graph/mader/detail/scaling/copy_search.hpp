// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_COPY_SEARCH_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_COPY_SEARCH_HPP

#include <boost/graph/mader/detail/blossom/phases.hpp>
#include <boost/graph/mader/detail/blossom/search.hpp>
#include <boost/graph/mader/detail/scaling/vertex_copies.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Deals out the neighbours and the copies of each vertex in turn, so that the
/// trees that come by try different ones. Only speed depends on it.
class copy_probes
{
public:
    copy_probes(const vertex_copies& copies, const slot_packing& packing)
        : m_copies(copies)
        , m_graph(copies.original().graph)
        , m_packing(packing)
        , m_cursors(m_graph.vertex_count())
        , m_sorted(copies.size())
    {
    }

    /// Call this for `v` before the others, and again if the packing changes.
    void prepare(vertex_id v)
    {
        cursors& at = m_cursors[v];
        at = cursors();
        std::uint32_t used = m_copies.count(v);
        for (std::uint32_t i = 0; i != m_copies.count(v); ++i)
        {
            const vertex_id x = m_copies.copy(v, i);
            sorted(v, m_packing.is_on_path(x) ? --used : at.free++) = x;
        }
    }

    /// The next free copy of `v`, or the next used one. It is `none` if there
    /// is no such copy.
    vertex_id next_copy(vertex_id v, bool is_used)
    {
        cursors& at = m_cursors[v];
        const std::uint32_t count
            = is_used ? m_copies.count(v) - at.free : at.free;
        return count == 0
            ? vertex_id::none
            : sorted(
                v, at.free * is_used + advance(at.next_copy[is_used], count));
    }

    /// Calls `visit` for the next few neighbours of `v`, while it returns true.
    template < class Visit > void visit_neighbours(vertex_id v, Visit visit)
    {
        const row around = m_graph.neighbours(v);
        std::uint32_t& next = m_cursors[v].next_neighbour;
        std::size_t left = (std::min)(around.size(), short_row);
        while (left != 0 && visit(around.first[advance(next, around.size())]))
            --left;
    }

private:
    struct cursors
    {
        /// How many copies are free.
        std::uint32_t free = 0;
        std::uint32_t next_copy[2] = {};
        std::uint32_t next_neighbour = 0;
    };

    /// Counts round and round below `size`.
    static std::uint32_t advance(std::uint32_t& next, std::size_t size)
    {
        return std::exchange(next, next + 1 == size ? 0 : next + 1);
    }

    vertex_id& sorted(vertex_id v, std::uint32_t i)
    {
        return m_sorted[m_copies.copy(v, i)];
    }

    const vertex_copies& m_copies;
    const compressed_graph& m_graph;
    const slot_packing& m_packing;
    id_vector< vertex_id, cursors > m_cursors;
    /// The copies of each prepared vertex, with the free ones first.
    id_vector< vertex_id, vertex_id > m_sorted;
};

/// Runs the blossom search on copies whose edges are not stored. A phase
/// examines only so many of those edges that the rest would change nothing.
/// The first two arrivals of different labels at the copies of a vertex are its
/// *own* representatives, and the first two such among those of its neighbours
/// are its *adjacent* ones. A second arrival counts as a label unlike all
/// others. Then:
///
/// - the adjacent representatives of a vertex examine all its copies, which
///   grows every slot that any neighbour could grow;
/// - each arrival examines the adjacent representatives of its vertex, and each
///   representative those of its neighbours, which links every two arrivals
///   that could join.
///
/// That proves a packing maximum, but lets only two trees through a vertex. So
/// each tree also probes a few copies for itself.
class copy_search
{
public:
    copy_search(
        const vertex_copies& copies, const path_list& start, progress& run)
        : m_copies(copies)
        , m_reduced(copies.without_edges())
        , m_graph(copies.original().graph)
        , m_run(run)
        , m_packing(m_reduced, start)
        , m_search(copies.size(), m_packing, run)
        , m_forest(m_search.forest())
        , m_probes(copies, m_packing)
        , m_sites(m_graph.vertex_count())
    {
        run.track(m_reduced.graph, start);
        for (const vertex_id x : m_reduced.graph.vertices())
            if (m_packing.is_free_terminal(x))
                m_roots.push_back(x);
    }

    /// Runs two phases, unless one finds nothing or the run is stopped. By then
    /// many vertices have used up their spare copies, and more phases would
    /// gain too little.
    solution run() &&
    {
        solution answer;
        for (int left = 2; left-- != 0 && !answer.is_maximum && !m_run.poll();)
        {
            m_run.start_phase();
            grow_forest();
            answer.is_maximum = !m_search.has_augmented() && !m_run.stopped();
            m_packing.apply(m_search.augmentations());
            m_run.finish_phase();
        }
        answer.paths = m_packing.paths();
        if (answer.is_maximum)
            answer.proof = read_certificate(m_reduced,
                reduction_map(m_copies.size(), reduction_status::open),
                m_search);
        return answer;
    }

private:
    /// The `label` of a second arrival is `none`.
    struct arrival
    {
        vertex_id copy = vertex_id::none;
        block_id label = block_id::none;
    };
    using arrival_pair = std::array< arrival, 2 >;

    /// What a phase knows of a vertex.
    struct site
    {
        arrival_pair own;
        arrival_pair adjacent;
        arrival latest;
        bool is_pending = false;
        bool is_touched = false;
    };

    void grow_forest()
    {
        m_search.clear();
        m_growing.clear();
        m_pending.clear();
        for (; !m_touched.empty(); m_touched.pop_back())
            m_sites[m_touched.back()] = site();
        m_roots.keep_if([&](vertex_id x) { return !m_packing.is_on_path(x); });
        for (const vertex_id x : m_roots)
            m_growing.push_back(m_search.plant(x));
        while (!m_growing.empty() && !m_run.stopped())
        {
            m_round.clear();
            std::swap(m_round, m_growing);
            for (const tree_id t : m_round)
                serve_tree(t);
            while (m_growing.empty() && !m_pending.empty())
                examine_pending();
        }
    }

    /// A tree serves one arrival at a time. With eight, the first trees to
    /// reach a hub would take its neighbours, at up to twenty times the cost.
    void serve_tree(tree_id t)
    {
        search_tree& tree = m_forest[t];
        if (tree.frozen || tree.queue.empty() || m_run.tick())
            return;
        m_current = t;
        const node_slot s = m_forest.front(tree);
        m_forest.pop(tree);
        serve({ m_forest.vertex(s),
            m_forest.is_first(s) ? m_forest.node(s).label : block_id::none });
        m_current = tree_id::none;
        if (!tree.frozen && !tree.queue.empty())
            m_growing.push_back(t);
    }

    void serve(arrival a)
    {
        const vertex_id v = m_copies.origin(a.copy);
        site& here = touch(v);
        examine_both(a.copy, here.adjacent);
        if (!is_live(a))
            return;
        const arrival before = std::exchange(here.latest, a);
        if (!is_live(before) || tree_of(before.copy) != tree_of(a.copy))
            m_probes.visit_neighbours(
                v, [&](vertex_id w) { return probe(a, w); });
        const bool is_short = m_graph.neighbours(v).size() <= short_row;
        // A long row is read only twice a phase.
        if (is_live(a) && admit(here.own, a, is_short))
            for (const vertex_id w : m_graph.neighbours(v))
                represent(a, w);
    }

    /// Puts `a` in `pair`, if there is room and its label is new there.
    bool admit(arrival_pair& pair, arrival a, bool may_replace_frozen) const
    {
        arrival* vacant = nullptr;
        for (arrival& entry : pair)
            if (may_replace_frozen ? !is_live(entry)
                                   : entry.copy == vertex_id::none)
                vacant = &entry;
            else if (entry.label == a.label && a.label != block_id::none)
                return false;
        if (vacant != nullptr)
            *vacant = a;
        return vacant != nullptr;
    }

    /// The representative `a` is next to `w`.
    void represent(arrival a, vertex_id w)
    {
        site& there = touch(w);
        examine_both(a.copy, there.own);
        if (is_live(a) && admit(there.adjacent, a, true)
            && !std::exchange(there.is_pending, true))
            m_pending.push_back(w);
    }

    /// This hands whole vertices to single trees, so it waits until no tree can
    /// grow.
    void examine_pending()
    {
        for (const vertex_id v : m_pending)
        {
            m_sites[v].is_pending = false;
            for (const arrival a : m_sites[v].adjacent)
                for (std::uint32_t i = 0; i != m_copies.count(v) && is_live(a);
                     ++i)
                    examine(a.copy, m_copies.copy(v, i));
            m_run.tick();
        }
        m_pending.clear();
    }

    /// `a` tries the latest arrival at `w`, a free copy, and failing that a
    /// used one. Returns whether it can go on.
    bool probe(arrival a, vertex_id w)
    {
        examine(a.copy, touch(w).latest.copy);
        const std::size_t before = m_forest.work();
        for (const bool is_used : { false, true })
            if (is_live(a) && m_forest.work() == before)
                examine(a.copy, m_probes.next_copy(w, is_used));
        return is_live(a);
    }

    void examine_both(vertex_id x, const arrival_pair& pair)
    {
        examine(x, pair[0].copy);
        if (pair[1].copy != pair[0].copy)
            examine(x, pair[1].copy);
    }

    /// The arrivals at `x` examine the edge to `y`, in the order of R1.
    void examine(vertex_id x, vertex_id y)
    {
        if (y == vertex_id::none || m_run.stopped())
            return;
        const node_id from = m_forest.find(x);
        const tree_id t = m_forest[from].tree;
        const bool was_idle = m_forest[t].queue.empty();
        const node_slot first = m_forest.first_arrival(from);
        if (!m_forest[t].frozen)
            m_search.examine(first, y);
        if (!m_forest[t].frozen && m_forest[from].arrivals == 2)
            m_search.examine(sibling(first), y);
        if (was_idle && t != m_current && !m_forest[t].queue.empty())
            m_growing.push_back(t);
    }

    site& touch(vertex_id v)
    {
        if (!std::exchange(m_sites[v].is_touched, true))
        {
            m_touched.push_back(v);
            m_probes.prepare(v);
        }
        return m_sites[v];
    }

    tree_id tree_of(vertex_id x) const
    {
        return m_forest[m_forest.find(x)].tree;
    }
    bool is_live(arrival a) const
    {
        return a.copy != vertex_id::none && !m_forest[tree_of(a.copy)].frozen;
    }

    const vertex_copies& m_copies;
    instance m_reduced;
    /// The user's graph.
    const compressed_graph& m_graph;
    progress& m_run;
    slot_packing m_packing;
    blossom_search m_search;
    search_forest& m_forest;
    copy_probes m_probes;

    /// The free terminals, and some that have been covered since.
    buffer< vertex_id > m_roots;
    id_vector< vertex_id, site > m_sites;
    buffer< vertex_id > m_touched;
    /// The vertices whose adjacent representatives have yet to examine them.
    buffer< vertex_id > m_pending;
    /// The trees of this round, and those of the next.
    buffer< tree_id > m_round;
    buffer< tree_id > m_growing;
    tree_id m_current = tree_id::none;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
