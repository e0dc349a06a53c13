// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Compares short_s_path_packing with exact solvers. Prints AsciiDoc tables.
//
// Usage: mader_short_bench [--smoke | flow | t-paths | cbc | corpus | scale]
// MADER_CORPUS names the folder that holds pace2018/.

#include "../blossom/real_graphs.hpp"
#include "../blossom/table.hpp"
#include "../common/sections.hpp"

#include <boost/graph/mader/network.hpp>
#include <boost/graph/mader/short_paths.hpp>

#include <cmath>
#include <cstdio>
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
    double flow_limit = 8;
    double exact_limit = 6;
    families real;
    std::vector< std::filesystem::path > corpus;
};

using road_map = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property,
    boost::property< boost::edge_weight_t, std::int64_t > >;

struct first_length : boost::default_mader_visitor
{
    double length = 0;

    void shorten(const boost::mader_shortening& s, const road_map&)
    {
        length = s.round == 0 ? s.length : length;
    }
};

struct outcome
{
    /// Its answer is the length.
    timing time;
    std::size_t paths;
    double length_at_first;
    bool is_shortest;
};

/// The whole public call, repeated for up to `patience` seconds.
outcome run_ours(const workload& w, double patience)
{
    const road_map g(
        w.edges.begin(), w.edges.end(), w.length.begin(), w.size());
    outcome out = {};
    first_length vis;
    out.time = time_best(
        [&]
        {
            const auto result = boost::short_s_path_packing(
                g, w.block.data(), get(boost::edge_weight, g), std::ref(vis));
            out.paths = result.size();
            out.is_shortest = result.is_shortest();
            return static_cast< std::size_t >(result.length());
        },
        patience);
    out.length_at_first = vis.length;
    return out;
}

/// Each length is random, from 1 to `most`.
workload generate(const family& make, std::size_t size, unsigned most)
{
    generator random(1);
    workload w = make(size, random);
    w.length.resize(w.edges.size());
    for (auto& length : w.length)
        length = static_cast< std::int64_t >(1 + random() % most);
    return w;
}

contest against_flows(const workload& w, double limit)
{
    const outcome ours = *isolated([&] { return run_ours(w, 1); });
    if (!ours.is_shortest)
        throw std::runtime_error(w.name + ": not proved shortest");
    return against_peers(w, ours.time, lemon_min_cost_flows(ours.paths), limit);
}

void run_flows(const settings& s)
{
    const families graphs = generated_graphs() + s.real;
    const families cases = scattered(graphs, 10, 2) + far(graphs, 2)
        + sides({ holed_grid }, 2) + families { sparse_layers };
    const table out(true);
    std::vector< contest > results;
    std::printf(".Two blocks: times faster than LEMON at its best\n");
    out.print_head("Length");
    for (const unsigned most : { 1U, 1000U })
        for (const family& make : cases)
        {
            workload w = generate(make, s.size, most);
            w.name += most == 1 ? ", unit" : ", random";
            results.push_back(against_flows(w, s.flow_limit));
            out.print_row(results.back());
        }
    std::printf("|===\n\n");
    out.print_summary("The table", results, "Shortest, two blocks");

    results.clear();
    for (const auto& file : s.corpus)
        results.push_back(against_flows(
            read_workload(file, "runs2", /* has_lengths = */ true),
            s.flow_limit));
    if (!results.empty())
        out.print_summary(
            "The corpus", results, "Shortest, two blocks (corpus)");
    std::printf("* Wherever a peer finished, its length equals ours.\n");
}

double percent_over(double length, std::size_t least)
{
    return length == 0 ? 0 : 100 * (length / static_cast< double >(least) - 1);
}

/// The exact search, from the graph's edges to the checked proof.
timing run_shortest(const workload& w)
{
    const road_map g(
        w.edges.begin(), w.edges.end(), w.length.begin(), w.size());
    return time_once(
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

using exact_solver = timing (*)(const workload&, std::size_t, double);

/// The corpus, and generated graphs with equal and with random lengths.
std::vector< workload > exact_cases(const settings& s,
    const std::vector< std::string >& dealings, const families& generated,
    std::size_t size)
{
    std::vector< workload > cases;
    for (const auto& file : s.corpus)
        for (const std::string& blocks : dealings)
            cases.push_back(read_workload(file, blocks, true));
    for (const unsigned most : { 1U, 1000U })
        for (const family& make : generated)
        {
            cases.push_back(generate(make, size, most));
            cases.back().name += most == 1 ? ", unit" : ", random";
        }
    return cases;
}

void run_exact(const settings& s, const char* race, const char* title,
    const std::vector< workload >& cases, exact_solver solver,
    std::size_t most_edges)
{
    std::printf(".%s\n[%%autowidth,cols=\"1,6*>\",options=\"header\"]\n|===\n"
                "|Graph, blocks |Paths |Shortest, ms |Peer's ms |Ratio "
                "|Near, ms |Its excess, %%\n",
        title);
    std::vector< double > ratios;
    double excess = 0;
    std::size_t tried = 0;
    for (const workload& w : cases)
    {
        if (w.edges.size() > most_edges)
            continue;
        ++tried;
        const outcome near = *isolated([&] { return run_ours(w, 0); });
        const auto least
            = isolated([&] { return solver(w, near.paths, s.exact_limit); });
        if (!least)
            continue;
        const timing exact = *isolated([&] { return run_shortest(w); });
        if (exact.answer != least->answer || near.time.answer < least->answer
            || (near.is_shortest && near.time.answer != least->answer))
            throw std::runtime_error(w.name + ": the lengths disagree");
        const double over = percent_over(
            static_cast< double >(near.time.answer), least->answer);
        excess += over;
        ratios.push_back(least->best / exact.best);
        plot(race, w.name, ratios.back());
        std::printf("|%-18s |%5zu |%6.1f |%6.1f |%6.2f |%6.1f |%5.2f\n",
            w.name.c_str(), near.paths, 1e3 * exact.best, 1e3 * least->best,
            ratios.back(), 1e3 * near.time.best, over);
    }
    std::printf("|===\n\n* The peer solved %zu of %zu cases in %g seconds, and "
                "each length equals ours.",
        ratios.size(), tried, s.exact_limit);
    if (!ratios.empty())
        std::printf(" Geometric mean *%.1f*, median %.1f, worst %.2f. Mean "
                    "excess %.2f%%.",
            geometric_mean(ratios), median(ratios),
            *std::min_element(ratios.begin(), ratios.end()),
            excess / static_cast< double >(ratios.size()));
    std::printf("\n");
}

/// No peer solves most of these.
void run_corpus(const settings& s)
{
    std::printf(
        ".The corpus, with three or four "
        "blocks\n[%%autowidth,cols=\"1,5*>\",options=\"header\"]\n|===\n"
        "|Graph, blocks |Paths |Least length |Shortest, ms |Near, ms |Its "
        "excess, %%\n");
    for (const workload& w : exact_cases(s, { "mod3", "runs4" }, {}, 0))
    {
        const outcome near = *isolated([&] { return run_ours(w, 0); });
        const auto exact = isolated(
            [&]
            {
                set_deadline(60);
                return run_shortest(w);
            });
        if (!exact)
            std::printf("|%s |%zu | |over a minute |%.1f |\n", w.name.c_str(),
                near.paths, 1e3 * near.time.best);
        else
            std::printf("|%s |%zu |%zu |%.1f |%.1f |%.2f\n", w.name.c_str(),
                near.paths, exact->answer, 1e3 * exact->best,
                1e3 * near.time.best,
                percent_over(
                    static_cast< double >(near.time.answer), exact->answer));
    }
    std::printf("|===\n");
}

void run_scale(const settings& s)
{
    std::printf(".%zu vertices, with random lengths\n"
                "[%%autowidth,cols=\"1,4*>\",options=\"header\"]\n|===\n"
                "|Graph, terminals |Blocks |Paths |Length saved, %% |Seconds\n",
        s.large_size);
    for (const int blocks : { 2, 4, own_blocks })
    {
        const workload w = generate(
            scattered({ holed_grid }, 10, blocks)[0], s.large_size, 1000);
        const outcome ours = *isolated([&] { return run_ours(w, 0); });
        std::printf("|%s |%s |%zu |%.0f |%.1f\n", w.name.c_str(),
            blocks == own_blocks ? "one each" : std::to_string(blocks).c_str(),
            ours.paths,
            100
                - 100 * static_cast< double >(ours.time.answer)
                    / ours.length_at_first,
            ours.time.best);
    }
    std::printf("|===\n");
}

settings choose_settings(bool is_smoke)
{
    settings s;
    if (const char* const corpus = std::getenv("MADER_CORPUS"))
        s.corpus = corpus_files(corpus + std::string("/pace2018"));
    if (s.corpus.empty())
        std::printf("NOTE: MADER_CORPUS names no graphs.\n\n");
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
    section("t-paths",
        [&]
        {
            const families graphs = generated_graphs();
            run_exact(s, "Shortest, T-paths and matching",
                "T-paths: times faster than LEMON's weighted matching",
                exact_cases(s, { "each" },
                    scattered(graphs, 10, own_blocks)
                        + scattered(graphs, 100, own_blocks),
                    s.size),
                lemon_weighted_matching, SIZE_MAX);
        });
    section("cbc",
        [&]
        {
            const families graphs = generated_graphs();
            run_exact(s, "Shortest, three or four blocks, against CBC",
                "Three or four blocks: times faster than CBC",
                exact_cases(s, { "mod3", "runs4" },
                    scattered(graphs, 30, 3) + far(graphs, 4), s.cbc_size),
                cbc_least_length, /* most_edges = */ 6000);
        });
    section("corpus", [&] { run_corpus(s); });
    section("scale", [&] { run_scale(s); });
    section.require_any();
}
catch (const std::exception& e)
{
    std::cerr << "mader_short_bench: " << e.what() << '\n';
    return 1;
}
