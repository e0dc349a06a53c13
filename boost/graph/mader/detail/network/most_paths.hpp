// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_MOST_PATHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_MOST_PATHS_HPP

#include <boost/graph/mader/detail/capacities/growing_ball.hpp>
#include <boost/graph/mader/detail/edge_disjoint/engine.hpp>
#include <boost/graph/mader/detail/flow/augmenting_paths.hpp>
#include <boost/graph/mader/detail/flow/split_network.hpp>
#include <boost/graph/mader/detail/lengths/slot_graph.hpp>
#include <boost/graph/mader/detail/network/choose_method.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Runs the methods for the most paths. Each extends `answer`, whose paths the
/// run has counted.
class most_paths
{
public:
    most_paths(const capacitated_instance& problem, counted_solution& answer,
        const mader_options& options, progress& run, workspace& space)
        : m_problem(problem)
        , m_answer(answer)
        , m_options(options)
        , m_run(run)
        , m_space(space)
    {
    }

    /// What the chosen method leaves, one for the whole graph finishes.
    void extend(method chosen)
    {
        if (is_done())
            return;
        switch (chosen)
        {
        case method::no_paths:
            return by_one_region();
        case method::small_flow:
            by_augmenting_paths(flow_budget(m_problem));
            return extend_on_whole();
        case method::ball:
            for (growing_ball ball(m_problem, m_problem.terminals, m_space);
                 !is_done() && ball.grow(m_answer.paths);)
                in_ball();
            return extend_on_whole();
        case method::augmenting_paths:
            return by_augmenting_paths(SIZE_MAX);
        case method::preflow:
            return solve_anew(m_run, m_problem.graph, m_answer, false,
                [&](progress& inner) {
                    return solve_by_preflow(
                        m_problem, split_network(m_problem), inner);
                });
        case method::trails:
            return extend_edge_disjoint(
                m_problem, m_answer, m_options, m_run, m_space);
        case method::trails_then_multiflow:
            extend_by_trails(m_problem, m_answer, m_run, m_space, few_searches);
            return extend(method::multiflow);
        case method::multiflow:
            return by_multiflow();
        default:
            return extend_on_subdivision(m_problem, m_answer, m_options, m_run);
        }
    }

    void extend_on_whole()
    {
        if (!is_done())
            extend(
                choose_method(m_problem, mader_goal::most, m_options, false));
    }

private:
    bool is_done() const { return m_answer.is_maximum || m_run.stopped(); }

    void by_one_region()
    {
        m_answer.is_maximum = true;
        m_answer.proof.is_whole = false;
        if (m_problem.block_count != 0)
            m_answer.proof.rest = region_of(block_id(0));
    }

    void by_augmenting_paths(std::size_t budget)
    {
        flow_search< no_cost > search(m_problem, {}, m_run, m_space);
        search.lay(m_answer.paths);
        m_run.start_phase();
        // A handful of terminals seldom have more than a few paths.
        search.run(budget,
            m_problem.terminals.size() <= few_searches ? few_searches : 0);
        m_run.finish_phase();
        m_answer = search.answer();
    }

    void by_multiflow()
    {
        solve_anew(m_run, m_problem.graph, m_answer, false,
            [&](progress& inner)
            {
                counted_solution found;
                if (!multiflow(m_problem, inner).solve(found))
                    return found;
                progress last_few(
                    inner, found.paths.total(), inner.max_paths());
                most_paths(m_problem, found, m_options, last_few, m_space)
                    .extend(method::trails);
                return found;
            });
        extend(method::subdivision);
    }

    /// The ball is the one that the workspace holds. Its answer is maximum if
    /// the outside could add nothing.
    void in_ball()
    {
        subproblem part(m_problem, m_space);
        part.close_outside(true);
        counted_solution found { subproblem::embed(m_answer.paths, m_space) };
        progress inner(m_run, m_run.size(), m_run.max_paths(), on::search,
            part.lift_events());
        most_paths(part.problem(), found, m_options, inner, m_space)
            .extend_on_whole();
        m_answer = { part.lift(found.paths) };
        if (!found.is_maximum)
            return;
        part.close_outside(false);
        found.proof.make_whole(part.problem().block.size());
        found.proof.odd_hint.clear();
        found.proof.places[part.outside()] = place::nowhere;
        if (certificate_bound(part.problem(), found.proof) != m_run.size())
        {
            // Looks for one more path, through the outside. Only the proof is
            // kept, and no events are sent.
            progress beyond(m_run, m_run.size(), m_run.size() + 1);
            found = { std::move(found.paths) };
            most_paths(part.problem(), found, m_options, beyond, m_space)
                .extend_on_whole();
        }
        m_answer.is_maximum = found.is_maximum;
        found.proof.make_whole(part.problem().block.size());
        if (found.is_maximum)
            m_answer.proof = part.lift(std::move(found.proof));
    }

    const capacitated_instance& m_problem;
    counted_solution& m_answer;
    const mader_options& m_options;
    progress& m_run;
    workspace& m_space;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
