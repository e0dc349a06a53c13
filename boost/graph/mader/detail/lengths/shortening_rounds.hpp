// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_SHORTENING_ROUNDS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_SHORTENING_ROUNDS_HPP

#include <boost/graph/mader/detail/lengths/branch_and_bound.hpp>
#include <boost/graph/mader/detail/lengths/flow_bound.hpp>
#include <boost/graph/mader/detail/lengths/length_claim.hpp>
#include <boost/graph/mader/detail/lengths/split_rounds.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <climits>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Shortens a packing of three or more blocks, and raises a lower bound to meet
/// it. Its size never changes.
template < class Length > class shortening_rounds
{
    using scale = scaled_lengths< Length >;

public:
    /// The visitor has been told of the paths of `answer`.
    shortening_rounds(const capacitated_instance& problem,
        const length_maps< Length >& maps, counted_solution& answer,
        progress& run, workspace& space)
        : m_problem(problem)
        , m_maps(maps)
        , m_paths(answer.paths)
        , m_proof(answer.proof)
        , m_whole(run)
        , m_run(run, 0)
        , m_space(space)
    {
    }

    length_claim< Length > run(
        bool must_be_shortest, std::size_t memory_limit) &&
    {
        // The rounds read the paths many times over, by their `pieces`.
        if (m_paths.is_flow())
        {
            flow_sum sum(m_problem);
            sum.add_all(m_paths, &m_run);
            if (m_run.poll())
                return {};
            replace_paths(sum.paths());
        }
        report();

        // Paths that shed some huge edges are shortened again, in a finer unit.
        for (int coarse = INT_MAX;
             !(m_claim.is_shortest = longest() == 0) && !m_run.poll();)
        {
            const scale lengths = fitting_scale();
            if (lengths.exponent() >= std::exchange(coarse, lengths.exponent()))
                break;
            if (!shorten_nearby(lengths))
                shorten_whole(lengths, must_be_shortest, memory_limit);
            // So far, the claim is only that the paths meet the bound in this
            // unit.
            if (!lengths.is_fine_for(m_paths))
                continue;
            m_claim.is_shortest |= longest() == 0;
            break;
        }
        return std::move(m_claim);
    }

private:
    Length longest() const { return m_maps.longest_on(m_problem, m_paths); }

    /// The finest in which the packing is not `too_long`. For integers the unit
    /// is nearly always 1.
    scale fitting_scale() const
    {
        int exponent = scale::exponent_for(longest(), 62);
        while (capped_total(scale(m_problem, m_maps, exponent), m_paths)
                >= too_long
            && scale::allows(exponent + 1))
            ++exponent;
        return { m_problem, m_maps, exponent };
    }

    void replace_paths(counted_paths paths)
    {
        m_whole.rerouted(m_problem.graph, m_paths, paths);
        m_paths = std::move(paths);
    }

    /// A stop does not wait for the length of a flow.
    void report()
    {
        Length total = 0;
        const bool fits = m_maps.add_up(m_problem, m_paths, total, &m_run);
        if (m_run.stopped() && m_paths.is_flow())
            return;
        m_run.shorten(m_round++, m_paths.total(),
            fits ? static_cast< double >(total) : HUGE_VAL,
            static_cast< double >(m_claim.bound));
    }

    void end_round(const scale& lengths, counted_paths paths, wide_int bound)
    {
        replace_paths(std::move(paths));
        m_claim.bound = (std::max)(m_claim.bound, lengths.bound_of(bound));
        report();
    }

    /// The `copies` are those of `part`, if there is one. Returns false if its
    /// last paths use the outside, and so are of no use.
    bool run_rounds(measured_copies& copies, const scale& lengths,
        bool is_exact, const subproblem* part = nullptr)
    {
        copies.measure([&](edge_id e)
            { return lengths(part ? part->origin(e) : e); },
            m_run);
        if (m_run.stopped())
            return true;
        // The steps of a flow may have cycles, which are no part of its length.
        m_paths = m_paths.first();
        const auto length
            = [&] { return saturated(capped_total(lengths, m_paths)); };
        shortening rounds(copies.reduced(), m_whole.size(), length(), m_run,
            is_exact, copies.origin());
        bool is_inside = true;
        for (bool is_first = true;
             rounds.next_round() || (is_first && !m_run.stopped());
             is_first = false)
        {
            const counted_paths found = copies.lift(rounds.paths());
            is_inside = !part || !part->uses_outside(found);
            if (found.size() == 0 || !is_inside)
                end_round(lengths, m_paths, rounds.bound());
            else
                end_round(
                    lengths, part ? part->lift(found) : found, rounds.bound());
            // The paths may have lost loops through the copies of a vertex.
            rounds.set_length((std::min)(rounds.length(), length()));
        }
        m_claim.is_shortest = is_inside && rounds.is_shortest();
        m_claim.proof.insert(
            m_claim.proof.end(), rounds.proof().begin(), rounds.proof().end());
        return is_inside;
    }

    /// A bound on a subproblem holds on the whole. So if its short paths avoid
    /// the outside, they are the answer.
    bool shorten_nearby(const scale& lengths)
    {
        for (growing_ball ball(m_problem, m_problem.terminals, m_space);
             ball.grow(m_paths);)
        {
            const subproblem part(m_problem, m_space);
            measured_copies copies(part.problem(), m_paths.total());
            if (!copies.can_build(near_shortest_memory))
                return false;
            m_claim.proof = { by_matching, lengths.exponent(),
                static_cast< std::int64_t >(m_space.vertices.size()) };
            for (const vertex_id v : m_space.vertices.members())
                m_claim.proof.push_back(number(v));
            if (run_rounds(copies, lengths, /* is_exact = */ true, &part)
                || m_run.stopped())
                return true;
        }
        return false;
    }

    void shorten_whole(
        const scale& lengths, bool must_be_shortest, std::size_t memory_limit)
    {
        measured_copies copies(m_problem, m_paths.total());
        const bool can_match = copies.can_build(
            must_be_shortest ? memory_limit : near_shortest_memory);
        if (must_be_shortest && !can_match)
            BOOST_THROW_EXCEPTION(std::length_error(
                "the capacities are too large for the exactly shortest packing "
                "of three or more blocks, which copies each vertex for each "
                "path that it could carry: ask for a near shortest one, limit "
                "the number of paths, or raise the memory limit"));
        const bool is_close = !must_be_shortest
            && (!can_match || has_busy_hubs()) && !m_run.poll()
            && shorten_by_splits();
        if (is_close || !can_match)
            return;
        m_claim.proof = { by_matching, lengths.exponent(), 0 };
        run_rounds(copies, lengths, must_be_shortest);
    }

    /// Whether a third of the edges are at hubs that hundreds of paths may
    /// pass. On a large graph the flows then come within 1% up to twenty times
    /// as fast as the matching. Elsewhere they are seldom faster, and their
    /// paths are about 2% longer.
    bool has_busy_hubs() const
    {
        amount spokes = 0;
        for (const vertex_id v : m_problem.graph.vertices())
        {
            const amount degree = m_problem.graph.leaving(v).size();
            if (!m_problem.is_terminal(v)
                && (std::min)(
                       { degree, m_problem.capacity(v), m_paths.total() })
                    > 256)
                spokes += degree;
        }
        return 3 * spokes > m_problem.graph.edge_count();
    }

    /// Ends close to the bound, or once the splits, up to 15, have gained under
    /// 0.1% twice over. One that gains nothing may still open the way for
    /// another. A split moves about half of the paths, so two count as a round.
    /// Returns whether the length is within 5% of the bound.
    bool shorten_by_splits()
    {
        // The unit fits a single edge, with room for the prices of long paths.
        const scale lengths(
            m_problem, m_maps, scale::exponent_for(longest(), 40));
        const edge_measure length_of = std::cref(lengths);

        wide_int bound = 0;
        const std::size_t splits
            = (std::size_t(1)
                  << ((std::min)(m_problem.block_count, std::size_t(5)) - 1))
            - 1;
        wide_int best = capped_total(length_of, m_paths, 94);
        for (std::size_t seed = 0, idle = 1; idle <= 2 * splits
             && bound < close_enough(best, m_problem.graph, seed / 2);
             ++seed, ++idle)
        {
            counted_paths found = reroute_across_split(
                m_problem, length_of, m_paths, seed, m_run, m_space);
            if (m_run.stopped())
                break;
            const wide_int length = capped_total(length_of, found, 94);
            if (length < best - best / 1000)
                idle = 0;
            best = length;

            // The bound costs as much as dozens of splits. So the first three,
            // which gain the most, come before it, in case of a stop.
            if (seed == 2)
                bound = bound_by_flows(
                    m_problem, length_of, found, m_proof, m_run, m_space);
            end_round(lengths, std::move(found), bound);
        }
        return best - bound <= bound / 21;
    }

    const capacitated_instance& m_problem;
    const length_maps< Length >& m_maps;
    counted_paths& m_paths;
    const certificate& m_proof;
    progress& m_whole;

    /// It has no limit, so only the visitor stops it.
    progress m_run;
    workspace& m_space;
    std::size_t m_round = 0;
    length_claim< Length > m_claim;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
