// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "solve.hpp"

#include "graph.hpp"
#include "monitor.hpp"
#include "readers/text.hpp"

#include <boost/graph/mader_s_path_packing.hpp>

namespace mader
{
namespace
{

using library_certificate = boost::mader_certificate< vertex, block_id >;

// It listens to phases, since hearing of every new path would slow the search.
class monitoring_visitor : public boost::default_mader_visitor
{
public:
    explicit monitoring_visitor(monitor& watcher)
        : m_watcher(&watcher)
    {
    }

    template < class Graph >
    void start_phase(const boost::mader_phase& phase, const Graph&) const
    {
        m_watcher->start_phase(phase.number, phase.size);
    }

    bool should_stop() const { return m_watcher->should_stop(); }

private:
    monitor* m_watcher;
};

certificate from_library(const library_certificate& proof)
{
    certificate result { proof.cut(), {} };
    for (const auto& each : proof.regions())
        result.regions.push_back(
            { each.block, { each.vertices.begin(), each.vertices.end() } });
    return result;
}

library_certificate to_library(const certificate& proof)
{
    library_certificate result;
    for (const vertex v : proof.cut)
        result.add_cut_vertex(v);
    for (const region& each : proof.regions)
        result.add_region(each.block, each.vertices);
    return result;
}

} // namespace

answer solve(
    const instance& problem, const solve_options& options, monitor& watcher)
{
    const auto packing = boost::mader_s_path_packing(graph(problem),
        problem.terminals.block_of.data(), options.library,
        monitoring_visitor(watcher));
    answer result;
    for (const auto& each : packing.paths())
        result.paths.emplace_back(each.begin(), each.end());
    if (packing.is_maximum())
        result.proof = from_library(packing.certificate());
    return result;
}

std::optional< std::string > find_fault(
    const instance& problem, const answer& claimed)
{
    const graph g(problem);
    const block_id* const block = problem.terminals.block_of.data();
    const auto verdict = claimed.proof
        ? boost::verify_s_path_packing(
            g, block, claimed.paths, to_library(*claimed.proof))
        : boost::verify_s_path_packing(g, block, claimed.paths);
    if (verdict)
        return std::nullopt;
    return verdict.message(
        [&](vertex v) { return quote(problem.vertices[v]); });
}

} // namespace mader
