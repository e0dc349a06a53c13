// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Compares the shortest packings with those of exact solvers.
//
// Usage: mader_short_bench [--smoke | flow | t-paths | cbc | scale]
// MADER_CORPUS names the folder that holds pace2018/.

#include "../blossom/real_graphs.hpp"
#include "../common/sections.hpp"
#include "../peers/peers.hpp"

#include <boost/graph/mader/network.hpp>
#include <boost/graph/mader/short_paths.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <cstdlib>
#include <iostream>

using namespace mader_bench;

namespace
{

struct settings
{
    std::size_t size = 60000;
    std::size_t large_size = 1000000;
    std::size_t cbc_size = 400;
    families real;
    std::vector< std::filesystem::path > corpus;
};

using road_map = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property,
    boost::property< boost::edge_weight_t, std::int64_t > >;

road_map to_road_map(const workload& w)
{
    return { w.edges.begin(), w.edges.end(), w.length.begin(), w.size() };
}

/// The peers are told this.
std::size_t count_paths(const workload& w)
{
    return boost::mader_s_path_packing(to_road_map(w), w.block.data()).size();
}

/// The whole public call, which answers with its length. `check` sees its
/// result.
template < class Check >
timing time_short(const workload& w, double limit, Check check)
{
    const road_map g = to_road_map(w);
    return time_apart(limit,
        [&]
        {
            const auto result = boost::short_s_path_packing(
                g, w.block.data(), get(boost::edge_weight, g));
            const auto length = static_cast< std::size_t >(result.length());
            if (!check(length, result.is_shortest()))
                throw std::runtime_error(
                    w.name + ": a wrong length, or a wrong claim about it");
            return length;
        });
}

/// The exact search, from the graph's edges to the checked proof.
timing time_shortest(const workload& w, double limit)
{
    const road_map g = to_road_map(w);
    return time_apart(limit,
        [&]
        {
            auto net = boost::make_mader_network(g);
            net.set_edge_lengths(get(boost::edge_weight, g));
            boost::mader_query< std::size_t > q;
            q.add_terminals(g, w.block.data());
            q.goal = boost::mader_goal::shortest;
            const auto result = net.solve(q);
            if (!result.is_shortest())
                throw std::runtime_error(w.name + ": not proved shortest");
            return static_cast< std::size_t >(result.length());
        });
}

/// Each length is random, from 1 to `most`.
workload generate(const family& make, std::size_t size, unsigned most)
{
    generator random(1);
    workload w = make(size, random);
    w.name += most == 1 ? ", unit" : ", weighted";
    w.length.resize(w.edges.size());
    for (auto& length : w.length)
        length = static_cast< std::int64_t >(1 + random() % most);
    return w;
}

void race_flows(const char* problem, const workload& w)
{
    const timing ours = time_short(w, time_limit,
        [](std::size_t, bool is_shortest) { return is_shortest; });
    print_race(
        problem, w, ours, best_of(lemon_min_cost_flows(count_paths(w)), w));
}

void run_flows(const settings& s)
{
    const families graphs = generated_graphs() + s.real;
    for (const unsigned most : { 1U, 1000U })
        for (const family& make : scattered(graphs, 10, 2) + far(graphs, 2)
                + sides({ holed_grid }, 2) + families { sparse_layers })
            race_flows("Shortest, two blocks", generate(make, s.size, most));
    for (const auto& file : s.corpus)
        race_flows("Shortest, two blocks, PACE",
            read_workload(file, "runs2", /* has_lengths = */ true));
}

/// What `short_s_path_packing` saves in time, and loses in length.
void compare_with_exact(const workload& w, const timing& exact)
{
    const timing near = time_short(w, long_limit,
        [&](std::size_t length, bool is_shortest)
        {
            return exact.timed_out || length == exact.answer
                || (length > exact.answer && !is_shortest);
        });
    print_times(
        { "short_s_path_packing", "the exact search", w.name }, near, exact);
    if (!near.timed_out && !exact.timed_out)
        print_amounts({ "short_s_path_packing", "the least length", w.name },
            "length", static_cast< double >(near.answer),
            static_cast< double >(exact.answer));
}

struct exact_peer
{
    const char* name;
    timing (*run)(const workload&, std::size_t paths, double limit);
    /// It is not given a larger graph.
    std::size_t most_edges;
};

void race_exact(const char* problem, const workload& w, const exact_peer& p)
{
    const bool has_peer = w.edges.size() <= p.most_edges;
    const timing exact = time_shortest(w, has_peer ? time_limit : long_limit);
    const auto told = [&, paths = count_paths(w)](const workload&, double limit)
    { return p.run(w, paths, limit); };
    if (has_peer)
        print_race(problem, w, exact, best_of({ { p.name, told } }, w));
    compare_with_exact(w, exact);
}

/// The corpus, and generated graphs with equal and with random lengths.
void run_exact(const settings& s, const char* problem, const exact_peer& p,
    const std::vector< std::string >& dealings, const families& generated,
    std::size_t size)
{
    for (const auto& file : s.corpus)
        for (const std::string& blocks : dealings)
            race_exact(problem, read_workload(file, blocks, true), p);
    for (const unsigned most : { 1U, 1000U })
        for (const family& make : generated)
            race_exact(problem, generate(make, size, most), p);
}

void run_scale(const settings& s)
{
    for (const int blocks : { 2, 4, own_blocks })
    {
        const workload w = generate(
            scattered({ holed_grid }, 10, blocks)[0], s.large_size, 1000);
        const std::string dealt = blocks == own_blocks
            ? "T-paths"
            : std::to_string(blocks) + " blocks";
        print_times({ "Scale, short paths, " + std::to_string(s.large_size)
                            + " vertices",
                        one_search, w.name + ", " + dealt },
            time_short(w, long_limit, [](std::size_t, bool) { return true; }),
            time_search(w.to_graph()));
    }
}

settings choose_settings(bool is_smoke)
{
    settings s;
    if (const char* const corpus = std::getenv("MADER_CORPUS"))
        s.corpus = corpus_files(corpus + std::string("/pace2018"));
    if (is_smoke)
    {
        s.size = s.large_size = 2000;
        s.cbc_size = 40;
        s.corpus.resize((std::min)(s.corpus.size(), std::size_t(3)));
    }
    else
        s.real = real_graphs(usual_meshes, usual_wordnet);
    return s;
}

} // namespace

int main(int argc, char** argv)
try
{
    sections section(argc > 1 ? argv[1] : "");
    const settings s = choose_settings(section.is_smoke());

    section("flow", [&] { run_flows(s); });
    const families graphs = generated_graphs();
    section("t-paths",
        [&]
        {
            run_exact(s, "Shortest, T-paths",
                { "MaxWeightedMatching", lemon_weighted_matching, SIZE_MAX },
                { "each" },
                scattered(graphs, 10, own_blocks)
                    + scattered(graphs, 100, own_blocks),
                s.size);
        });
    section("cbc",
        [&]
        {
            run_exact(s, "Shortest, 3–4 blocks",
                { "CBC", cbc_least_length, 6000 }, { "mod3", "runs4" },
                scattered(graphs, 30, 3) + far(graphs, 4), s.cbc_size);
        });
    section("scale", [&] { run_scale(s); });
    section.require_any();
}
catch (const std::exception& e)
{
    std::cerr << "mader_short_bench: " << e.what() << '\n';
    return 1;
}
