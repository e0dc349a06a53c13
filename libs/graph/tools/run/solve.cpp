// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/solve.hpp"

#include "run/graph.hpp"
#include "run/monitor.hpp"

#include <boost/graph/mader/edge_disjoint.hpp>
#include <boost/graph/mader/extend_packing.hpp>
#include <boost/graph/mader/hitting_set.hpp>
#include <boost/graph/mader/matroid.hpp>
#include <boost/graph/mader/openly_disjoint.hpp>
#include <boost/graph/mader/structure.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

namespace mader
{
namespace
{

// It listens to phases, since hearing of every new path would slow the search.
class monitoring_visitor : public boost::default_mader_visitor
{
public:
    // `watcher` may be null.
    explicit monitoring_visitor(monitor* watcher)
        : m_watcher(watcher)
    {
    }

    template < class Graph >
    void start_phase(const boost::mader_phase& phase, const Graph&) const
    {
        if (m_watcher)
            m_watcher->start_phase(phase.number, phase.size);
    }

    bool should_stop() const { return m_watcher && m_watcher->should_stop(); }

private:
    monitor* m_watcher;
};

certificate from_library(
    const boost::mader_certificate< vertex, block_id >& proof)
{
    certificate result { proof.cut(), {} };
    for (const auto& each : proof.regions())
        result.regions.push_back(
            { each.block, { each.vertices.begin(), each.vertices.end() } });
    return result;
}

path from_library(boost::iterator_range< const vertex* > vertices)
{
    return { vertices.begin(), vertices.end() };
}

path from_library(boost::iterator_range< const graph::edge_descriptor* > edges)
{
    path vertices { edges.front().from };
    for (const graph::edge_descriptor& e : edges)
        vertices.push_back(e.to);
    return vertices;
}

// Each question is a call of its own to the library. The first gives the paths.
class solver
{
public:
    solver(
        const instance& problem, const solve_options& options, monitor* watcher)
        : m_graph(problem)
        , m_block(problem.terminals.block_of.data())
        , m_options(options)
        , m_visitor(watcher)
    {
        m_result.disjoint = options.disjoint;
        m_result.hitting_set.asked = options.hitting_set;
        m_result.structure.asked = options.structure;
        m_result.weights = options.weights;
    }

    answer run() &&
    {
        find_special_paths();
        if (m_options.structure && may_go_on())
            find_structure();
        if (m_options.hitting_set && may_go_on())
            find_hitting_set();
        if (!m_has_paths)
            keep(boost::mader_s_path_packing(
                m_graph, m_block, m_options.library, m_visitor));
        return std::move(m_result);
    }

private:
    bool may_go_on() const { return !m_has_paths || m_result.is_maximum(); }

    template < class Packing > void keep(const Packing& packing)
    {
        if (std::exchange(m_has_paths, true))
            return;
        for (const auto& each : packing.paths())
            m_result.paths.push_back(from_library(each));
        if (packing.is_maximum())
            m_result.proof = from_library(packing.certificate());
    }

    // Does nothing if any maximum packing will serve.
    void find_special_paths()
    {
        const boost::mader_options& limits = m_options.library;
        if (m_options.disjoint == disjointness::open)
            keep(boost::openly_disjoint_s_path_packing(
                m_graph, m_block, limits, m_visitor));
        else if (m_options.disjoint == disjointness::edges)
            keep(boost::edge_disjoint_s_path_packing(
                m_graph, m_block, limits, m_visitor));
        else if (m_options.start)
            keep(boost::extend_s_path_packing(
                m_graph, m_block, *m_options.start, limits, m_visitor));
        else if (m_options.weights)
            keep(boost::weighted_s_path_packing(m_graph, m_block,
                m_options.weights->data(), limits, m_visitor));
        else if (m_options.cover)
        {
            const auto found = boost::covering_s_path_packing(
                m_graph, m_block, *m_options.cover, limits, m_visitor);
            keep(found.packing);
            m_result.cover = { *m_options.cover, found.uncovered };
        }
    }

    void find_structure()
    {
        const auto found = boost::s_path_structure(
            m_graph, m_block, m_options.library, m_visitor);
        keep(found.packing());
        if (!found.packing().is_maximum())
            return;
        // The canonical certificate is part of the structure.
        m_result.proof = from_library(found.packing().certificate());
        common_structure& parts = m_result.structure.value.emplace();
        const auto always_covered = found.always_covered_map();
        const auto arrivals = found.arrival_map();
        for (vertex v = 0; v < num_vertices(m_graph); ++v)
            if (always_covered[v])
                parts.always_covered.push_back(v);
            else if (arrivals[v] == boost::mader_arrivals::one_block)
                parts.one_block.push_back(v);
            else if (arrivals[v] == boost::mader_arrivals::several_blocks)
                parts.several_blocks.push_back(v);
    }

    void find_hitting_set()
    {
        const auto found = boost::s_path_hitting_set(
            m_graph, m_block, m_options.library, m_visitor);
        keep(found.packing);
        if (found.vertices)
            m_result.hitting_set.value = *found.vertices;
    }

    graph m_graph;
    const block_id* m_block;
    const solve_options& m_options;
    monitoring_visitor m_visitor;
    answer m_result;
    bool m_has_paths = false;
};

} // namespace

answer solve(
    const instance& problem, const solve_options& options, monitor& watcher)
{
    return solver(problem, options, &watcher).run();
}

answer solve(const instance& problem, const solve_options& options)
{
    return solver(problem, options, nullptr).run();
}

} // namespace mader
