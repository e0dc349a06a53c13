// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_EDGE_DISJOINT_ENGINE_HPP

#include <boost/graph/mader/detail/edge_disjoint/trail_search.hpp>
#include <boost/graph/mader/detail/scaling/engine.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Adds a trail where the packing allows a walk, but cannot follow it. Fails,
/// and changes nothing, only if `walk` meets a closed trail.
///
/// By Iwata and Yokoi's theorem on augmenting walks, its edges and the trails
/// that it meets have room for one more. That small graph is solved afresh, by
/// the method for any capacities.
inline bool untangle(const instance& problem, trail_packing& packing,
    const trail_walk& walk, workspace& space)
{
    capacitated_instance part;
    part.block_count = problem.block_count;
    part.disjoint = mader_disjoint::edge;
    edge_list edges;
    std::size_t ends = 0;
    const auto add_end = [&](vertex_id v)
    {
        if (!space.vertices.contains(v))
        {
            const vertex_id x = part.block.add(problem.block[v]);
            part.terminals.push_back_if(x, part.is_terminal(x));
        }
        ends += problem.is_terminal(v);
        return space.vertices.insert(v);
    };
    space.reset(problem.graph);
    for (const arc_id a : packing.arcs_met(walk))
        space.edges.insert(edge_of(a));
    for (const edge_id e : space.edges.members())
        edges.add({ add_end(problem.graph.ends(e).source),
            add_end(problem.graph.ends(e).target) });
    part.graph = { part.block.size(), std::move(edges), true };

    observer nobody;
    progress run(nobody, 0, ends / 2);
    counted_solution small;
    extend_on_subdivision(part, small, {}, run);
    const arc_paths found
        = path_list_access::transform< arc_id >(small.paths.paths(),
            [&](arc_id a)
            { return renumbered(a, space.edges.members()[edge_of(a)]); });
    if (2 * found.size() != ends)
        return false;

    for (const edge_id e : space.edges.members())
        packing.free_edge(upward(e));
    for (const auto& path : found)
        packing.lay(path);
    return true;
}

/// Edge-disjoint paths, by phases of a `trail_search` on the graph itself.
class trail_engine
{
public:
    /// `run` has counted the paths that will be laid.
    trail_engine(const instance& problem, progress& run, workspace& space)
        : m_problem(problem)
        , m_run(run)
        , m_space(space)
        , m_packing(problem)
        , m_search(problem, m_packing, run)
    {
    }

    /// Adds a path to start from.
    void lay(arc_range path) { m_packing.lay(path); }

    /// Runs at most so many phases, and returns whether the trails are the
    /// most.
    bool run(std::size_t phases)
    {
        m_roots = m_packing.ends_where(
            [&](arc_id a) { return m_packing.is_free(a); });
        bool is_maximum = false;
        while (!is_maximum && phases-- != 0 && !m_run.poll())
        {
            m_run.start_phase();
            is_maximum = !run_phase() && !m_run.stopped();
            m_run.finish_phase();
        }
        return is_maximum;
    }

    counted_solution answer(bool is_maximum)
    {
        counted_solution found { counted_paths(m_packing.paths()), is_maximum };
        if (is_maximum)
            found.proof.places = m_search.regions();
        if (found.paths.size() != m_run.size())
            internal_error("a trail has been lost");
        return found;
    }

private:
    /// Returns whether its search has found a walk. If not, and unless the run
    /// is stopped, the search is exhausted.
    bool run_phase()
    {
        // An edge between two blocks is a trail at once.
        m_roots.keep_if(
            [&](arc_id a)
            {
                if (m_packing.is_root(a))
                    return true;
                if (!m_run.stopped())
                    augment(trail_walk(1, { a, end_move::extend }));
                return false;
            });

        const amount size = m_run.size();
        std::size_t last_gain = 0;
        m_search.restart(m_roots);
        for (bool is_over = false; !is_over && !m_run.stopped();)
        {
            const amount before = m_run.size();
            grow(m_search.scans() / 8 + 1, before == size);
            if (m_run.size() != before)
                last_gain = m_search.scans();
            is_over = m_run.size() == size ? m_search.is_exhausted()
                                           : is_spent(last_gain);
        }
        m_packing.free_cycles();
        m_roots.keep_if([&](arc_id a) { return m_packing.is_free(a); });
        return m_run.size() != size;
    }

    /// Gives the search so many more scans.
    void grow(std::size_t more, bool is_up_to_date)
    {
        const std::size_t limit = m_search.scans() + more;
        for (const trail_walk* walk;
             (walk = m_search.find_walk(limit)) != nullptr;
             is_up_to_date = false)
            if (!augment(*walk) && is_up_to_date)
                internal_error("an augmenting walk gives no further path");
    }

    /// The last trees may have no partner, and would flood the graph. So a
    /// phase may only double after the last scan that gained a path. And trees
    /// that grow over the dead could go on for long, so there is a limit.
    bool is_spent(std::size_t last_gain) const
    {
        return m_search.has_one_growing_tree()
            || m_search.scans()
            > 2 * (std::min)(last_gain, m_problem.graph.edge_count())
                + m_roots.size();
    }

    bool augment(const trail_walk& walk)
    {
        if (!m_packing.allows(walk))
            return false;

        // The paths that change keep their first and last edges.
        const compressed_graph& g = m_problem.graph;
        buffer< arc_id > ends;
        step_list steps;
        arc_paths before;
        if (m_run.wants(on::change))
        {
            for (const arc_id a : m_packing.arcs_met(walk))
                ends.push_back_if(
                    reversed(a), m_problem.is_terminal(g.head(a)));
            for (const walk_step s : walk)
                if (s.kind != end_move::turn)
                    steps.push_back(g.step_along(s.arc));
            before = m_packing.paths(ends);
        }

        if (!m_packing.augment(walk)
            && !untangle(m_problem, m_packing, walk, m_space))
            return false;
        m_run.add_loads(g, before, -1);
        m_run.add_loads(g, m_packing.paths(ends), 1);
        m_run.augmented(ends_of(steps), steps);
        return true;
    }

    const instance& m_problem;
    progress& m_run;
    workspace& m_space;
    trail_packing m_packing;
    trail_search m_search;

    /// The free arcs from terminals, as of the last phase.
    buffer< arc_id > m_roots;
};

/// One run of the search, where edges have any widths. Each edge gets a copy
/// for the `movable_uses` of each of its paths, and for a few units of its
/// room.
///
/// Listing the copies of wide edges takes long, for a gain of a few paths. So
/// there a stop leaves `answer` as it was, and `run` must show no events.
inline void extend_on_copied_edges(const capacitated_instance& problem,
    counted_solution& answer, progress& run, workspace& space,
    std::size_t phases, bool has_wide)
{
    const auto gives_up
        = [&] { return has_wide && run.poll() && run.listener().has_stopped; };
    const compressed_graph& g = problem.graph;
    counted_paths paths;
    const arc_paths start = take_movable(answer.paths, paths, movable_uses);
    id_vector< edge_id, std::size_t > next_copy(g.edge_count(), 0);
    for (const arc_id a : path_list_access::items(start))
        ++next_copy[edge_of(a)];

    // Two units of room would do, but then most runs that gain need another.
    const capacitated_instance rest = with_room_left(problem, answer.paths);
    edge_list edges;
    id_vector< edge_id, edge_id > origin;
    for (const edge_id e : g.edges())
    {
        const std::size_t end = edges.size() + next_copy[e]
            + (std::min)(rest.width(e), 2 * movable_uses);
        next_copy[e] = edges.size();
        edges.resize(end, g.ends(e));
        origin.resize(end, e);
    }
    if (gives_up())
        return;
    const auto lift
        = [&](arc_id a) { return renumbered(a, origin[edge_of(a)]); };
    const auto lift_steps = [&](step_list& steps, bool)
    {
        for (step& e : steps)
            e.arc = lift(e.arc);
    };
    progress inner(run, start.size(),
        start.size() + run.max_paths() - run.size(), on::search,
        { lift_steps });
    const instance copies { { g.vertex_count(), std::move(edges), true },
        problem.block, problem.block_count };
    if (gives_up())
        return;
    trail_engine engine(copies, inner, space);
    buffer< arc_id > arcs;
    for (const arc_range path : start)
    {
        arcs.clear();
        for (const arc_id a : path)
            arcs.push_back(renumbered(a, edge_id(next_copy[edge_of(a)]++)));
        engine.lay(range_of(arcs));
        if (gives_up())
            return;
    }
    const bool is_maximum = engine.run(phases);
    if (gives_up())
        return;
    counted_solution found = engine.answer(is_maximum);
    if (gives_up())
        return;
    for (const auto& path :
        path_list_access::transform< arc_id >(found.paths.paths(), lift))
        paths.add(path, 1);
    found.paths = std::move(paths);
    answer = std::move(found);
}

/// Extends `answer` to the most paths, where only edges have limits. Unless
/// none is wider than 1, few may be missing. If none is, it may be given only
/// so many `phases`.
inline void extend_by_trails(const capacitated_instance& problem,
    counted_solution& answer, progress& run, workspace& space,
    std::size_t phases = SIZE_MAX)
{
    bool has_closed = false;
    bool has_wide = false;
    for (const edge_id e : problem.graph.edges())
    {
        has_closed |= problem.width(e) == 0;
        has_wide |= problem.width(e) > 1;
    }
    if (!has_closed && !has_wide)
    {
        trail_engine engine(problem, run, space);
        for (const arc_range path : answer.paths.paths())
            engine.lay(path);
        return void(answer = engine.answer(engine.run(phases)));
    }
    if (!has_wide)
        return extend_on_copied_edges(
            problem, answer, run, space, phases, false);

    // The search moves a cover of the paths, in the room that the rest leave.
    // If it finds nothing in a cover with two uses, its certificate holds for
    // all the paths, as in `capacity_scaling`.
    flow_sum rest(problem);
    rest.add_all(answer.paths, &run);
    for (amount uses = 1; !answer.is_maximum && !run.stopped();)
    {
        if (uses > movable_uses)
            internal_error("a certificate of the copies does not lift");
        const amount before = run.size();
        counted_solution moved { rest.take_cover(uses, run) };
        extend_on_copied_edges(with_room_left(problem, rest.steps()), moved,
            run, space, phases, true);
        rest.add_all(moved.paths);
        answer = { rest.paths(),
            moved.is_maximum
                && certificate_bound(problem, moved.proof) == run.size(),
            std::move(moved.proof) };
        uses += run.size() == before;
    }
}

/// The parity engine knows only vertex-disjoint paths, so it gets the copies of
/// a subdivision. The search for trails then certifies its answer, by regions
/// alone.
inline void extend_edge_disjoint(const capacitated_instance& problem,
    counted_solution& answer, const mader_options& options, progress& run,
    workspace& space)
{
    if (options.engine == mader_engine::blossom)
        return extend_by_trails(problem, answer, run, space);
    extend_on_subdivision(problem, answer, options, run);
    if (run.stopped())
        return;
    observer nobody;
    progress proof_run(nobody, run.size(), run.size() + 1);
    extend_by_trails(problem, answer, proof_run, space);
    if (!answer.is_maximum)
        internal_error("a packing that was called maximum can be augmented");
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
