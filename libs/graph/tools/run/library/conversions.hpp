// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_LIBRARY_CONVERSIONS_HPP
#define MADER_RUN_LIBRARY_CONVERSIONS_HPP

#include "run/context.hpp"
#include "run/monitor.hpp"

#include <boost/graph/mader/result.hpp>
#include <boost/graph/mader/verdict.hpp>
#include <boost/graph/mader/visitor.hpp>

// Between the command's types and the library's.

namespace mader
{

// It listens to phases, since hearing of every new path would slow the search.
class monitoring_visitor : public boost::default_mader_visitor
{
public:
    explicit monitoring_visitor(search_control control)
        : m_control(control)
    {
    }

    void start_phase(const boost::mader_phase& phase, const graph&) const
    {
        if (m_control.watcher)
            m_control.watcher->start_phase(phase.number, phase.size);
    }

    void shorten(
        const boost::mader_bounded_shortening& round, const graph&) const
    {
        if (m_control.watcher)
            m_control.watcher->shorten(round.size, round.length, round.bound);
    }

    bool should_stop() const { return m_control.should_stop(); }

private:
    search_control m_control;
};

using library_edge = graph::edge_descriptor;

// Nothing but `no_limit` becomes the type's maximum, which the library takes
// for that.
inline std::uint64_t library_capacity(std::int64_t capacity)
{
    return capacity == no_limit ? UINT64_MAX
                                : static_cast< std::uint64_t >(capacity);
}

template < class Edges > std::vector< edge_id > edge_ids(const Edges& edges)
{
    std::vector< edge_id > ids;
    ids.reserve(edges.size());
    for (const library_edge& e : edges)
        ids.push_back(e.index);
    return ids;
}

template < class Name >
certificate from_library(const boost::mader_certificate< vertex, Name >& proof)
{
    certificate result;
    result.cut = proof.cut();
    for (const auto& each : proof.regions())
        result.regions.push_back(
            { each.block, { each.vertices.begin(), each.vertices.end() } });
    return result;
}

inline certificate from_library(
    const boost::mader_network_certificate< vertex, library_edge, block_id >&
        proof)
{
    certificate result = from_library< block_id >(proof);
    if (proof.rest())
    {
        result.rest = *proof.rest();
        result.unplaced = proof.unplaced();
    }
    result.cut_edges = edge_ids(proof.cut_edges());
    for (const auto& [e, block] : proof.region_edges())
        result.region_edges.emplace_back(e.index, block);
    return result;
}

inline counted_path from_library(boost::iterator_range< const vertex* > course)
{
    return { { course.begin(), course.end() }, {}, 1 };
}

inline counted_path from_library(
    boost::iterator_range< const library_edge* > edges)
{
    counted_path result { { edges.front().from }, edge_ids(edges), 1 };
    for (const library_edge& e : edges)
        result.vertices.push_back(e.to);
    return result;
}

template < class Packing > answer answer_from(const Packing& packing)
{
    answer result;
    for (const auto& each : packing.paths())
        result.paths.push_back(from_library(each));
    if (packing.is_maximum())
        result.proof = from_library(packing.certificate());
    return result;
}

template < class Length >
answer answer_from(
    const boost::mader_result< vertex, library_edge, block_id, Length >& found)
{
    answer result;
    for (const auto& each : found.distinct_paths())
        result.paths.push_back({ { each.begin(), each.end() },
            edge_ids(each.edges()), each.count() });
    if (found.is_maximum())
        result.proof = from_library(found.certificate());
    result.bottleneck
        = { found.bottleneck().vertices, edge_ids(found.bottleneck().edges) };
    return result;
}

// Each points along the path.
inline std::vector< library_edge > library_edges(const counted_path& one)
{
    std::vector< library_edge > edges;
    edges.reserve(one.edges.size());
    for (std::size_t i = 0; i < one.edges.size(); ++i)
        edges.push_back({ one.vertices[i], one.vertices[i + 1], one.edges[i] });
    return edges;
}

// The cut and the regions, which are named by the type `Name`.
template < class Name >
boost::mader_certificate< vertex, Name > library_certificate(
    const certificate& proof)
{
    boost::mader_certificate< vertex, Name > result;
    for (const vertex v : proof.cut)
        result.add_cut_vertex(v);
    for (const region& each : proof.regions)
        result.add_region(static_cast< Name >(each.name), each.vertices);
    return result;
}

inline fault fault_of(
    const context& task, const boost::mader_verdict< vertex >& verdict)
{
    return verdict ? fault()
                   : verdict.message([&](vertex v) { return task.name(v); });
}

} // namespace mader

#endif
