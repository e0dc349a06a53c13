// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_MULTIFLOW_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_FLOW_MULTIFLOW_HPP

#include <boost/graph/mader/detail/capacities/bound.hpp>
#include <boost/graph/mader/detail/capacities/flow/block_flows.hpp>
#include <boost/graph/mader/detail/capacities/subproblem.hpp>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Three or more blocks, where only edges have limits, by O(log k) flows
/// through each edge.
///
/// If the capacities at each non-terminal have an even sum, some packing fills
/// the minimum cuts of all blocks at once (Lovász; Cherkassky). Ibaraki,
/// Karzanov and Nagamochi find it by dividing the blocks. Other capacities are
/// first lowered by at most 1 each, away from those cuts. That seldom costs a
/// path, and never more than one for each vertex.
class multiflow
{
public:
    /// `problem` has edge capacities, and no limit at a vertex that is not
    /// closed.
    multiflow(
        const capacitated_instance& problem, path_run& run, workspace& space)
        : m_problem(problem)
        , m_run(run)
        , m_space(space)
    {
    }

    /// Returns false if the capacities are too large, some path has no limit,
    /// or the run stops.
    bool solve(counted_solution& answer) const
    {
        amount plenty = 0;
        const auto capacities = finite_capacities(plenty);
        if (!capacities)
            return false;
        capacitated_instance even = m_problem;
        even.edge_capacities = capacities;
        capacity_certificate proof;
        proof.places = divide(even, false).places;
        make_even(*capacities, proof.places);
        counted_paths paths = divide(even, true).paths;
        if (m_run.stopped() || paths.total() >= plenty / 2)
            return false;
        answer.is_maximum = paths.total() < m_run.max_paths()
            && find_bottleneck(m_problem, proof).bound == paths.total();
        answer.certificate
            = answer.is_maximum ? std::move(proof) : capacity_certificate();
        answer.paths = paths.total() > m_run.max_paths()
            ? paths.first(m_run.max_paths())
            : std::move(paths);
        return true;
    }

private:
    struct cuts_and_paths
    {
        /// Each block's side of its minimum cut.
        placement places;
        counted_paths paths;
    };

    /// An edge without a limit gets `plenty`, which is over twice what all
    /// others have. Null if the sum is too large.
    std::shared_ptr< capacity_map< edge_number > > finite_capacities(
        amount& plenty) const
    {
        auto widths = std::make_shared< capacity_map< edge_number > >(
            m_problem.arcs().size());
        wide_int finite = 0;
        std::size_t others = 0;
        for (const edge_number e : widths->ids())
        {
            const amount width = (*widths)[e] = m_problem.width(e);
            finite += width == unlimited ? 0 : width;
            others += width == unlimited;
        }
        if (finite + (others + 1) * (2 * finite + 2) >= too_many_paths / 2)
            return nullptr;
        plenty = 2 * static_cast< amount >(finite) + 2;
        std::replace(widths->begin(), widths->end(), unlimited, plenty);
        return widths;
    }

    /// Lowers some edges of a forest that spans each region from its terminals,
    /// and joins each other component to a region by one edge. So only an odd
    /// component lowers a cut, as it does the bound.
    void make_even(
        capacity_map< edge_number >& capacity, const placement& places) const
    {
        const numbered_edges& arcs = m_problem.arcs();
        id_vector< vertex_id, bool > is_met(places.size(), false);
        std::vector< std::pair< vertex_id, arc_id > > forest;
        std::size_t next = 0;
        const auto meet = [&](vertex_id v, arc_id to_parent)
        {
            if (!std::exchange(is_met[v], true))
                forest.emplace_back(v, to_parent);
        };
        const auto spread = [&]
        {
            while (next != forest.size())
                for (const arc_id a : arcs.leaving(forest[next++].first))
                    if (capacity[edge_under(a)] != 0
                        && places[arcs.head(a)] == places[arcs.tail(a)])
                        meet(arcs.head(a), reversed(a));
        };
        for (const vertex_id t : m_problem.terminals)
            meet(t, arc_id::none);
        spread();
        for (std::size_t i = forest.size(); i-- != 0;)
            for (const arc_id a : arcs.leaving(forest[i].first))
                if (capacity[edge_under(a)] != 0)
                {
                    meet(arcs.head(a), reversed(a));
                    spread();
                }
        for (; !forest.empty(); forest.pop_back())
        {
            amount sum = 0;
            for (const arc_id a : arcs.leaving(forest.back().first))
                sum += capacity[edge_under(a)];
            if (forest.back().second != arc_id::none)
                capacity[edge_under(forest.back().second)] -= sum % 2;
        }
    }

    /// A minimum cut between two halves of the blocks leaves two problems. In
    /// each, the other side is one more block, whose paths then fill that cut.
    cuts_and_paths divide(
        const capacitated_instance& problem, bool wants_paths) const
    {
        cuts_and_paths found { placement(problem.block.size(), place::nowhere),
            {} };
        if (m_run.stopped())
            return found;
        if (problem.block_count == 3)
        {
            const block_flows flows(problem, 3, m_run);
            block_flows::supplies cuts {};
            for (std::size_t b = 0; b != 3; ++b)
                cuts[b] = flows.isolate(b, found.places);
            if (wants_paths)
                found.paths = flows.fill(cuts, m_space);
            return found;
        }
        placement sides(problem.block.size(), make_id< place >(1));
        block_flows(problem, 2, m_run).isolate(0, sides);
        const std::size_t first[]
            = { 0, (problem.block_count + 1) / 2, problem.block_count };
        counted_paths halves[2];
        for (std::size_t s = 0; s != 2 && !m_run.stopped(); ++s)
        {
            m_space.reset(problem.arcs());
            for (const vertex_id v : sides.ids())
                if (number(sides[v]) == s)
                    m_space.vertices.insert(v);
            const subproblem part(problem, m_space);
            const std::size_t count = first[s + 1] - first[s];
            capacitated_instance half = part.problem();
            for (const vertex_id t : half.terminals)
                half.block[t]
                    = make_id< block_id >(number(half.block[t]) - first[s]);
            half.terminals.push_back(part.outside());
            half.block[part.outside()] = make_id< block_id >(count);
            half.block_count = count + 1;

            const cuts_and_paths own = divide(half, wants_paths);
            for (const vertex_id v : own.places.ids())
                if (number(own.places[v]) < count && v != part.outside())
                    found.places[part.origin(v)]
                        = make_id< place >(number(own.places[v]) + first[s]);
            halves[s] = part.lift(own.paths);
        }
        if (!m_run.stopped())
            found.paths = join(problem.arcs(), sides, halves);
        return found;
    }

    /// Both `halves` use each edge between the `sides` equally often.
    static counted_paths join(const numbered_edges& arcs,
        const placement& sides, const counted_paths (&halves)[2])
    {
        struct piece
        {
            edge_number crossing;
            bool ends_there;
            arc_range path;
            amount count;
        };
        counted_paths joined;
        std::vector< piece > pieces[2];
        for (std::size_t s = 0; s != 2; ++s)
        {
            for (std::size_t i = 0; i != halves[s].size(); ++i)
            {
                const arc_range path = halves[s][i];
                const bool ends_there
                    = number(sides[arcs.head(path.back())]) != s;
                if (ends_there || number(sides[arcs.tail(path.front())]) != s)
                    pieces[s].push_back(
                        { edge_under(ends_there ? path.back() : path.front()),
                            ends_there, path, halves[s].count(i) });
                else
                    joined.add(path, halves[s].count(i));
            }
            std::stable_sort(pieces[s].begin(), pieces[s].end(),
                [](const piece& a, const piece& b)
                { return a.crossing < b.crossing; });
        }
        std::vector< arc_id > steps;
        const auto append = [&](arc_range path, bool is_forward)
        {
            for (std::size_t i = 0; i != path.size(); ++i)
                steps.push_back(is_forward
                        ? path.begin()[i]
                        : reversed(path.begin()[path.size() - 1 - i]));
        };
        while (!pieces[0].empty() && !pieces[1].empty())
        {
            const piece& here = pieces[0].back();
            const piece& there = pieces[1].back();
            const amount count = (std::min)(here.count, there.count);
            steps.clear();
            append(here.path, here.ends_there);
            steps.pop_back();
            append(there.path, !there.ends_there);
            joined.add(steps, count);
            for (std::vector< piece >& side : pieces)
                if ((side.back().count -= count) == 0)
                    side.pop_back();
        }
        return joined;
    }

    const capacitated_instance& m_problem;
    path_run& m_run;
    workspace& m_space;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
