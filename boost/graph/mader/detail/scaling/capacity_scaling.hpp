// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_CAPACITY_SCALING_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_CAPACITY_SCALING_HPP

#include <boost/graph/mader/detail/capacities/adoption.hpp>
#include <boost/graph/mader/detail/capacities/subdivision.hpp>
#include <boost/graph/mader/detail/scaling/contraction.hpp>
#include <boost/graph/mader/detail/scaling/copy_search.hpp>
#include <boost/graph/mader/detail/solve.hpp>
#include <boost/throw_exception.hpp>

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

/// How many of the paths each vertex lies on, where none counts more than
/// `most` times.
inline capacity_map< vertex_id > loads(const instance& problem,
    const counted_list< vertex_id >& paths, amount most = unlimited)
{
    capacity_map< vertex_id > load(problem.graph.vertex_count(), 0);
    for (std::size_t i = 0; i != paths.size(); ++i)
        for (const vertex_id v : paths[i])
            load[v] += (std::min)(paths.count(i), most);
    return load;
}

/// Of the capacities that are limits.
inline amount common_divisor(const capacity_map< vertex_id >& capacity)
{
    amount divisor = 0;
    for (amount c : capacity)
        while (c != 0 && c != unlimited && divisor != 1)
            c = std::exchange(divisor, c) % c;
    return (std::max)(divisor, amount(1));
}

/// Solves a problem with vertex capacities, one of their bits at a time, from
/// the top.
///
/// At each bit, paths are counted in units of that bit. Few units are then
/// missing: about one for each vertex that the last certificate counts. A
/// search on copies of the vertices finds those, and may move two uses of each
/// path.
///
/// If that search finds nothing, its certificate holds for all the uses. For it
/// leaves one unit to spare in a component at most, which a path that it has
/// twice cannot have. So each further use adds one to the size, and one to the
/// bound.
class capacity_scaling
{
public:
    using packing = basic_solution< counted_list< vertex_id > >;

    capacity_scaling(const instance& problem,
        const capacity_map< vertex_id >& capacity, const mader_options& options,
        progress& run)
        : m_problem(problem)
        , m_capacity(capacity)
        , m_options(options)
        , m_run(run)
        , m_proof { placement(capacity.size(), place::cut) }
        , m_scaled(problem)
        , m_divisor(common_divisor(capacity))
    {
    }

    /// Extends the valid packing `paths`, which the run has counted.
    packing extend(counted_list< vertex_id > paths) &&
    {
        m_run.poll();
        packing answer { std::move(paths) };

        // The odd factor that all capacities share is a unit too.
        amount base = m_divisor;
        while (base % 2 == 0)
            base /= 2;
        solve_bits(answer, base, unlimited);
        solve_bits(answer, 1, base - 1);

        answer.is_maximum = !m_run.stopped();
        if (answer.is_maximum)
            answer.proof = std::move(m_proof);
        return answer;
    }

private:
    /// The problem of the present bit, for the verifier.
    struct scaled_instance : instance
    {
        explicit scaled_instance(const instance& problem)
            : instance(problem)
        {
        }

        static constexpr bool is_capacitated = true;
        amount capacity(vertex_id v) const { return units[v]; }

        capacity_map< vertex_id > units;
    };

    /// The highest bit of each capacity that can limit a path, counted in
    /// `base`.
    amount top_bits(amount base) const
    {
        amount tops = 1;
        for (const vertex_id v : m_capacity.ids())
        {
            amount c = m_capacity[v] / base;
            if (m_capacity[v] == unlimited && !m_problem.is_terminal(v))
                continue;
            while ((c & (c - 1)) != 0)
                c &= c - 1;
            tops |= c;
        }
        return tops;
    }

    /// Takes the units `base` times a power of two, from `largest` down.
    void solve_bits(packing& answer, amount base, amount largest)
    {
        const counted_list< vertex_id >& paths = answer.paths;
        const amount tops = top_bits(base);
        for (unsigned bit = 64; bit-- != 0 && !m_is_final && !m_run.stopped();)
            // Without paths, only a vertex that is new can make one.
            if ((std::min)(m_run.max_paths() - paths.total(), largest) / base
                        >> bit
                    != 0
                && tops >> bit != 0
                && (paths.size() != 0 || (tops >> bit & 1U) != 0
                    || m_limit == 0))
            {
                m_unit = base << bit;
                if (is_followed())
                    answer.paths = solve_bit(paths);
                else
                {
                    m_run.start_phase();
                    adopt(m_run, m_problem.graph, answer, { solve_bit(paths) });
                    m_run.finish_phase();
                }
                // Where all capacities are even, the bound rounds nothing down,
                // and so it scales.
                m_is_final = m_divisor % m_unit == 0
                    && m_divisor / m_unit % 2 == 0 && m_remainder == 0
                    && m_units.total() < m_limit;
            }
    }

    /// A visitor that hears of each use may stop between any two, which a
    /// search in larger units cannot. It hears of such a bit at its end.
    bool is_followed() const
    {
        return m_unit == 1 || !m_run.listener().hears_each_use;
    }

    counted_list< vertex_id > solve_bit(const counted_list< vertex_id >& paths)
    {
        counted_list< vertex_id > all;
        m_units = {};
        for (std::size_t i = 0; i != paths.size(); ++i)
        {
            m_units.add(paths[i], paths.count(i) / m_unit);
            all.add(paths[i], paths.count(i) % m_unit);
        }
        m_remainder = all.total();
        m_limit = (m_run.max_paths() - m_remainder) / m_unit;
        m_scaled.units = loads(m_problem, all);
        for (const vertex_id v : m_capacity.ids())
            m_scaled.units[v] = (std::min)(
                (m_capacity[v] - m_scaled.units[v]) / m_unit, unlimited - 1);
        find_units();
        for (std::size_t i = 0; i != m_units.size(); ++i)
            all.add(m_units[i], m_units.count(i) * m_unit);
        return merge_equal_paths(all);
    }

    /// The run of a search that has so many units, and may find `more`.
    progress inner_run(amount size, amount more, lifting lift) const
    {
        return { m_run, size, size + more,
            is_followed() ? on::phase | on::change : 0U, std::move(lift) };
    }

    void find_units()
    {
        if (m_options.greedy_start && m_options.engine == mader_engine::blossom)
            pair_neighbours();
        capacity_map< vertex_id > load = loads(m_problem, m_units);
        for (amount uses = 1; !m_run.stopped() && m_units.total() < m_limit
             && certificate_bound(m_scaled, m_proof) != m_units.total();)
        {
            if (uses > movable_uses)
                internal_error("a certificate of the copies does not lift");
            const amount before = m_units.total();
            search_copies(copy_counts(load, uses), uses);
            uses += m_units.total() == before;
        }
    }

    /// Each vertex gets a few more copies than it has movable paths, however
    /// large its capacity. A tight certificate counts no vertex that has two to
    /// spare, so one for the copies holds for the capacities. `load` is brought
    /// up to date.
    count_map copy_counts(capacity_map< vertex_id >& load, amount uses) const
    {
        const auto before = std::exchange(load, loads(m_problem, m_units));
        const auto movable = loads(m_problem, m_units, uses);
        count_map counts;
        for (const vertex_id v : load.ids())
        {
            // Running short costs a search. So a busy vertex gets more, and so
            // does one whose load has just risen, a hub most of all.
            const amount rise = load[v] - (std::min)(before[v], load[v]);
            const amount spare = 2 + movable[v] / 8 + 2 * rise
                + m_problem.graph.neighbours(v).size() / 8
                    * (std::min)(rise, amount(8));
            counts.add(std::uint32_t((std::min)(
                movable[v] + (std::min)(spare, m_scaled.units[v] - load[v]),
                amount(max_vertices))));
        }
        return counts;
    }

    /// Joins the terminals beside each vertex without a limit in the order of
    /// its row, each to the latest that wait. A search would pair them at
    /// random, and their ways through a contracted tree would be quadratic in
    /// all.
    void pair_neighbours()
    {
        capacity_map< vertex_id > spare = loads(m_problem, m_units);
        for (const vertex_id v : spare.ids())
            spare[v] = m_scaled.units[v] - spare[v];
        progress run
            = inner_run(0, m_limit - m_units.total(), { {}, {}, m_unit });

        // The terminals that wait are of one block.
        buffer< vertex_id > waiting;
        for (const vertex_id hub : spare.ids())
        {
            if (m_problem.is_terminal(hub) || m_capacity[hub] != unlimited)
                continue;
            waiting.clear();
            for (const vertex_id t : m_problem.graph.neighbours(hub))
            {
                while (m_problem.is_terminal(t) && spare[t] != 0
                    && !waiting.empty()
                    && m_problem.block[t] != m_problem.block[waiting.back()]
                    && !run.stopped())
                {
                    const std::array< vertex_id, 3 > path { { waiting.back(),
                        hub, t } };
                    const amount count = run.batch((std::min)({ spare[t],
                        spare[path[0]], run.max_paths() - run.size() }));
                    spare[t] -= count;
                    if ((spare[path[0]] -= count) == 0)
                        waiting.pop_back();
                    if (count == 0)
                        continue;
                    m_units.add(path, count);
                    run.found(m_problem.graph, range_of(path), count);
                }
                waiting.push_back_if(
                    t, m_problem.is_terminal(t) && spare[t] != 0);
            }
        }
    }

    /// Solves the plain problem on copies. The default engine stores their
    /// edges only while those are few, for then its starts and its early proofs
    /// halve the time. Sixteen times as many can cost five times as much.
    void search_copies(const count_map& counts, amount uses)
    {
        counted_list< vertex_id > fixed;
        vertex_copies copies(m_problem, counts);
        const path_list start
            = copies.embed(take_movable(m_units, fixed, uses));
        progress run = inner_run(start.size(), m_limit - m_units.total(),
            copies.lift_events(m_unit));
        const amount edges = copies.edge_count();
        const bool are_many
            = edges > 4 * (m_problem.graph.edge_count() + copies.size());
        const bool is_default = m_options.engine == mader_engine::blossom;
        if (are_many && !is_default
            && edges * sizeof(vertex_pair) > m_options.memory_limit)
            BOOST_THROW_EXCEPTION(mader_memory_limit_exceeded(
                edges * sizeof(vertex_pair), m_options.memory_limit));
        const solution answer = are_many && is_default
            ? copy_search(copies, start, run).run()
            : run_engine(copies.with_edges(), start, m_options, run);
        for (const auto& path : answer.paths)
            fixed.add(copies.lift(path, true), 1);
        m_units = merge_equal_paths(fixed);
        if (answer.is_maximum)
            m_proof = { copies.lift_certificate(answer.proof.places) };
    }

    const instance& m_problem;
    const capacity_map< vertex_id >& m_capacity;
    const mader_options& m_options;
    progress& m_run;

    /// The certificate of the last search.
    certificate m_proof;
    scaled_instance m_scaled;

    /// Of all capacities that are limits.
    amount m_divisor;

    /// Whether `m_proof` proves the paths the most, whatever bits are left.
    bool m_is_final = false;

    /// The value of the present bit. The paths are `m_units` of it, and
    /// `m_remainder` more that stay as they are.
    amount m_unit = 1;
    counted_list< vertex_id > m_units;
    amount m_remainder = 0;

    /// The most units that are wanted. It is zero before the first bit.
    amount m_limit = 0;
};

/// Extends `answer` by the search for vertex-disjoint paths, under any
/// capacities.
inline void extend_on_subdivision(const capacitated_instance& problem,
    counted_solution& answer, const mader_options& options, progress& run)
{
    subdivision reduction(problem);
    for (const arc_id a : path_list_access::items(answer.paths.paths()))
        reduction.prefer(a);
    counted_list< vertex_id > start = reduction.embed(answer.paths);

    // Of the parallel edges that limit nothing, all paths now take one.
    run.rerouted(
        problem.graph, answer.paths, reduction.lift({ start }).paths, true);

    // The parity engine's own events make sense only on the graph itself.
    const bool has_own_ids
        = reduction.reduced().block.size() == problem.block.size();
    progress divided(run, run.size(), run.max_paths(),
        has_own_ids && problem.disjoint == mader_disjoint::vertex
            ? on::everything
            : on::search,
        reduction.lift_events());
    if (reduction.has_unit_capacities())
    {
        solution found
            = run_engine(reduction.reduced(), start.paths(), options, divided);
        answer = reduction.lift(
            { counted_list< vertex_id >(std::move(found.paths)),
                found.is_maximum, std::move(found.proof) });
        return;
    }

    // The start may take other ways through the trees, which its first
    // augmentation reports. Without one, it stays as it is.
    const contraction trees(reduction.reduced(), reduction.capacities());
    const compressed_graph& g = reduction.reduced().graph;
    const counted_list< vertex_id > begun = trees.embed(start);
    progress contracted(divided, run.size(), run.max_paths(),
        on::phase | on::change, trees.lift_events());
    divided.add_loads(g, start, -1);
    contracted.add_loads(g, begun, 1);
    auto found = capacity_scaling(
        trees.reduced(), trees.capacities(), options, contracted)
                     .extend(begun);
    trees.lift(found);
    if (found.paths.total() == start.total())
    {
        divided.rerouted(g, found.paths, start);
        found.paths = merge_equal_paths(start);
    }
    answer = reduction.lift(std::move(found));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
