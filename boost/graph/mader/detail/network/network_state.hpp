// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_NETWORK_STATE_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_NETWORK_STATE_HPP

#include <boost/graph/mader/detail/capacities/unbounded_path.hpp>
#include <boost/graph/mader/detail/network/claims.hpp>
#include <boost/graph/mader/detail/network/export_result.hpp>
#include <boost/graph/mader/detail/network/import_maps.hpp>
#include <boost/graph/mader/detail/network/path_bridge.hpp>
#include <boost/graph/mader/detail/network/repair.hpp>
#include <boost/graph/mader/query.hpp>
#include <boost/throw_exception.hpp>

#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The blocks of a query.
template < class Block > struct query_blocks
{
    block_numbering< Block > numbering;
    std::vector< Block > names;
};

/// All that a `mader_network` has. A copy shares the graph and the maps.
template < class View, class Length > class network_state
{
    using vertex_type = typename View::vertex_type;
    using edge_type = typename View::edge_type;

public:
    template < class Block >
    using result_type = mader_result< vertex_type, edge_type, Block, Length >;

    /// The table is read at once, so that copies on other threads only read.
    explicit network_state(View view)
        : graph(std::make_shared< prepared_graph< View > >(std::move(view)))
        , problem(graph->make_instance(mader_disjoint::vertex))
        , m_find_arc(graph->view, *graph->edges, graph->table())
    {
        problem.closed_vertices = closure_set< vertex_id >(graph->view.size());
        problem.closed_edges = closure_set< edge_number >(graph->edges->size());
    }

    void set_closed(const vertex_type& v, bool is_closed)
    {
        problem.closed_vertices.set(
            mader::import_vertex(graph->view, v, "the call"), is_closed);
    }

    /// A loop is on no path, so it needs no closing.
    void set_edge_closed(const edge_type& e, bool is_closed)
    {
        const arc_id a = m_find_arc(e);
        const auto& g = graph->view.graph();
        if (a != arc_id::none)
            problem.closed_edges.set(mader::edge_under(a), is_closed);
        else if (graph->view.find(source(e, g)) == vertex_id::none
            || !(source(e, g) == target(e, g)))
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "the edge to close or reopen is not in the graph"));
    }

    /// Makes `problem` that of `query`, in time for the terminals of this query
    /// and the last.
    template < class Block >
    query_blocks< Block > pose(const mader_query< vertex_type, Block >& query)
    {
        for (const vertex_id t : problem.terminals)
            problem.block[t] = block_id::none;
        problem.terminals.clear();
        query_blocks< Block > blocks {
            block_numbering< Block >(query.terminals().size()), {}
        };
        for (const auto& terminal : query.terminals())
        {
            const vertex_id t
                = mader::import_vertex(graph->view, terminal.first, "the query",
                    static_cast< std::size_t >(
                        &terminal - query.terminals().data()));
            if (!mader_block_traits< Block >::is_terminal(terminal.second))
                reject_terminal(t, "a value that names no block");
            const block_id b = blocks.numbering(terminal.second);
            if (blocks.names.size() != blocks.numbering.size())
                blocks.names.push_back(terminal.second);
            if (!problem.is_terminal(t))
                problem.terminals.push_back(t);
            else if (problem.block[t] != b)
                reject_terminal(t, "two blocks");
            problem.block[t] = b;
        }
        problem.block_count = blocks.names.size();
        problem.disjoint = query.disjoint;
        return blocks;
    }

    /// Any path of the result `earlier` may be broken.
    template < class Block, class Earlier, class Visitor >
    result_type< Block > solve(const mader_query< vertex_type, Block >& query,
        const Earlier& earlier, Visitor& vis)
    {
        bridge_for< View, Visitor, mader_bounded_shortening > events(
            *graph, vis);
        if (const auto* const own
            = result_access::solution_on(*graph->edges, earlier))
            return solve_observed(query, *own, events);
        return solve_observed(query,
            { import_paths(earlier.distinct_paths()), false, {} }, events);
    }

    template < class Block >
    claim_check< View, Block > make_check(query_blocks< Block >& blocks)
    {
        return { graph->view, problem, blocks.numbering, std::ref(m_find_arc),
            space };
    }

    std::shared_ptr< const prepared_graph< View > > graph;
    capacitated_instance problem;
    length_maps< Length > lengths;
    workspace space;

private:
    BOOST_NORETURN static void reject_terminal(vertex_id t, const char* fault)
    {
        BOOST_THROW_EXCEPTION(std::invalid_argument("the query gives vertex "
            + std::to_string(mader::number(t)) + ' ' + fault));
    }

    template < class Block >
    result_type< Block > solve_observed(
        const mader_query< vertex_type, Block >& query,
        const counted_solution& earlier, path_observer& events)
    {
        const query_blocks< Block > blocks = pose(query);
        if (query.max_paths == SIZE_MAX && problem.has_capacities())
            require_bounded();
        path_run run(events, query.max_paths);
        mader::announce_usable_forest(problem, events);
        remains left = mader::find_remains(
            problem, earlier.paths, run.max_paths(), space);
        const mader_options& options = query;
        measured_solution< Length > answer;
        bottleneck found;
        bool has_length = true;
        if (query.goal == mader_goal::most)
        {
            // An answer that touched little of the graph is as quickly found
            // anew.
            const bool is_mended = earlier.is_maximum
                && earlier.certificate.is_whole
                && mader::meet_earlier_bound(
                    problem, left, earlier.certificate, run, space, found);
            static_cast< counted_solution& >(answer) = is_mended
                ? counted_solution { std::move(left.paths), true,
                      earlier.certificate }
                : mader::find_most_paths(
                    problem, std::move(left.paths), options, run, space);
            if (answer.paths.total() == too_many_paths)
                mader::reject_count();
            run.announce(problem.arcs(), answer);
            has_length
                = lengths.add_up(problem.arcs(), answer.paths, answer.length);
            if (is_mended && answer.is_maximum)
                mader::require_no_fault(
                    mader::check_paths(problem, answer.paths, space));
            else
                found = mader::require_sound(problem, answer, space);
        }
        else
        {
            answer = mader::find_short_paths(problem, lengths,
                std::move(left.paths), query.goal == mader_goal::shortest,
                options, run, space);
            found = mader::require_sound(problem, answer, space);
        }
        return result_access::make< result_type< Block > >(*graph, blocks.names,
            std::move(answer), has_length, std::move(found));
    }

    void require_bounded()
    {
        std::string text;
        for (const vertex_id v : mader::find_unbounded_path(problem, space))
            text += (text.empty() ? "" : ", ")
                + std::to_string(mader::number(v));
        if (!text.empty())
            BOOST_THROW_EXCEPTION(std::domain_error(
                "there is no limit to the number of paths, since nothing has "
                "one on the path through the vertices "
                + text + ": give it a capacity, or set max_paths"));
    }

    /// The paths of another network's result. An edge that this graph lacks
    /// becomes `none`.
    template < class Paths > counted_paths import_paths(const Paths& given)
    {
        counted_paths paths;
        std::vector< arc_id > steps;
        for (const auto& path : given)
        {
            steps.clear();
            for (const edge_type& e : path.edges())
                steps.push_back(m_find_arc(e));
            paths.add(steps, path.count());
        }
        return paths;
    }

    arc_finder< View > m_find_arc;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
