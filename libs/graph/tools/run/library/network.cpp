// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/library/network.hpp"

#include "model/lengths.hpp"
#include "run/critical.hpp"
#include "run/library/conversions.hpp"
#include "text/input.hpp"

#include <boost/graph/mader/network.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <functional>
#include <set>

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

step descriptor_of(const instance& problem, arc_id arc)
{
    const auto [u, v] = problem.edges[edge_of(arc)];
    return arc < 0 ? step { v, u, arc } : step { u, v, arc };
}

auto network_certificate(const instance& problem, const certificate& proof)
{
    boost::mader_network_certificate< vertex, step, block_id > result(
        library_certificate< block_id >(proof));
    if (proof.rest)
        result.set_rest(*proof.rest);
    for (const vertex v : proof.unplaced)
        result.add_unplaced_vertex(v);
    for (const arc_id arc : proof.cut_edges)
        result.add_cut_edge(descriptor_of(problem, arc));
    for (const auto& [arc, block] : proof.region_edges)
        result.add_region_edge(block, descriptor_of(problem, arc));
    return result;
}

template < class Structure >
common_structure parts_of(const graph& g, const Structure& found)
{
    common_structure parts;
    const auto always_covered = found.always_covered_map();
    const auto arrivals = found.arrival_map();
    for (vertex v = 0; v < num_vertices(g); ++v)
        if (always_covered[v])
            parts.always_covered.push_back(v);
        else if (arrivals[v] == boost::mader_arrivals::one_block)
            parts.one_block.push_back(v);
        else if (arrivals[v] == boost::mader_arrivals::several_blocks)
            parts.several_blocks.push_back(v);
    return parts;
}

template < class Graph, class Length > class network_of final : public network
{
public:
    network_of(const context& task, std::shared_ptr< const Graph > g)
        : m_task(task)
        , m_problem(task.problem)
        , m_asked(*task.asked)
        , m_graph(std::move(g))
        , m_net(*m_graph, {})
    {
        set_capacities({});
        set_closed({ m_problem.zones, {} }, true);
        if (m_asked.has_lengths && m_problem.edge_attribute)
            m_net.set_edge_lengths(map_of< step, Length >(
                [&](step e) {
                    return length_as< Length >(
                        m_problem.edge_length(e.index()));
                }));
        if (const auto& lengths = m_asked.vertex_lengths)
            m_net.set_vertex_lengths(map_of< vertex, Length >(
                [&](vertex v) { return length_as< Length >(lengths->of[v]); }));
    }

    std::unique_ptr< network > copy() const override
    {
        return std::make_unique< network_of >(*this);
    }

    answer solve(const solve_options& options, search_control control) override
    try
    {
        library_query query = pose(options.ends, options.library);
        if (m_asked.has_lengths)
            query.goal = options.must_be_shortest
                ? boost::mader_goal::shortest
                : boost::mader_goal::near_shortest;
        const auto found = m_net.solve(query, monitoring_visitor(control));
        answer result = answer_from(found,
            options.lists_paths || options.critical
                || !m_problem.doubtful_edges.empty());
        result.shared = from_library(found.shared());
        if (m_asked.has_lengths)
            result.length = { found.length(), found.is_shortest(),
                found.length_bound(), std::nullopt };
        if (result.length && found.is_shortest())
            result.length->proof = found.length_proof();
        if (options.hitting_set && found.is_maximum())
            result.hitting_set.value
                = from_library(m_net.hitting_set(query, found));
        // It also says, in one search, which terminals are critical.
        common_structure parts;
        if constexpr (std::is_same_v< Graph, graph >)
            if ((options.structure || options.critical) && found.is_maximum()
                && m_asked.is_vertex_disjoint())
            {
                const auto structure = m_net.structure(query, found);
                parts = parts_of(m_task.g, structure);
                if (options.structure)
                {
                    result.structure.value = parts;
                    result.proof
                        = from_library(structure.packing().certificate());
                }
            }
        if (!options.critical
            || !(found.is_maximum() || found.size() == query.max_paths))
            return result;

        // Routes can share, so all are left as long as one is.
        ask_for(query, m_asked.routes != 0 ? 1 : found.size());
        result.critical.value = find_critical(m_task.g, result, control,
            [&](const vertices_and_edges& lost)
            {
                for (const vertex v : lost.vertices)
                    if (has(parts.always_covered, v))
                        return false;
                set_closed(lost, true);
                const auto rest
                    = m_net.repair(query, found, monitoring_visitor(control));
                set_closed(lost, false);
                return rest.size() == query.max_paths;
            });
        return result;
    }

    catch (const std::domain_error& error)
    {
        throw input_error("the number of paths has no limit. Give a finite "
                          "capacity to something on the path "
            + path_in(error, m_task));
    }

    std::vector< std::vector< std::size_t > > all_pairs(
        const vertex_list& sites) override
    try
    {
        return m_net.all_pairs(sites, m_asked.disjoint);
    }
    catch (const std::domain_error&)
    {
        return {};
    }

    void check(const answer& claimed) override
    {
        library_query query = pose(claimed.ends, {});
        query.memory_limit = m_task.memory_limit;
        std::vector< claimed_path > paths;
        for (const counted_path& each : claimed.paths)
            paths.emplace_back(m_problem, each);
        require_sound(m_task,
            claimed.proof ? m_net.verify(
                query, paths, network_certificate(m_problem, *claimed.proof))
                          : m_net.verify(query, paths));
        if (claimed.length && claimed.length->proof)
            require_sound(m_task,
                m_net.verify_shortest(query, paths, *claimed.length->proof));
        if (!claimed.hitting_set.value)
            return;
        set_closed(*claimed.hitting_set.value, true);
        ask_for(query, 1);
        if (!m_net.solve(query, monitoring_visitor({})).empty())
            throw false_claim(
                "a path between two blocks avoids the hitting set");
    }

private:
    // Any paths within the limits will do.
    static void ask_for(library_query& query, std::size_t paths)
    {
        query.goal = boost::mader_goal::most;
        query.min_paths = 0;
        query.max_paths = paths;
    }

    // Also sets what depends on the ends.
    library_query pose(
        const end_lists& ends, const boost::mader_options& options)
    {
        library_query query;
        static_cast< boost::mader_options& >(query) = options;
        query.disjoint = m_asked.disjoint;
        if (m_asked.routes != 0)
            query.min_paths = query.max_paths = m_asked.routes;
        if (ends.empty())
            query.add_terminals(m_task.g, m_task.blocks());
        for (const vertex v : ends.from)
            query.add_terminal(v, 0);
        for (const vertex v : ends.to)
            query.add_terminal(v, 1);

        set_closed(std::exchange(m_open_zones, {}), true);
        std::set< vertex > terminals;
        bool has_limited_end = false;
        for (const auto& [v, block] : query.terminals())
        {
            terminals.insert(v);
            has_limited_end = has_limited_end || m_asked.limits_open_end(v);
            if (has(m_problem.zones, v))
                m_open_zones.vertices.push_back(v);
        }
        set_closed(m_open_zones, false);

        // The library's `open` lifts the limit of every end, so the limits are
        // then spelt out.
        if (has_limited_end)
            query.disjoint = boost::mader_disjoint::vertex;
        if (std::exchange(m_had_limited_end, has_limited_end)
            || has_limited_end)
            set_capacities(has_limited_end ? terminals : std::set< vertex >());
        return query;
    }

    // With `ends`, they say all that `open` would.
    void set_capacities(const std::set< vertex >& ends)
    {
        if (m_asked.capacities || m_asked.cut_weights)
            m_net.set_vertex_capacities(map_of< vertex, std::uint64_t >(
                [&](vertex v)
                {
                    if (m_asked.capacities)
                        return library_capacity(
                            m_asked.binding == terminal_limits::none
                                ? m_task.vertex_capacity(v)
                                : m_asked.capacity_at(v, ends.count(v) != 0));
                    const std::int64_t weight = m_asked.cut_weights->of[v];
                    return m_task.is_terminal(v) || weight == no_limit
                        ? library_capacity(no_limit)
                        : 2 * library_capacity(weight);
                }));
        m_net.set_edge_capacities();
        if (m_asked.edge_capacity_attribute || !ends.empty())
            m_net.set_edge_capacities(map_of< step, std::uint64_t >(
                [&](step e)
                {
                    return library_capacity(m_asked.edge_capacity_attribute
                            ? m_problem.edge_capacities[e.index()]
                            : m_asked.usual_edge_capacity(
                                ends.count(e.from) + ends.count(e.to) == 2));
                }));
    }

    void set_closed(const vertices_and_edges& items, bool closed)
    {
        for (const vertex v : items.vertices)
            closed ? m_net.close_vertex(v) : m_net.reopen_vertex(v);
        const auto set = [&](arc_id arc)
        {
            const step e = descriptor_of(m_problem, arc);
            if (e.from != e.to && !m_task.is_closed[e.index()])
                closed ? m_net.close_edge(e) : m_net.reopen_edge(e);
        };
        for (const edge_id e : items.edges)
        {
            set(static_cast< arc_id >(e));
            if (m_problem.is_directed() && !m_problem.is_one_way[e])
                set(~static_cast< arc_id >(e));
        }
    }

    const context& m_task;
    const instance& m_problem;
    const question& m_asked;
    std::shared_ptr< const Graph > m_graph;
    boost::mader_network< Graph, Length,
        boost::typed_identity_property_map< vertex > >
        m_net;

    // What the last question has left behind.
    vertices_and_edges m_open_zones;
    bool m_had_limited_end = false;
};

template < class Graph >
std::unique_ptr< network > network_on(
    const context& task, std::shared_ptr< const Graph > g)
{
    if (has_whole_lengths(task.problem, *task.asked))
        return std::make_unique< network_of< Graph, std::int64_t > >(task, g);
    return std::make_unique< network_of< Graph, double > >(task, g);
}

} // namespace

std::unique_ptr< network > make_network(const context& task)
{
    if (task.problem.is_directed())
        return network_on(task,
            std::make_shared< const directed_graph >(
                task.problem, task.is_closed));
    // This one belongs to the context.
    return network_on< graph >(task, { std::shared_ptr< void >(), &task.g });
}

} // namespace mader
