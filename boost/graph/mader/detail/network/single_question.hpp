// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_SINGLE_QUESTION_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_SINGLE_QUESTION_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/network/checked_answer.hpp>
#include <boost/graph/mader/detail/network/claims.hpp>
#include <boost/graph/mader/detail/network/import_maps.hpp>
#include <boost/graph/mader/detail/network/path_bridge.hpp>
#include <boost/graph/mader/edge_packing.hpp>
#include <boost/graph/mader/packing.hpp>

#include <memory>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// One question, on a graph that is read for it alone. The functions that take
/// a block map ask these.
template < class View, class Block > class single_question
{
    using vertex_type = typename View::vertex_type;

public:
    template < class BlockMap >
    single_question(View view, BlockMap block, mader_disjoint disjoint)
        : graph(std::move(view))
        , problem(graph.make_instance(disjoint))
        , m_numbering(graph.view.size())
    {
        problem.block = mader::import_blocks(graph.view, block, m_numbering);
        problem.block_count = m_numbering.size();
        for (const vertex_id v : problem.block.ids())
            if (problem.is_terminal(v))
            {
                problem.terminals.push_back(v);
                if (mader::number(problem.block[v]) == m_names.size())
                    m_names.push_back(
                        mader::read_map(block, graph.view.descriptor(v)));
            }
    }

    /// Calls `search(run)`, announces what it has not, and checks the answer.
    template < class Shortening = void, class Call, class Search >
    auto solve(Call& call, amount max_paths, Search search)
    {
        bridge_for< View, typename Call::visitor_type, Shortening > events(
            graph, call.visitor());
        path_run run(events,
            (std::min)(
                max_paths, amount(mader::in_full(call.options).max_paths)),
            /* one_by_one = */ true);
        mader::announce_usable_forest(problem, events);
        auto answer = search(run);
        run.announce(problem.arcs(), answer);
        mader::require_sound(problem, answer, space);
        return answer;
    }

    optional< mader_certificate< vertex_type, Block > > certificate_of(
        counted_solution& answer) const
    {
        if (!answer.is_maximum)
            return none;
        return mader::export_regions< Block >(graph.view,
            mader::made_whole(problem, std::move(answer.certificate)).places,
            m_names.size(),
            [&](block_id b) -> Block { return m_names[mader::number(b)]; });
    }

    /// A path is listed once for each use.
    mader_packing< vertex_type, Block > packing_of(
        counted_solution answer) const
    {
        mader_path_list< vertex_type > paths;
        std::vector< vertex_type > course;
        for (std::size_t i = 0; i != answer.paths.size(); ++i)
        {
            course.assign(1,
                graph.view.descriptor(
                    problem.arcs().tail(answer.paths[i].front())));
            for (const arc_id a : answer.paths[i])
                course.push_back(graph.view.descriptor(problem.arcs().head(a)));
            for (amount left = answer.paths.count(i); left != 0; --left)
                paths.push_back(course);
        }
        auto proof = certificate_of(answer);
        return proof ? mader_packing< vertex_type, Block >(
                   std::move(paths), std::move(*proof))
                     : mader_packing< vertex_type, Block >(std::move(paths));
    }

    template < bool PrefersEdges = false, class Paths, class Certificate >
    mader_verdict< vertex_type > verify(
        const Paths& paths, const Certificate& certificate)
    {
        optional< arc_finder< View > > finder;
        const auto find_arc = [&](const typename View::edge_type& e)
        {
            if (!finder)
                finder.emplace(graph.view, problem.arcs(), graph.table());
            return (*finder)(e);
        };
        claim_check< View, Block, PrefersEdges > claim(
            graph.view, problem, m_numbering, find_arc, space);
        claim.check_paths(paths);
        claim.check_certificate(certificate);
        return claim.verdict();
    }

    prepared_graph< View > graph;
    capacitated_instance problem;
    workspace space;

private:
    block_numbering< Block > m_numbering;
    std::vector< Block > m_names;
};

template < class Call, class BlockMap >
using question_for
    = single_question< typename Call::view_type, block_value< BlockMap > >;

/// The verifier of open and of edge-disjoint paths.
template < mader_disjoint Disjoint, class Graph, class BlockMap, class Paths,
    class Certificate, class... Index >
mader_verdict< vertex_of< Graph > > verify_shared(const Graph& g,
    BlockMap block, const Paths& paths, const Certificate& certificate,
    Index... index)
{
    auto view = mader::make_view(g, mader::choose_index(g, index...));
    single_question< decltype(view), block_value< BlockMap > > question(
        std::move(view), block, Disjoint);
    return question.template verify< Disjoint == mader_disjoint::edge >(
        paths, certificate);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
