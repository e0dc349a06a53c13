// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "peers.hpp"

#include <boost/graph/max_cardinality_matching.hpp>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <numeric>

namespace mader_bench
{
namespace
{

/// Gallai's graph. Each non-terminal gets an adjacent twin with the same
/// neighbours, and a maximum matching has one edge per twin and one per T-path.
workload doubled(const workload& w)
{
    workload d(w.name, w.size());
    std::vector< std::size_t > twin(w.size());
    for (std::size_t v = 0; v < w.size(); ++v)
    {
        twin[v] = w.block[v] < 0 ? d.size() : v;
        if (twin[v] != v)
        {
            d.block.push_back(-1);
            d.add_edge(v, twin[v], 0);
        }
    }
    for (std::size_t i = 0; i < w.edges.size(); ++i)
    {
        const std::size_t u = w.edges[i].first;
        const std::size_t v = w.edges[i].second;
        const std::int64_t length = w.length_of(i);
        d.add_edge(u, v, length);
        if (twin[u] != u)
            d.add_edge(twin[u], v, length);
        if (twin[v] != v)
            d.add_edge(u, twin[v], length);
        if (twin[u] != u && twin[v] != v)
            d.add_edge(twin[u], twin[v], length);
    }
    return d;
}

using lemon::SmartGraph;

void fill(SmartGraph& g, const workload& d)
{
    for (std::size_t v = 0; v < d.size(); ++v)
        g.addNode();
    for (const edge& e : d.edges)
        g.addEdge(SmartGraph::nodeFromId(static_cast< int >(e.first)),
            SmartGraph::nodeFromId(static_cast< int >(e.second)));
}

timing lemon_matching(
    const workload& w, double limit, bool is_greedy, bool is_dense)
{
    const workload d = doubled(w);
    SmartGraph g;
    fill(g, d);
    // The edges between twins come first.
    SmartGraph::EdgeMap< bool > twins(g, false);
    for (std::size_t e = 0; e < d.size() - w.size(); ++e)
        twins[SmartGraph::edgeFromId(static_cast< int >(e))] = true;
    return time_within(limit,
        [&]
        {
            lemon::MaxMatching< SmartGraph > matching(g);
            if (is_greedy)
                matching.greedyInit();
            else if (d.size() == w.size())
                matching.init();
            else
                matching.matchingInit(twins);
            if (is_dense)
                matching.startDense();
            else
                matching.startSparse();
            return static_cast< std::size_t >(matching.matchingSize())
                - (d.size() - w.size());
        });
}

} // namespace

std::vector< peer > lemon_matchings()
{
    std::vector< peer > all;
    for (const bool is_greedy : { false, true })
        for (const bool is_dense : { false, true })
            all.push_back({ std::string(is_greedy ? "MaxMatching (greedy, "
                                                  : "MaxMatching (")
                    + (is_dense ? "dense)" : "sparse)"),
                [=](const workload& w, double limit)
                { return lemon_matching(w, limit, is_greedy, is_dense); } });
    return all;
}

timing lemon_weighted_matching(
    const workload& w, std::size_t paths, double limit)
{
    const workload d = doubled(w);
    SmartGraph g;
    fill(g, d);
    // One more edge outweighs any length.
    const std::int64_t prize
        = std::accumulate(w.length.begin(), w.length.end(), std::int64_t(1));
    SmartGraph::EdgeMap< std::int64_t > weight(g);
    for (std::size_t e = 0; e < d.edges.size(); ++e)
        weight[SmartGraph::edgeFromId(static_cast< int >(e))]
            = prize - d.length[e];
    return time_within(limit,
        [&]
        {
            lemon::MaxWeightedMatching< SmartGraph, decltype(weight) > matching(
                g, weight);
            matching.run();
            if (static_cast< std::size_t >(matching.matchingSize())
                != paths + d.size() - w.size())
                throw std::runtime_error("LEMON finds another number of paths");
            return static_cast< std::size_t >(
                prize * matching.matchingSize() - matching.matchingWeight());
        });
}

timing bgl_edmonds(const workload& w, double limit)
{
    const graph g = doubled(w).to_graph();
    std::vector< std::size_t > mate(num_vertices(g));
    return time_within(limit,
        [&]
        {
            boost::edmonds_maximum_cardinality_matching(g, mate.data());
            return boost::matching_size(g, mate.data())
                - (mate.size() - w.size());
        });
}

} // namespace mader_bench
