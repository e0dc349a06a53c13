// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_NETWORK_HPP
#define BOOST_GRAPH_MADER_NETWORK_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/mader/detail/network/hitting_items.hpp>
#include <boost/graph/mader/detail/network/import_maps.hpp>
#include <boost/graph/mader/detail/network/network_state.hpp>
#include <boost/graph/mader/query.hpp>
#include <boost/graph/mader/result.hpp>
#include <boost/graph/mader/structure.hpp>
#include <boost/graph/mader/symmetric_graph.hpp>
#include <boost/graph/mader/verify.hpp>
#include <boost/graph/mader/visitor.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{

/// A graph that is read once, and answers any mix of disjointness, capacities,
/// lengths and closures. A small question costs only what it touches.
/// On a directed graph, paths run from sources to sinks along the arcs, and no
/// two go between the same two vertices in opposite directions.
///
/// The graph must outlive the network, and keep its vertices and edges. A
/// network serves one thread at a time. A copy shares the structure, has its
/// own maps and closures, and may serve another thread.
template < class Graph, class Length, class IndexMap > class mader_network
{
    using view_type = detail::mader::graph_view< Graph, IndexMap,
        is_directed_graph< Graph >::value >;

public:
    using graph_type = Graph;
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

    /// The type in which lengths are added: 64-bit integers, `double` or `long
    /// double`.
    using length_type = typename detail::mader::length_sum< Length >::type;

    template < class Block = int >
    using query_type = mader_query< vertex_descriptor, Block >;
    template < class Block = int >
    using result_type = mader_result< vertex_descriptor, edge_descriptor, Block,
        length_type >;
    using verdict_type = mader_verdict< vertex_descriptor >;

    /// Throws `bad_graph` if the index map is faulty, or the graph is too large
    /// or not symmetric.
    mader_network(const Graph& g, IndexMap index)
        : m_state(view_type(g, index))
    {
    }
    mader_network(const Graph&&, IndexMap) = delete;

    // Each setter copies the values, and with no argument unsets them. A bad
    // value throws `std::invalid_argument`, and changes nothing.

    /// The most paths at each vertex: integers, whose type's maximum means no
    /// limit. An associative map must have every vertex.
    template < class Map > void set_vertex_capacities(Map capacity)
    {
        problem().vertex_capacities = detail::mader::import_vertex_values(
            view(), capacity, detail::mader::to_capacity(), true);
    }
    void set_vertex_capacities() { problem().vertex_capacities.reset(); }

    /// The same for each edge. An undirected one has it for both directions
    /// together.
    template < class Map > void set_edge_capacities(Map capacity)
    {
        problem().edge_capacities = detail::mader::import_edge_values(
            *m_state.table, capacity, detail::mader::to_capacity());
    }
    void set_edge_capacities() { problem().edge_capacities.reset(); }

    /// Unset, each edge has the length 1.
    template < class Map > void set_edge_lengths(Map length)
    {
        m_state.lengths.of_edges.set(detail::mader::import_edge_values(
            *m_state.table, length, detail::mader::to_length< length_type >()));
    }
    void set_edge_lengths() { m_state.lengths.of_edges = {}; }

    /// A path counts all its vertices, ends too. Unset, each has the length 0.
    template < class Map > void set_vertex_lengths(Map length)
    {
        m_state.lengths.of_vertices.set(detail::mader::import_vertex_values(
            view(), length, detail::mader::to_length< length_type >()));
    }
    void set_vertex_lengths() { m_state.lengths.of_vertices = {}; }

    /// No path uses what is closed, whatever its capacity. These throw
    /// `std::invalid_argument` for what is not in the graph.
    void close_vertex(const vertex_descriptor& v)
    {
        m_state.set_closed(v, true);
    }
    void reopen_vertex(const vertex_descriptor& v)
    {
        m_state.set_closed(v, false);
    }
    void close_edge(const edge_descriptor& e)
    {
        m_state.set_edge_closed(e, true);
    }
    void reopen_edge(const edge_descriptor& e)
    {
        m_state.set_edge_closed(e, false);
    }

    /// Answers `query`. The paths and their proofs have been checked. `vis` is
    /// a visitor, or `boost::visitor(v)`. It is copied unless it comes in
    /// `std::ref`, and must not call or change this network.
    ///
    /// Throws `std::invalid_argument` for a bad terminal, `std::domain_error`
    /// if some path has no limit and `max_paths` is not set, and
    /// `std::overflow_error` if the number of paths or their least length does
    /// not fit.
    template < class Block, class Visitor = default_mader_visitor >
    result_type< Block > solve(
        const query_type< Block >& query, Visitor vis = {})
    {
        return repair(query, result_type< Block >(), std::move(vis));
    }

    /// The same, starting from the paths of `earlier` that still stand. The
    /// query, the maps and the closures may all have changed.
    template < class Block, class OtherBlock, class OtherLength,
        class Visitor = default_mader_visitor >
    result_type< Block > repair(const query_type< Block >& query,
        const mader_result< vertex_descriptor, edge_descriptor, OtherBlock,
            OtherLength >& earlier,
        Visitor vis = {})
    {
        auto chosen = detail::mader::choose_visitor(std::move(vis));
        return m_state.solve(query, chosen, earlier);
    }

    /// The most paths from each of the `sites` to each other: `[i][j]` is the
    /// size that `solve` gives for that source and that sink. The diagonal is
    /// zero. `vis` hears each flow in turn. If it stops one, the table is
    /// empty.
    ///
    /// Throws as `solve` does, and `std::invalid_argument` if a site repeats.
    template < class Visitor = default_mader_visitor >
    std::vector< std::vector< std::size_t > > all_pairs(
        const std::vector< vertex_descriptor >& sites, mader_disjoint disjoint,
        Visitor vis = {})
    {
        auto chosen = detail::mader::choose_visitor(std::move(vis));
        return m_state.count_all_pairs(sites, disjoint, chosen);
    }

    /// Checks the paths of `result` and its proofs, against the maps and
    /// closures as they are now. Unless the goal is `most`, it checks the
    /// length too. A bound on the length has no proof unless it is met.
    template < class Block >
    verdict_type verify(
        const query_type< Block >& query, const result_type< Block >& result)
    {
        auto read = result.is_maximum()
            ? m_state.verify(
                query, result.distinct_paths(), result.certificate())
            : m_state.verify(query, result.distinct_paths(),
                detail::mader::no_certificate());
        length_type length = 0;
        if (read.check.is_sound()
            && (query.goal != mader_goal::most || result.is_shortest()))
            read.check.require(
                m_state.lengths.add_up(problem(), read.paths, length)
                    && m_state.lengths.agree(length, result.length(),
                        read.paths, problem().has_capacities()),
                mader_fault::wrong_length);
        if (result.is_shortest())
            check_length(query, read, result.length_proof());
        return read.check.verdict();
    }

    /// Checks that anyone's `paths` are a packing. A path is a range of
    /// vertices, or of edges, or has `edges()` and `count()`. A `certificate`
    /// must prove them the most.
    template < class Block, class Paths,
        class Certificate = detail::mader::no_certificate >
    verdict_type verify(const query_type< Block >& query, const Paths& paths,
        const Certificate& certificate = {})
    {
        return m_state.verify(query, paths, certificate).check.verdict();
    }

    /// Checks that `paths` are a packing, and that `proof` shows that none of
    /// their number is shorter.
    template < class Block, class Paths >
    verdict_type verify_shortest(const query_type< Block >& query,
        const Paths& paths, const mader_length_proof& proof)
    {
        auto read
            = m_state.verify(query, paths, detail::mader::no_certificate());
        check_length(query, read, proof);
        return read.check.verdict();
    }

    /// Vertices and edges that meet every S-path, from a maximum `result`.
    /// Their capacities sum to at most twice its size. Throws
    /// `std::invalid_argument` unless `result` is a maximum packing for
    /// `query`.
    template < class Block >
    mader_vertices_and_edges< vertex_descriptor, edge_descriptor > hitting_set(
        const query_type< Block >& query, const result_type< Block >& result)
    {
        const auto read = require_maximum(query, result);
        return detail::mader::export_items(*m_state.table,
            detail::mader::find_hitting_items(
                problem(), read.proof, m_state.space));
    }

    /// The Edmonds-Gallai structure, from a maximum `result`, in one search of
    /// the graph. Throws as `hitting_set` does, and also unless the paths are
    /// vertex-disjoint, with no capacities set and no directions.
    template < class Block >
    mader_structure< vertex_descriptor, Block, IndexMap > structure(
        const query_type< Block >& query, const result_type< Block >& result)
    {
        namespace impl = detail::mader;
        if (query.disjoint != mader_disjoint::vertex
            || problem().has_capacities() || problem().is_directed)
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "the structure is that of vertex-disjoint paths in an "
                "undirected graph, with no capacities"));
        const auto read = require_maximum(query, result);
        const impl::subdivision plain(problem());
        return { view(), plain.reduced(), m_state.pose(query).names(),
            { plain.embed(read.paths).paths(), true } };
    }

private:
    const view_type& view() const { return m_state.view(); }
    detail::mader::capacitated_instance& problem() { return m_state.problem; }

    template < class Claims >
    void check_length(const mader_options& options, Claims& read,
        const mader_length_proof& proof)
    {
        if (read.check.is_sound())
            read.check.require(
                detail::mader::proves_shortest(problem(), m_state.lengths,
                    read.paths, !read.shared.empty(), proof,
                    options.memory_limit, m_state.space),
                mader_fault::length_not_proved);
    }

    template < class Block >
    auto require_maximum(
        const query_type< Block >& query, const result_type< Block >& result)
    {
        auto read = m_state.verify(
            query, result.distinct_paths(), result.certificate());
        if (!result.is_maximum() || !read.check.is_sound())
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "the result is no maximum packing for this query: "
                + (result.is_maximum() ? read.check.verdict().message()
                                       : "its search was stopped early")));
        return read;
    }

    detail::mader::network_state< view_type, length_type > m_state;
};

/// Reads `g`, which is any graph that `mader_s_path_packing` takes, or a
/// directed one. An index map may follow, by position or by name. `Length` says
/// whether lengths are whole numbers.
template < class Length = std::int64_t, class Graph, class... Index >
auto make_mader_network(const Graph& g, Index... index)
{
    auto chosen = detail::mader::choose_index(g, index...);
    return mader_network< Graph, Length, decltype(chosen) >(g, chosen);
}

/// The network would outlive a temporary.
template < class Length = std::int64_t, class Graph, class... Index >
void make_mader_network(const Graph&&, Index...) = delete;

} // namespace boost

#endif
