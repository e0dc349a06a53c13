// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_LIBRARY_CONVERSIONS_HPP
#define MADER_RUN_LIBRARY_CONVERSIONS_HPP

#include "output/writers.hpp"
#include "run/context.hpp"
#include "run/monitor.hpp"

#include <boost/graph/mader/result.hpp>
#include <boost/graph/mader/verdict.hpp>
#include <boost/graph/mader/visitor.hpp>
#include <boost/range/algorithm_ext/push_back.hpp>

#include <functional>

// Between the command's types and the library's.

namespace mader
{

// It listens to phases, since hearing of every new path would slow the search.
struct monitoring_visitor : boost::default_mader_visitor, search_control
{
    explicit monitoring_visitor(search_control control)
        : search_control(control)
    {
    }

    template < class Graph >
    void start_phase(const boost::mader_phase& phase, const Graph&) const
    {
        if (watcher)
            watcher->show(concat("phase ", phase.number, ", ",
                counted(phase.size, "path"), " so far"));
    }

    template < class Graph >
    void shorten(
        const boost::mader_bounded_shortening& round, const Graph&) const
    {
        if (watcher)
            watcher->show("shortening " + counted(round.size, "path")
                + ", length " + rounded_text(round.length)
                + (round.bound > 0 && round.bound < round.length
                        ? ", gap " + gap_text(round.length, round.bound)
                        : ""));
    }

    using search_control::should_stop;
};

// Nothing but `no_limit` becomes the type's maximum, which the library takes
// for that.
inline std::uint64_t library_capacity(std::int64_t capacity)
{
    return capacity == no_limit ? UINT64_MAX
                                : static_cast< std::uint64_t >(capacity);
}

template < class Edges > edge_id_list edge_ids(const Edges& edges)
{
    edge_id_list ids;
    ids.reserve(edges.size());
    for (const step e : edges)
        ids.push_back(e.index());
    return ids;
}

template < class Name >
certificate from_library(const boost::mader_certificate< vertex, Name >& proof)
{
    certificate result;
    result.cut = proof.cut();
    for (const auto& each : proof.regions())
        boost::push_back(result.regions[each.block], each.vertices);
    return result;
}

inline certificate from_library(
    const boost::mader_network_certificate< vertex, step, block_id >& proof)
{
    certificate result = from_library< block_id >(proof);
    if (proof.rest())
    {
        result.rest = *proof.rest();
        result.unplaced = proof.unplaced();
    }
    for (const step e : proof.cut_edges())
        result.cut_edges.push_back(e.arc);
    for (const auto& [e, block] : proof.region_edges())
        result.region_edges.emplace_back(e.arc, block);
    return result;
}

inline counted_path from_library(boost::iterator_range< const vertex* > course)
{
    return { { course.begin(), course.end() }, {}, 1 };
}

inline counted_path from_library(boost::iterator_range< const step* > edges)
{
    counted_path result { { edges.front().from }, edge_ids(edges), 1 };
    for (const step e : edges)
        result.vertices.push_back(e.to);
    return result;
}

inline vertices_and_edges from_library(
    const boost::mader_vertices_and_edges< vertex, step >& items)
{
    vertices_and_edges result { items.vertices, edge_ids(items.edges) };
    return result.normalise();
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

// The library lists paths and regions when they are first read, which may take
// longer than finding them did.
template < class Length >
answer answer_from(
    const boost::mader_result< vertex, step, block_id, Length >& found,
    bool lists_paths)
{
    answer result;
    if (lists_paths)
        for (const auto& each : found.distinct_paths())
            result.paths.push_back({ { each.begin(), each.end() },
                edge_ids(each.edges()), each.count() });
    else
        result.unlisted = found.size();
    if (found.is_maximum())
        result.proof
            = lists_paths ? from_library(found.certificate()) : certificate();
    result.bottleneck = from_library(found.bottleneck());
    return result;
}

// The library reports a path by its vertices' indices, which a user would take
// for names.
inline std::string path_in(const std::exception& error, const context& task)
{
    std::string path;
    for (std::string_view rest = error.what();
         take_while(rest, std::not_fn(is_digit)), !rest.empty();)
        path += (path.empty() ? "" : " - ")
            + task.name(*parse_all< vertex >(take_while(rest, is_digit)));
    return path;
}

// A path as the library's verifiers take it.
struct claimed_path
{
    claimed_path(const instance& problem, const counted_path& one)
        : uses(one.count)
    {
        for (std::size_t i = 0; i < one.edges.size(); ++i)
        {
            const auto arc = static_cast< arc_id >(one.edges[i]);
            const bool is_back = problem.is_directed()
                && problem.edges[one.edges[i]].source != one.vertices[i];
            steps.push_back(
                { one.vertices[i], one.vertices[i + 1], is_back ? ~arc : arc });
        }
    }

    const std::vector< step >& edges() const { return steps; }
    std::uint64_t count() const { return uses; }

    std::vector< step > steps;
    std::uint64_t uses;
};

// The cut and the regions, which are named by the type `Name`.
template < class Name >
boost::mader_certificate< vertex, Name > library_certificate(
    const certificate& proof)
{
    boost::mader_certificate< vertex, Name > result;
    for (const vertex v : proof.cut)
        result.add_cut_vertex(v);
    for (const auto& [name, members] : proof.regions)
        result.add_region(static_cast< Name >(name), members);
    return result;
}

inline void require_sound(
    const context& task, const boost::mader_verdict< vertex >& verdict)
{
    if (!verdict)
        throw false_claim(
            verdict.message([&](vertex v) { return task.name(v); }));
}

} // namespace mader

#endif
