// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_CAPACITY_SCALING_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_CAPACITY_SCALING_HPP

#include <boost/graph/mader/detail/capacities/adoption.hpp>
#include <boost/graph/mader/detail/scaling/copy_search.hpp>
#include <boost/graph/mader/detail/scaling/partly_summed.hpp>
#include <boost/graph/mader/detail/solve.hpp>
#include <boost/integer/common_factor_rt.hpp>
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

/// The largest unit in which all limits are even, or else 1. In that unit the
/// bound rounds nothing down, so no smaller one adds a path.
inline amount even_unit(const capacity_map< vertex_id >& capacity)
{
    amount divisor = 0;
    for (const amount c : capacity)
        divisor = c == unlimited ? divisor : integer::gcd(divisor, c);
    return divisor % 2 == 0 && divisor != 0 ? divisor / 2 : 1;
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
///
/// Each bit splits many paths. Once they are large, they are *summed* as flows,
/// and the search moves only a cover of those. A path that had the spare unit
/// would have a step that shows it, and so would the two that cover that step.
class capacity_scaling
{
public:
    using packing = basic_solution< counted_list< vertex_id > >;

    capacity_scaling(const capacitated_instance& problem,
        const mader_options& options, progress& run)
        : m_problem(problem)
        , m_capacity(*problem.vertex_capacities)
        , m_options(options)
        , m_run(run)
        , m_proof { placement(m_capacity.size(), place::cut) }
    {
        static_cast< capacitated_instance& >(m_scaled) = problem;
    }

    /// Extends the valid packing `paths`, which the run has counted.
    packing extend(counted_list< vertex_id > paths) &&
    {
        m_run.poll();
        packing answer { std::move(paths) };

        // The smaller units are for what a start or a limit leaves over.
        const amount base = even_unit(m_capacity);
        solve_bits(answer, base, unlimited);
        if (m_unit != base || m_remainder.total() != 0 || size() == m_limit)
            solve_bits(answer, 1, base - 1);

        answer.is_maximum = !m_run.stopped();
        if (answer.is_maximum)
            answer.proof = std::move(m_proof);
        return answer;
    }

private:
    /// The verifier need not look at its edges, which saves a tenth of the
    /// time where the capacities are small.
    struct scaled_instance : capacitated_instance
    {
        static amount width(step) { return unlimited; }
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
        for (unsigned bit = 64; bit-- != 0 && !m_run.stopped();)
            // Without paths, only a vertex that is new can make one.
            if ((std::min)(m_run.max_paths() - paths.total(), largest) / base
                        >> bit
                    != 0
                && tops >> bit != 0
                && (paths.total() != 0 || (tops >> bit & 1U) != 0
                    || m_limit == 0))
            {
                m_unit = base << bit;

                // At this size a cover first saves as much as it costs. Across
                // a grid it then saves over half of the time. Short paths do
                // not count: they mostly pass a contracted tree, where a sum
                // would pair them at random.
                m_is_summed = paths.is_flow()
                    || paths.items().size()
                        > 4 * paths.size() + 2 * m_problem.graph.edge_count();
                if (is_followed())
                    solve_bit(answer.paths);
                else
                {
                    m_run.start_phase();
                    packing found = answer;
                    solve_bit(found.paths);
                    adopt(m_run, m_problem.graph, answer, std::move(found));
                    m_run.finish_phase();
                }
            }
    }

    /// A visitor that hears of each use may stop between any two, which a
    /// search in larger units cannot. It hears of such a bit at its end.
    bool is_followed() const
    {
        return m_unit == 1 || !m_run.listener().hears_each_use;
    }

    void solve_bit(counted_list< vertex_id >& paths)
    {
        m_units = m_remainder = partly_summed(m_problem);
        paths.for_each(
            [&](vertex_range path, amount count)
            {
                m_units.add(path, count / m_unit, m_is_summed);
                m_remainder.add(path, count % m_unit, m_is_summed);
            },
            &m_run);
        if (m_run.stopped())
            return;
        m_limit = (m_run.max_paths() - m_remainder.total()) / m_unit;
        auto room = m_remainder.room_in(m_problem);
        for (amount& left : room)
            left = (std::min)(left / m_unit, unlimited - 1);
        m_scaled.vertex_capacities
            = std::make_shared< decltype(room) >(std::move(room));
        find_units(paths);
    }

    /// The packing as it stands.
    counted_list< vertex_id > all_paths() const
    {
        return m_units.added_to(m_remainder.added_to({}, 1), m_unit);
    }

    /// In units.
    amount size() const { return m_units.total(); }

    /// The run of a search that has so many units, and may find `more`.
    progress inner_run(amount size, amount more, lifting lift) const
    {
        return { m_run, size, size + more,
            is_followed() ? on::phase | on::change : 0U, std::move(lift) };
    }

    /// Summing rearranges the paths, which the next augmentation reports. For
    /// the sign -1 none came, and the visitor is left with those that it
    /// `knows`.
    void report_rearrangement(
        const counted_list< vertex_id >& knows, int sign) const
    {
        if (!is_followed() || !m_run.wants(on::change))
            return;
        m_run.add_loads(m_problem.graph, knows, -sign);
        m_run.add_loads(m_problem.graph, all_paths(), sign);
    }

    /// Leaves the `paths` as their last augmentation did.
    void find_units(counted_list< vertex_id >& paths)
    {
        if (!m_is_summed && m_options.greedy_start
            && m_options.engine == mader_engine::blossom)
            pair_neighbours();
        auto spare = m_units.room_in(m_scaled);
        for (amount uses = 1; !m_run.stopped() && size() < m_limit
             && certificate_bound(m_scaled, m_proof) != size();)
        {
            if (uses > movable_uses)
                internal_error("a certificate of the copies does not lift");
            const amount before = size();
            if (m_is_summed)
            {
                m_units.list_cover(uses, m_run);
                report_rearrangement(paths, 1);
            }
            search_copies(copy_counts(spare, uses), uses);
            uses += size() == before;
            if (m_is_summed && size() == before)
                report_rearrangement(paths, -1);
            else if (m_is_summed)
                paths = all_paths();
        }
        if (!m_is_summed)
            paths = all_paths();
    }

    /// Each vertex gets a few more copies than it has movable paths, however
    /// large its capacity. A tight certificate counts no vertex that has two to
    /// spare, so one for the copies holds for the capacities. `spare` is
    /// brought up to date.
    count_map copy_counts(capacity_map< vertex_id >& spare, amount uses) const
    {
        const auto before = std::exchange(spare, m_units.room_in(m_scaled));
        const auto movable = m_units.loads(uses);
        count_map counts;
        for (const vertex_id v : spare.ids())
        {
            // Running short costs a search. So a busy vertex gets more, and so
            // does one whose load has just risen, a hub most of all.
            const amount rise = before[v] - (std::min)(before[v], spare[v]);
            const amount more = 2 + movable[v] / 8 + 2 * rise
                + m_problem.graph.neighbours(v).size() / 8
                    * (std::min)(rise, amount(8));
            counts.add(std::uint32_t(
                (std::min)(movable[v] + (std::min)(more, spare[v]),
                    amount(max_vertices))));
        }
        return counts;
    }

    /// Joins the terminals beside each vertex without a limit in the order of
    /// its edges, each to the latest that wait. A search would pair them at
    /// random, and their ways through a contracted tree would be quadratic in
    /// all.
    void pair_neighbours()
    {
        auto spare = m_units.room_in(m_scaled);
        progress run = inner_run(0, m_limit - size(), { {}, {}, m_unit });

        // The terminals that wait are of one block.
        buffer< vertex_id > waiting;
        vertex_id last_hub = vertex_id::none;
        for (const edge_id e : m_problem.graph.edges())
        {
            const vertex_id hub = m_problem.graph.ends(e).source;
            const vertex_id t = m_problem.graph.ends(e).target;
            if (std::exchange(last_hub, hub) != hub)
                waiting.clear();
            if (m_problem.is_terminal(hub) || m_capacity[hub] != unlimited
                || !m_problem.is_terminal(t))
                continue;
            while (spare[t] != 0 && !waiting.empty()
                && m_problem.block[t] != m_problem.block[waiting.back()]
                && !run.stopped())
            {
                const std::array< vertex_id, 3 > path { { waiting.back(), hub,
                    t } };
                const amount count = run.batch((std::min)({ spare[t],
                    spare[path[0]], run.max_paths() - run.size() }));
                spare[t] -= count;
                if ((spare[path[0]] -= count) == 0)
                    waiting.pop_back();
                if (count == 0)
                    continue;
                m_units.listed.add(path, count);
                run.found(m_problem.graph, range_of(path), count);
            }
            waiting.push_back_if(t, spare[t] != 0);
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
            = copies.embed(take_movable(m_units.listed, fixed, uses));
        progress run = inner_run(
            start.size(), m_limit - size(), copies.lift_events(m_unit));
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
        m_units.listed = merge_equal_paths(fixed);
        if (answer.is_maximum)
            m_proof = { copies.lift_certificate(answer.proof.places) };
    }

    const capacitated_instance& m_problem;
    const capacity_map< vertex_id >& m_capacity;
    const mader_options& m_options;
    progress& m_run;

    /// The certificate of the last search.
    certificate m_proof;

    /// The problem of the present bit.
    scaled_instance m_scaled;

    /// The value of the present bit. The paths are `m_units` of it, and
    /// `m_remainder`, which no search moves.
    amount m_unit = 1;
    partly_summed m_units { m_problem };
    partly_summed m_remainder { m_problem };

    /// Unless this bit is summed, they list all their paths.
    bool m_is_summed = false;

    /// The most units that are wanted. It is zero before the first bit.
    amount m_limit = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
