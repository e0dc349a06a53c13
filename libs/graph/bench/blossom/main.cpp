// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Times the default engine against specialist solvers.

#include "../common/sections.hpp"
#include "../peers/peers.hpp"
#include "growth.hpp"
#include "real_graphs.hpp"

#include <boost/graph/mader/extend_packing.hpp>
#include <boost/graph/mader/network.hpp>
#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/program_options.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iostream>

using namespace mader_bench;

namespace
{

struct settings
{
    std::size_t size = 250000;
    double limit = time_limit;
    std::size_t seed = 1;
    std::string corpus;
    std::string peers;
    std::string meshes = usual_meshes;
    std::string wordnet = usual_wordnet;
    std::string only;
};

/// The strongest come first, so that the others are soon cut short.
std::vector< peer > flow_peers(const std::string& folder)
{
    std::vector< peer > all;
    for (const auto& [name, file] :
        { std::pair("EIBFS", "eibfs"), std::pair("HPF", "hpf") })
    {
        const auto program = std::filesystem::path(folder) / file;
        if (!folder.empty() && std::filesystem::is_regular_file(program))
            all.push_back(outside_flow_solver(name, program));
        else
            std::fprintf(stderr,
                "%s is left out, since --peers names no folder with a program "
                "`%s`.\n",
                name, file);
    }
    all.insert(all.end(),
        { { "BK", bgl_boykov_kolmogorov }, { "Preflow", lemon_preflow },
            { "push-relabel", bgl_push_relabel } });
    return all;
}

/// A small --limit cuts only the peers short.
double our_limit(const settings& s) { return (std::max)(s.limit, time_limit); }

/// The whole public call: the copy, the search, the check and the result.
timing time_ours(const workload& w, double limit)
{
    return isolated(
        [&]
        {
            const graph g = w.to_graph();
            return time_within(limit,
                [&]
                {
                    return w.start.empty()
                        ? boost::mader_s_path_packing(g, w.block.data()).size()
                        : boost::extend_s_path_packing(
                            g, w.block.data(), w.start)
                              .size();
                });
        })
        .value_or(timing { limit, limit, 0, true });
}

timing time_network(const workload& w, double limit)
{
    return isolated(
        [&]
        {
            const graph g = w.to_graph();
            auto net = boost::make_mader_network(g);
            boost::mader_query< std::size_t > q;
            q.add_terminals(g, w.block.data());
            return time_within(limit, [&] { return net.solve(q).size(); });
        })
        .value_or(timing { limit, limit, 0, true });
}

workload generate(const family& make, const settings& s)
{
    generator random(s.seed);
    return make(s.size, random);
}

void race(const char* problem, const workload& w,
    const std::vector< peer >& peers, const settings& s)
{
    print_race(
        problem, w, time_ours(w, our_limit(s)), best_of(peers, w, s.limit));
}

families grids() { return { full_grid, holed_grid }; }

void run_flows(const families& graphs, const settings& s)
{
    const std::vector< peer > peers = flow_peers(s.peers);
    for (const family& make : scattered(graphs, 10, 2) + far(graphs, 2)
            + redrawn(far(graphs, 2)) + sides(grids(), 2) + bands(grids(), 2)
            + scattered({ holed_grid }, 1, 2)
            + scattered({ holed_grid }, 100, 2)
            + families { sparse_layers, complete_layers })
        race("Two blocks", generate(make, s), peers, s);
    for (const auto& file : corpus_files(s.corpus))
    {
        const workload w = read_workload(file, "runs2");
        const rival flow = best_of(peers, w, s.limit);
        print_race("Two blocks, PACE", w, time_ours(w, our_limit(s)), flow);
        print_race("Two blocks, PACE, network", w,
            time_network(w, our_limit(s)), flow);
    }
}

void run_matchings(const families& graphs, const settings& s)
{
    for (const family& make :
        scattered(graphs + families { full_grid }, 100, own_blocks)
            + redrawn(scattered({ holed_grid }, 100, own_blocks)))
    {
        const workload w = generate(make, s);
        const timing ours = time_ours(w, our_limit(s));
        print_race("Matching", w, ours, best_of(lemon_matchings(), w, s.limit));
        print_race("Matching", w, ours,
            best_of({ { "Edmonds", bgl_edmonds } }, w, s.limit));
    }
}

void run_t_paths(const families& graphs, const settings& s)
{
    for (const family& make :
        scattered(graphs + families { full_grid }, 10, own_blocks)
            + scattered(grids(), 1, own_blocks)
            + scattered(grids(), 40, own_blocks)
            + redrawn(scattered({ holed_grid }, 10, own_blocks)))
        race("T-paths", generate(make, s), lemon_matchings(), s);
    for (const auto& file : corpus_files(s.corpus))
        race(
            "T-paths, PACE", read_workload(file, "each"), lemon_matchings(), s);
}

/// No specialist solves these.
void run_more_blocks(const families& graphs, const settings& s)
{
    for (const family& make : scattered(graphs, 10, 4) + far(graphs, 3)
            + far(graphs, 4) + far(graphs, 5) + far({ sparse_layers }, 4)
            + far({ sparse_layers }, 5) + sides(grids(), 3) + bands(grids(), 4)
            + dealt(generated_graphs(), skewed)
            + dealt(generated_graphs(), lopsided)
            + dealt(generated_graphs(), three_anywhere)
            + families { complete_layers_of_three })
    {
        const workload w = generate(make, s);
        print_times({ "Three or more blocks", one_search, w.name },
            time_ours(w, long_limit), time_search(w.to_graph()));
    }
}

void run_cbc(const settings& s)
{
    for (const auto& file : corpus_files(s.corpus))
        for (const char* blocks : { "mod3", "runs4" })
            race("3–4 blocks, PACE", read_workload(file, blocks),
                { { "CBC", cbc_integer_program } }, s);
}

void run_growth(std::size_t n)
{
    const std::vector< workload > smaller = growth_families(n);
    const std::vector< workload > larger = growth_families(16 * n);
    for (std::size_t i = 0; i < smaller.size(); ++i)
        print_times({ "Growth", smaller_graph, larger[i].name },
            time_ours(larger[i], long_limit),
            time_ours(smaller[i], long_limit));
}

/// Returns false if there is nothing more to do.
bool parse(int argc, char** argv, settings& s)
{
    namespace po = boost::program_options;
    if (const char* const corpus = std::getenv("MADER_CORPUS"))
        s.corpus = corpus + std::string("/pace2018");
    if (const char* const peers = std::getenv("MADER_PEERS"))
        s.peers = peers;
    po::options_description flags("Usage: mader_bench [OPTION]...");
    auto add = flags.add_options();
    add("size", po::value(&s.size), "vertices of a generated graph (250000)");
    add("limit", po::value(&s.limit), "seconds that a peer may take (5)");
    add("seed", po::value(&s.seed), "seed of the graphs (1)");
    add("peers", po::value(&s.peers),
        "folder with the programs eibfs and hpf ($MADER_PEERS)");
    add("corpus", po::value(&s.corpus),
        "folder of PACE 2018 graphs ($MADER_CORPUS/pace2018)");
    add("meshes", po::value(&s.meshes),
        "folder with mdual.graph and copter2.graph");
    add("wordnet", po::value(&s.wordnet), "folder with WordNet's data files");
    add("only", po::value(&s.only),
        "one section: flow, matching, t-paths, search, cbc or growth");
    add("help", "print this");
    po::variables_map given;
    po::store(po::parse_command_line(argc, argv, flags), given);
    po::notify(given);
    if (given.count("help") != 0)
        std::cout << flags;
    if (s.size < 2000 || s.limit <= 0)
        throw std::runtime_error(
            "the size is at least 2000, and the limit is positive");
    return given.count("help") == 0;
}

} // namespace

int main(int argc, char** argv)
try
{
    settings s;
    if (!parse(argc, argv, s))
        return 0;
    if (corpus_files(s.corpus).empty())
        std::cerr
            << "PACE is left out, since --corpus names no folder of graphs.\n";
    const families graphs
        = generated_graphs() + real_graphs(s.meshes, s.wordnet);
    sections section(s.only);
    section("flow", [&] { run_flows(graphs, s); });
    section("matching", [&] { run_matchings(graphs, s); });
    section("t-paths", [&] { run_t_paths(graphs, s); });
    section("search", [&] { run_more_blocks(graphs, s); });
    section("cbc", [&] { run_cbc(s); });
    section("growth", [&] { run_growth(s.size / 62); });
    section.require_any();
}
catch (const std::exception& e)
{
    std::cerr << "mader_bench: " << e.what() << '\n';
    return 1;
}
