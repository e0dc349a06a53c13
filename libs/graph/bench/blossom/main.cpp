// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Times the default engine against specialist solvers. Prints AsciiDoc tables.

#include "growth.hpp"
#include "real_graphs.hpp"
#include "table.hpp"

#include <boost/graph/mader/network.hpp>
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
    double limit = 3;
    std::size_t seed = 1;
    std::string corpus;
    std::string peers;
    std::string meshes = usual_meshes;
    std::string wordnet = usual_wordnet;
    std::string only;
};

/// Without peers, the rival is one breadth-first search.
struct comparison
{
    std::string key;
    std::string title;
    families cases;
    std::vector< peer > peers;
    std::vector< std::string > corpus_blocks;
    /// Its row in the plot and in the pooled table, if it has the best rivals.
    std::string race;
    /// Whether ours is `solve` on a network that is already built.
    bool is_prepared = false;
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
            std::printf("NOTE: %s is left out, since --peers names no folder "
                        "with a program `%s`. The other max-flow solvers are "
                        "much weaker.\n\n",
                name, file);
    }
    all.insert(all.end(),
        { { "BK", bgl_boykov_kolmogorov }, { "Preflow", lemon_preflow },
            { "push-relabel", bgl_push_relabel } });
    return all;
}

std::vector< comparison > comparisons(const settings& s)
{
    const families graphs
        = generated_graphs() + real_graphs(s.meshes, s.wordnet);
    const families grids = { full_grid, holed_grid };
    const std::vector< peer > flows = flow_peers(s.peers);
    return {
        { "flow", "Two blocks: times faster than the best max-flow solver",
            scattered(graphs, 10, 2) + far(graphs, 2) + sides({ holed_grid }, 2)
                + families { sparse_layers },
            flows, { "runs2" }, "Two blocks" },
        { "more-flow", "Two blocks, further shapes",
            scattered({ holed_grid }, 1, 2) + scattered({ holed_grid }, 100, 2)
                + sides({ full_grid }, 2) + bands(grids, 2)
                + families { complete_layers } + redrawn(far(graphs, 2)),
            flows, {}, "Two blocks" },
        { "prepared",
            "Two blocks on a prepared network: times faster than the best "
            "max-flow solver",
            {}, flows, { "runs2" }, "Two blocks, prepared network", true },
        { "matching", "Plain matching: times faster than LEMON at its best",
            scattered(graphs, 100, own_blocks), lemon_matchings(), {},
            "Plain matching" },
        { "more-matching", "Plain matching, further shapes",
            scattered({ full_grid }, 100, own_blocks)
                + redrawn(scattered({ holed_grid }, 100, own_blocks)),
            lemon_matchings(), {}, "Plain matching" },
        { "t-paths", "T-paths: times faster than LEMON at its best",
            scattered(graphs, 10, own_blocks), lemon_matchings(), { "each" },
            "T-paths" },
        { "more-t-paths", "T-paths, further shapes",
            scattered(grids, 1, own_blocks) + scattered(grids, 40, own_blocks)
                + scattered({ full_grid }, 10, own_blocks)
                + redrawn(scattered({ holed_grid }, 10, own_blocks)),
            lemon_matchings(), {}, "T-paths" },
        { "edmonds", "Plain matching: times faster than BGL's Edmonds",
            scattered(graphs, 100, own_blocks), { { "Edmonds", bgl_edmonds } },
            {}, "" },
        { "search", "Four blocks: cost in breadth-first searches",
            scattered(graphs, 10, 4) + far(graphs, 4), {}, {},
            "Three or more blocks" },
        { "more-search", "Three or more blocks, further shapes",
            far(graphs, 3) + far(graphs, 5) + far({ sparse_layers }, 4)
                + far({ sparse_layers }, 5) + sides(grids, 3) + bands(grids, 4)
                + dealt(generated_graphs(), skewed)
                + dealt(generated_graphs(), lopsided)
                + dealt(generated_graphs(), three_anywhere)
                + families { complete_layers_of_three },
            {}, {}, "Three or more blocks" },
        { "cbc",
            "Three or four blocks: times faster than an integer program under "
            "CBC",
            {}, { { "CBC", cbc_integer_program } }, { "mod3", "runs4" },
            "Three or four blocks, against CBC" },
    };
}

contest hold_prepared_contest(
    const workload& w, const std::vector< peer >& peers, double limit)
{
    const timing ours = *isolated(
        [&]
        {
            const graph g = w.to_graph();
            auto net = boost::make_mader_network(g);
            boost::mader_query< std::size_t > q;
            q.add_terminals(g, w.block.data());
            return time_best([&] { return net.solve(q).size(); });
        });
    return against_peers(w, ours, peers, limit);
}

std::vector< contest > run_cases(const comparison& c, const settings& s)
{
    const table out(!c.peers.empty());
    std::vector< contest > results;
    out.print_head();
    for (const family& make : c.cases)
    {
        generator random(s.seed);
        results.push_back(hold_contest(make(s.size, random), c.peers, s.limit));
        out.print_row(results.back());
    }
    std::printf("|===\n\n");
    out.print_summary("The table", results, c.race);
    return results;
}

std::vector< contest > run_corpus(const comparison& c, const settings& s)
{
    std::vector< contest > results;
    for (const auto& file : corpus_files(s.corpus))
        for (const std::string& blocks : c.corpus_blocks)
            results.push_back(
                (c.is_prepared ? hold_prepared_contest : hold_contest)(
                    read_workload(file, blocks), c.peers, s.limit));
    if (results.empty())
        std::printf(
            "* The corpus is skipped: --corpus names no folder of graphs.\n");
    else
        table(true).print_summary("The corpus", results, c.race + " (corpus)");
    return results;
}

/// The cases of one race, from all its tables.
struct pool
{
    std::string race;
    bool has_peers;
    std::vector< contest > results;
};

/// A race's tables follow each other. Of the corpus, it takes the graphs that
/// are about as large as the others.
void run_comparison(
    const comparison& c, const settings& s, std::vector< pool >& pools)
{
    std::vector< contest > results;
    if (!c.cases.empty())
        results = run_cases(c, s);
    if (!c.corpus_blocks.empty())
        for (const contest& result : run_corpus(c, s))
            if (result.vertices >= s.size / 5)
                results.push_back(result);
    if (c.cases.empty() || c.race.empty())
        return;
    if (pools.empty() || pools.back().race != c.race)
        pools.push_back({ c.race, !c.peers.empty(), {} });
    for (const contest& result : results)
        pools.back().results.push_back(result);
}

void print_pools(const std::vector< pool >& pools)
{
    std::printf(
        "[%%autowidth,cols=\"1,5*>,1\",options=\"header\"]\n|===\n"
        "|Race |Cases |Mean |Median |First calls, mean |Worst |Where\n");
    for (const pool& p : pools)
        table(p.has_peers).print_pooled(p.race, p.results);
    std::printf("|===\n");
}

void run_growth(std::size_t n)
{
    std::printf("[%%autowidth,cols=\"1,4*>\",options=\"header\"]\n|===\n"
                "|Family |Vertices, larger |ms, smaller |ms, larger |Ratio\n");
    const std::vector< workload > smaller = growth_families(n);
    const std::vector< workload > larger = growth_families(16 * n);
    const auto milliseconds = [](const workload& w) {
        return 1e3 * isolated([&] { return time_ours(w.to_graph(), w); })->best;
    };
    for (std::size_t i = 0; i < smaller.size(); ++i)
    {
        const double before = milliseconds(smaller[i]);
        const double after = milliseconds(larger[i]);
        std::printf("|%-26s |%6zu |%6.2f |%6.1f |%3.0f\n",
            larger[i].name.c_str(), larger[i].size(), before, after,
            after / before);
    }
    std::printf("|===\n");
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
    add("limit", po::value(&s.limit), "seconds that a peer may take (3)");
    add("seed", po::value(&s.seed), "seed of the graphs (1)");
    add("peers", po::value(&s.peers),
        "folder with the programs eibfs and hpf ($MADER_PEERS)");
    add("corpus", po::value(&s.corpus),
        "folder of PACE 2018 graphs ($MADER_CORPUS/pace2018)");
    add("meshes", po::value(&s.meshes),
        "folder with mdual.graph and copter2.graph");
    add("wordnet", po::value(&s.wordnet), "folder with WordNet's data files");
    add("only", po::value(&s.only),
        "one table: flow, more-flow, prepared, matching, more-matching, "
        "t-paths, more-t-paths, edmonds, search, more-search, cbc or growth");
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
    bool has_run = false;
    const auto section
        = [&](const std::string& key, const std::string& title, auto print)
    {
        if (!s.only.empty() && s.only != key)
            return;
        has_run = true;
        std::printf("// tag::%s[]\n.%s\n", key.c_str(), title.c_str());
        print();
        std::printf("// end::%s[]\n\n", key.c_str());
    };
    std::vector< pool > pools;
    for (const comparison& c : comparisons(s))
        section(c.key, c.title, [&] { run_comparison(c, s, pools); });
    if (s.only.empty())
        section("pooled", "The plain call, over all its tables",
            [&] { print_pools(pools); });
    section("growth", "Sixteen times the size: times as long",
        [&] { run_growth(s.size / 62); });
    if (!has_run)
        throw std::runtime_error("there is no table named " + s.only);
}
catch (const std::exception& e)
{
    std::cerr << "mader_bench: " << e.what() << '\n';
    return 1;
}
