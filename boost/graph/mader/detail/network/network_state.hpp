// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_NETWORK_STATE_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_NETWORK_STATE_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/events/visitor_bridge.hpp>
#include <boost/graph/mader/detail/network/all_pairs.hpp>
#include <boost/graph/mader/detail/network/export_result.hpp>
#include <boost/graph/mader/query.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// All that a `mader_network` has, and does. A copy shares the graph and the
/// maps.
template < class View, class Length = std::intmax_t > class network_state
{
    using vertex_type = typename View::vertex_type;
    using edge_type = typename View::edge_type;

public:
    template < class Block >
    using query_type = mader_query< vertex_type, Block >;
    template < class Block >
    using result_type = mader_result< vertex_type, edge_type, Block, Length >;

    /// What has been read of a user's claims, up to their first fault.
    template < bool PrefersEdges > struct checked_claims
    {
        claim_check< View, PrefersEdges > check;
        counted_paths paths;
        certificate proof;
        bottleneck shared;
    };

    explicit network_state(
        View user_graph, typename edge_table< View >::preference is_better = {})
        : table(std::make_shared< edge_table< View > >(
            std::move(user_graph), std::move(is_better)))
    {
        problem.graph = table->graph;
        problem.is_directed = View::is_directed;
        problem.block.assign(view().size(), block_id::none);
        problem.closed_vertices = closure_set< vertex_id >(view().size());
        problem.closed_edges
            = closure_set< edge_id >(problem.graph.edge_count());
    }

    const View& view() const { return table->view; }

    void set_closed(const vertex_type& v, bool is_closed)
    {
        problem.closed_vertices.set(
            mader::import_vertex(view(), v, "the call"), is_closed);
    }

    /// A loop is on no path, so it needs no closing.
    void set_edge_closed(const edge_type& e, bool is_closed)
    {
        const arc_id a = table->find(e, m_bundles).arc;
        const step ends = view().ends_of(e);
        if (a != arc_id::none)
            problem.closed_edges.set(mader::edge_of(a), is_closed);
        else if (ends.source == vertex_id::none || ends.source != ends.target)
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "the edge to close or reopen is not in the graph"));
    }

    /// Makes `problem` that of `query`, in time for the terminals of this query
    /// and the last.
    template < class Block >
    block_numbering< Block > pose(const query_type< Block >& query)
    {
        problem.clear_terminals();
        block_numbering< Block > numbering(16 * query.terminals().size());

        // Blocks are otherwise numbered as they come.
        for (const auto& name :
            mader::either(std::integral_constant< bool, View::is_directed >(),
                std::array< int, 2 > { { 0, 1 } }, std::vector< Block >()))
            numbering(static_cast< Block >(name));
        std::size_t position = 0;
        for (const auto& terminal : query.terminals())
        {
            const vertex_id t = mader::import_vertex(
                view(), terminal.first, "the query", position++);
            if (!mader_block_traits< Block >::is_terminal(terminal.second))
                reject_terminal(t, "a value that names no block");
            const block_id b = numbering(terminal.second);
            if (View::is_directed && numbering.size() > 2)
                reject_terminal(t,
                    "a block other than 0 and 1, but on a directed graph paths "
                    "run only from sources to sinks");
            if (query.min_paths != 0 && numbering.size() > 2)
                reject_terminal(t, "a third block, but min_paths is for two");
            if (!problem.is_terminal(t))
                problem.add_terminal(t, b);
            else if (problem.block[t] != b)
                reject_terminal(t, "two blocks");
        }
        problem.block_count = numbering.size();
        problem.disjoint = query.disjoint;
        problem.min_paths = query.min_paths;
        if (query.min_paths > query.max_paths)
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("min_paths exceeds max_paths"));
        return numbering;
    }

    /// Any path of the result `earlier` may be broken.
    template < class Block, class Visitor,
        class Earlier = result_type< Block > >
    result_type< Block > solve(const query_type< Block >& query, Visitor& vis,
        const Earlier& earlier = {})
    {
        visitor_bridge< View, unwrapped< Visitor > > bridge(
            view(), mader::unwrap_visitor(vis), table.get());
        bridge.hears_each_use = lists_everything;
        std::vector< Block > names = pose(query).names();
        const counted_solution* const own
            = result_access::solution_on(table.get(), earlier);
        const counted_solution foreign {
            own ? counted_paths() : import_paths(earlier.distinct_paths())
        };
        length_claim< Length > claim;
        network_solution answer = mader::answer_question(
            { problem, query.goal, query, lists_everything }, lengths,
            own ? *own : foreign, claim, bridge, space);
        return result_access::make< result_type< Block > >(table,
            std::move(names), lengths, std::move(answer), std::move(claim));
    }

    template < class Visitor >
    count_table count_all_pairs(const std::vector< vertex_type >& given,
        mader_disjoint disjoint, Visitor& vis)
    {
        visitor_bridge< View, unwrapped< Visitor > > bridge(
            view(), mader::unwrap_visitor(vis), table.get());
        std::vector< vertex_id > sites;
        space.reset(problem.graph);
        for (const vertex_type& v : given)
        {
            sites.push_back(mader::import_vertex(
                view(), v, "the list of sites", sites.size()));
            if (mader::number(space.vertices.insert(sites.back())) + 1
                != sites.size())
                reject_terminal(sites.back(), "twice as a site");
        }
        return mader::count_all_pairs(problem, sites, disjoint, bridge, space);
    }

    /// Checks anyone's paths, and anyone's certificate unless that is a
    /// `no_certificate`.
    template < bool PrefersEdges = false, class Block, class Paths,
        class Certificate >
    auto verify(const query_type< Block >& query, const Paths& paths,
        const Certificate& claimed)
    {
        block_numbering< Block > numbering = pose(query);
        checked_claims< PrefersEdges > read {
            claim_check< View, PrefersEdges >(view(),
                [this](const edge_type& e)
                { return table->find(e, m_bundles); }),
            {}, {}, {}
        };
        const bool may_share = query.min_paths != 0
            && std::is_same< Certificate, no_certificate >::value;
        capacity_loads loads(
            problem, space, may_share ? &read.shared : nullptr);
        std::vector< arc_id > arcs;
        read.check.read_paths(paths,
            [&](step_list& path, amount count)
            {
                const finding f
                    = mader::check_path(problem, loads, path, count);
                arcs.clear();
                for (const step e : path)
                    arcs.push_back(e.arc);
                read.paths.add(arcs, count);
                return f;
            });
        read.check.require(
            read.shared.empty() || read.paths.total() <= query.min_paths,
            mader_fault::needless_sharing);
        if (read.check.is_sound())
            verify_certificate(read, claimed, mader::regions_of(numbering));
        return read;
    }

    std::shared_ptr< const edge_table< View > > table;
    capacitated_instance problem;
    length_maps< Length > lengths;
    workspace space;
    /// For the functions that return each use of a path, and a certificate
    /// without a `rest()`. Their visitors hear of each use too.
    bool lists_everything = false;

private:
    BOOST_NORETURN static void reject_terminal(vertex_id t, const char* fault)
    {
        BOOST_THROW_EXCEPTION(std::invalid_argument("the query gives vertex "
            + std::to_string(mader::number(t)) + ' ' + fault));
    }

    /// Those paths of another network's result whose edges this graph has.
    template < class Paths > counted_paths import_paths(const Paths& given)
    {
        counted_paths paths;
        std::vector< arc_id > arcs;
        for (const auto& path : given)
        {
            arcs.clear();
            for (const edge_type& e : path.edges())
                arcs.push_back(table->find(e, m_bundles).arc);
            if (std::count(arcs.begin(), arcs.end(), arc_id::none) == 0)
                paths.add(arcs, path.count());
        }
        return paths;
    }

    template < class Claims, class Region >
    static void verify_certificate(Claims&, no_certificate, Region)
    {
    }

    template < class Claims, class Certificate, class Region >
    void verify_certificate(
        Claims& read, const Certificate& claimed, Region region)
    {
        space.reset(problem.graph);
        read.proof
            = read.check.read_certificate(claimed, region, space.vertices);
        read_edges(read, &claimed, region);
        if (!read.check.is_sound())
            return;
        // With the rest contracted, a bound may be higher than it is.
        bottleneck counted;
        const auto check = [&]
        {
            return mader::check_listed(
                problem, read.proof, read.paths.total(), space, counted);
        };
        if (!mader::is_nearly_whole(problem, read.proof))
        {
            const finding f = check();
            if (!f.is_fault())
                return read.check.note(f);
        }
        read.proof.make_whole(view().size());
        read.check.note(check());
    }

    template < class Claims, class Region >
    static void read_edges(Claims&, const void*, Region)
    {
    }

    template < class Claims, class Block, class Region >
    void read_edges(Claims& read,
        const mader_network_certificate< vertex_type, edge_type, Block >*
            claimed,
        Region region)
    {
        const auto add = [&](const edge_type& given, place where)
        {
            const step e = read.check.read_edge(given);
            if (!read.check.is_sound())
                return;
            const edge_id id = mader::edge_of(e.arc);
            read.check.require(
                !space.edges.contains(id), mader_fault::edge_placed_twice, e);
            space.edges.insert(id);
            read.proof.edges.emplace_back(id, where);
        };
        for (const edge_type& e : claimed->cut_edges())
            add(e, place::cut);
        for (const auto& named : claimed->region_edges())
        {
            const place where = region(named.second, vertex_id::none);
            read.check.require(
                where != place::cut, mader_fault::region_without_block);
            add(named.first, where);
        }
    }

    typename edge_table< View >::bundle_index m_bundles;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
