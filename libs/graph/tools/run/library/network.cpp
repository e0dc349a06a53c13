// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/library/network.hpp"

#include "model/lengths.hpp"
#include "run/library/conversions.hpp"

#include <boost/graph/mader/network.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <functional>

namespace mader
{
namespace
{

using library_query = boost::mader_query< vertex, block_id >;

// One type of map for all functions, so that each setter is compiled once.
template < class Key, class Value >
auto map_of(std::function< Value(const Key&) > read)
{
    return boost::make_function_property_map< Key >(std::move(read));
}

struct claimed_path
{
    std::vector< library_edge > steps;
    std::uint64_t uses;

    const std::vector< library_edge >& edges() const { return steps; }
    std::uint64_t count() const { return uses; }
};

library_query make_query(const context& task, const end_lists& ends)
{
    library_query query;
    query.disjoint = task.asked->disjoint;
    if (ends.empty())
        query.add_terminals(task.g, task.blocks());
    for (const vertex v : ends.from)
        query.add_terminal(v, 0);
    for (const vertex v : ends.to)
        query.add_terminal(v, 1);
    return query;
}

auto network_certificate(const instance& problem, const certificate& proof)
{
    const auto descriptor = [&](edge_id e) -> library_edge {
        return { problem.edges[e].source, problem.edges[e].target, e };
    };
    boost::mader_network_certificate< vertex, library_edge, block_id > result(
        library_certificate< block_id >(proof));
    if (proof.rest)
        result.set_rest(*proof.rest);
    for (const vertex v : proof.unplaced)
        result.add_unplaced_vertex(v);
    for (const edge_id e : proof.cut_edges)
        result.add_cut_edge(descriptor(e));
    for (const auto& [e, block] : proof.region_edges)
        result.add_region_edge(block, descriptor(e));
    return result;
}

template < class Structure >
void keep_structure(const graph& g, const Structure& found, answer& result)
{
    // The canonical certificate is part of the structure.
    result.proof = from_library(found.packing().certificate());
    common_structure& parts = result.structure.value.emplace();
    const auto always_covered = found.always_covered_map();
    const auto arrivals = found.arrival_map();
    for (vertex v = 0; v < num_vertices(g); ++v)
        if (always_covered[v])
            parts.always_covered.push_back(v);
        else if (arrivals[v] == boost::mader_arrivals::one_block)
            parts.one_block.push_back(v);
        else if (arrivals[v] == boost::mader_arrivals::several_blocks)
            parts.several_blocks.push_back(v);
}

template < class Length > class network_of final : public network
{
    using library_network = decltype(boost::make_mader_network< Length >(
        std::declval< const graph& >()));

public:
    explicit network_of(const context& task)
        : m_task(task)
        , m_net(boost::make_mader_network< Length >(task.g))
    {
        set_capacities();
        set_lengths();
    }

    std::unique_ptr< network > copy() const override
    {
        return std::make_unique< network_of >(*this);
    }

    answer solve(const solve_options& options, search_control control) override
    {
        library_query query = make_query(m_task, options.ends);
        static_cast< boost::mader_options& >(query) = options.library;
        if (m_task.asked->has_lengths)
            query.goal = options.must_be_shortest
                ? boost::mader_goal::shortest
                : boost::mader_goal::near_shortest;
        const auto found = m_net.solve(query, monitoring_visitor(control));

        answer result = answer_from(found);
        if (m_task.asked->has_lengths)
            result.length = { found.length(), found.is_shortest(),
                found.length_bound(), std::nullopt };
        if (result.length && found.is_shortest())
            result.length->proof = found.length_proof();
        if (options.hitting_set && found.is_maximum())
        {
            const auto set = m_net.hitting_set(query, found);
            result.hitting_set.value = { set.vertices, edge_ids(set.edges) };
        }
        if (options.structure && found.is_maximum())
            keep_structure(m_task.g, m_net.structure(query, found), result);
        return result;
    }

    fault check(const answer& claimed) override
    {
        library_query query = make_query(m_task, claimed.ends);
        query.memory_limit = m_task.memory_limit;
        std::vector< claimed_path > paths;
        for (const counted_path& each : claimed.paths)
            paths.push_back({ library_edges(each), each.count });
        auto verdict = claimed.proof ? m_net.verify(query, paths,
                           network_certificate(m_task.problem, *claimed.proof))
                                     : m_net.verify(query, paths);
        if (verdict && claimed.length && claimed.length->proof)
            verdict
                = m_net.verify_shortest(query, paths, *claimed.length->proof);
        return fault_of(m_task, verdict);
    }

private:
    void set_capacities()
    {
        const question& asked = *m_task.asked;
        if (asked.capacities || asked.cut_weights)
            m_net.set_vertex_capacities(map_of< vertex, std::uint64_t >(
                [&](vertex v)
                {
                    // With --pairs, the terminals are not yet known.
                    if (asked.capacities)
                        return library_capacity(asked.zero_closes_terminals
                                ? asked.capacities->of[v]
                                : m_task.vertex_capacity(v));
                    const std::int64_t weight = asked.cut_weights->of[v];
                    return m_task.is_terminal(v) || weight == no_limit
                        ? library_capacity(no_limit)
                        : 2 * library_capacity(weight);
                }));
        if (asked.edge_capacity_attribute)
            m_net.set_edge_capacities(map_of< library_edge, std::uint64_t >(
                [&](const library_edge& e) {
                    return library_capacity(
                        m_task.problem.edge_capacities[e.index]);
                }));
    }

    void set_lengths()
    {
        if (m_task.asked->has_lengths && m_task.problem.edge_attribute)
            m_net.set_edge_lengths(map_of< library_edge, Length >(
                [&](const library_edge& e)
                {
                    return std::visit([&](const auto& lengths)
                        { return static_cast< Length >(lengths[e.index]); },
                        m_task.problem.lengths);
                }));
        if (const auto& lengths = m_task.asked->vertex_lengths)
            m_net.set_vertex_lengths(map_of< vertex, Length >(
                [&](vertex v) { return length_as< Length >(lengths->of[v]); }));
    }

    const context& m_task;
    library_network m_net;
};

} // namespace

std::unique_ptr< network > make_network(const context& task)
{
    if (has_whole_lengths(task.problem, *task.asked))
        return std::make_unique< network_of< std::int64_t > >(task);
    return std::make_unique< network_of< double > >(task);
}

} // namespace mader
