// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_CAPACITY_SCALING_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_CAPACITY_SCALING_HPP

#include <boost/graph/mader/detail/capacities/bound.hpp>
#include <boost/graph/mader/detail/capacities/copies/ample_trees.hpp>
#include <boost/graph/mader/detail/capacities/copies/copy_counts.hpp>
#include <boost/graph/mader/detail/capacities/copies/copy_search.hpp>
#include <boost/graph/mader/detail/capacities/copies/courses.hpp>
#include <boost/graph/mader/detail/capacities/path_run.hpp>
#include <boost/graph/mader/detail/solve.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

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
/// search on copies of the vertices finds those, with two uses of each path
/// thawed.
///
/// If that search finds nothing, its certificate holds for all the uses. For it
/// leaves one unit to spare in a component at most, which a path that is thawed
/// twice cannot have. So each further use adds one to the size, and one to the
/// bound.
template < class Options > class capacity_scaling
{
public:
    using counted_courses = counted_list< vertex_id >;

    capacity_scaling(const instance& problem,
        const capacity_map< vertex_id >& capacity, const Options& options,
        path_run& run)
        : m_problem(problem)
        , m_capacity(capacity)
        , m_options(options)
        , m_run(run)
        , m_places(capacity.size(), place::cut)
        , m_divisor(common_divisor(capacity))
    {
    }

    /// Extends the valid packing `paths`. If it `lacks_few`, the last bit is
    /// enough.
    basic_solution< counted_courses > extend(
        counted_courses paths, bool lacks_few) &&
    {
        m_run.poll();
        // The odd factor that all capacities share is a unit too.
        amount base = lacks_few ? 1 : m_divisor;
        while (base % 2 == 0)
            base /= 2;
        solve_bits(paths, base, lacks_few ? 1 : unlimited);
        solve_bits(paths, 1, base - 1);

        const bool is_maximum
            = !m_run.stopped() && paths.total() < m_run.max_paths();
        return { std::move(paths), is_maximum,
            is_maximum ? std::move(m_places) : placement(), {} };
    }

private:
    /// The capacities of the present bit, for a `bound_sum`.
    struct scaled_capacities : capacity_map< vertex_id >
    {
        amount capacity(vertex_id v) const { return (*this)[v]; }
    };

    /// The highest bit of each capacity, counted in `base`.
    std::uint64_t top_bits(amount base) const
    {
        std::uint64_t tops = 1;
        for (std::uint64_t c : m_capacity)
        {
            c /= base;
            for (unsigned width = 1; width != 64; width *= 2)
                c |= c >> width;
            tops |= c - c / 2;
        }
        return tops;
    }

    /// Takes the units `base` times a power of two, from `largest` down.
    void solve_bits(counted_courses& paths, amount base, amount largest)
    {
        const std::uint64_t tops = largest == 0 ? 0 : top_bits(base);
        for (unsigned bit = 64; bit-- != 0 && !m_is_final && !m_run.stopped()
             && paths.total() < m_run.max_paths();)
            // Without paths, only a vertex that is new can make one.
            if ((std::min)(m_run.max_paths() - paths.total(), largest) / base
                        >> bit
                    != 0
                && tops >> bit != 0
                && (paths.size() != 0 || (tops >> bit & 1U) != 0
                    || m_limit == 0))
            {
                m_unit = base << bit;
                paths = solve_bit(paths);
                // Where all capacities are even, the bound rounds nothing down,
                // and so it scales.
                m_is_final = m_divisor % m_unit == 0
                    && m_divisor / m_unit % 2 == 0 && m_remainder == 0
                    && m_units.total() < m_limit;
            }
    }

    counted_courses solve_bit(const counted_courses& paths)
    {
        counted_courses all;
        m_units = {};
        for (std::size_t i = 0; i != paths.size(); ++i)
        {
            m_units.add(paths[i], paths.count(i) / m_unit);
            all.add(paths[i], paths.count(i) % m_unit);
        }
        m_remainder = all.total();
        m_limit = (m_run.max_paths() - m_remainder) / m_unit;
        static_cast< capacity_map< vertex_id >& >(m_scaled)
            = loads(m_problem, all);
        for (const vertex_id v : m_scaled.ids())
            m_scaled[v] = (std::min)(
                (m_capacity[v] - m_scaled[v]) / m_unit, unlimited - 1);
        find_units();
        for (std::size_t i = 0; i != m_units.size(); ++i)
            all.add(m_units[i], m_units.count(i) * m_unit);
        return merge_equal_paths(all);
    }

    bool can_go_on() const
    {
        return !m_run.stopped() && m_units.total() < m_limit;
    }

    void find_units()
    {
        if (has_odd_layer())
            add_layer();

        copy_counts counts(m_problem, m_scaled);
        for (amount before = unlimited; can_go_on() && !is_proved();)
        {
            if (!counts.grow(m_units, m_places) && before == m_units.total())
                internal_error("a certificate of the copies does not lift");
            before = m_units.total();
            thaw(counts.get());
            if (counts.is_complete())
                return;
        }
    }

    bool is_proved() const
    {
        bound_sum sum(m_places, m_scaled);
        for (const vertex_id v : m_problem.graph.vertices())
            for (const vertex_id w : m_problem.graph.neighbours(v))
                if (w < v)
                    sum.add_link(v, w);
        return std::move(sum).finish(m_scaled).bound == m_units.total();
    }

    /// Has a vertex of the paths gained more than the doubling used?
    bool has_odd_layer() const
    {
        const auto& items = path_list_access::items(m_units.paths());
        return std::any_of(items.begin(), items.end(),
            [&](vertex_id v) { return m_scaled[v] % 2 != 0; });
    }

    /// Packs disjoint paths into the spare capacity. That costs one plain call,
    /// and where capacities are alike it finds nearly all that is missing.
    void add_layer()
    {
        const capacity_map< vertex_id > load = loads(m_problem, m_units);
        count_map spare(load.size());
        for (const vertex_id v : spare.ids())
            spare[v] = load[v] < m_scaled[v] ? 1 : 0;
        add_units(search(spare, {}, m_units.total(), false).paths);
    }

    void add_units(const path_list& more)
    {
        for (std::size_t i = 0; i != more.size() && m_units.total() < m_limit;
             ++i)
            m_units.add(more[i], 1);
    }

    void thaw(const count_map& counts)
    {
        path_list thawed;
        counted_courses frozen;
        for (std::size_t i = 0; i != m_units.size(); ++i)
        {
            const amount uses = (std::min)(m_units.count(i), thawed_uses);
            for (amount left = uses; left != 0; --left)
                thawed.push_back(m_units[i]);
            frozen.add(m_units[i], m_units.count(i) - uses);
        }
        solution answer
            = search(counts, std::move(thawed), frozen.total(), true);
        const bool has_frozen = frozen.size() != 0;
        m_units = std::move(frozen);
        add_units(answer.paths);
        if (has_frozen)
            m_units = merge_equal_paths(m_units);
        if (answer.is_maximum)
            m_places = std::move(answer.certificate);
    }

    /// Solves the plain problem on copies. The default engine stores their
    /// edges only while those are few, for then its starts and its early proofs
    /// halve the time. Sixteen times as many can cost five times as much.
    solution search(const count_map& counts, path_list start, amount frozen,
        bool shows_phases)
    {
        vertex_copies copies(m_problem, counts);
        start = copies.embed(std::move(start));
        run_relay relay(m_run, shows_phases);
        relay.scale(m_remainder + frozen * m_unit, m_unit);
        progress run(start.size(),
            static_cast< std::size_t >(
                (std::min)(m_limit - frozen, amount(SIZE_MAX))),
            relay);
        const mader_options all = in_full(m_options);
        const std::uint64_t edges = copies.edge_count();
        const bool are_many
            = edges > 4 * (m_problem.graph.edge_count() + copies.size());
        if (are_many && all.engine == mader_engine::blossom)
            return copies.lift(
                copy_search(copies, copies.without_edges(), start, run).run());
        if (are_many && edges * sizeof(vertex_pair) > all.memory_limit)
            BOOST_THROW_EXCEPTION(mader_memory_limit_exceeded(
                edges * sizeof(vertex_pair), all.memory_limit));
        return copies.lift(
            run_engine(copies.with_edges(edges), start, m_options, run));
    }

    const instance& m_problem;
    const capacity_map< vertex_id >& m_capacity;
    const Options& m_options;
    path_run& m_run;

    /// The certificate of the last search.
    placement m_places;

    /// Of all capacities that are limits.
    amount m_divisor;

    /// Whether `m_places` proves the paths the most, whatever bits are left.
    bool m_is_final = false;

    /// The value of the present bit. The paths are `m_units` of it, and
    /// `m_remainder` more that stay as they are.
    amount m_unit = 1;
    counted_courses m_units;
    amount m_remainder = 0;
    scaled_capacities m_scaled;

    /// The most units that are wanted. It is zero before the first bit.
    amount m_limit = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
