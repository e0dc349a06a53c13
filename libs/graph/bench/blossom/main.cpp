// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Times the default engine against specialist solvers. Prints AsciiDoc tables.

#include "cases.hpp"
#include "contest.hpp"
#include "corpus.hpp"

#include <boost/program_options.hpp>

#include <algorithm>
#include <cstdio>
#include <iostream>

using namespace mader_bench;

namespace
{

struct settings
{
    std::vector< std::size_t > sizes = { 60000, 250000, 1000000 };
    double limit = 10;
    std::size_t seed = 1;
    std::string corpus = "../shared/corpus/pace2018";
    std::string only;
    std::string data;
};

/// One table. Against peers its ratios are their time over ours, and against a
/// search ours over its.
struct comparison
{
    const char* key;
    const char* title;
    std::vector< family > families;
    std::vector< peer > peers;
    std::vector< std::string > corpus_blocks;
};

std::vector< comparison > comparisons()
{
    const std::vector< peer > flows = { { "BK", bgl_boykov_kolmogorov },
        { "Preflow", lemon_preflow }, { "push-relabel", bgl_push_relabel } };
    return {
        { "lemon",
            "Matching and T-paths: times faster than LEMON's MaxMatching",
            matching_families(), { { "LEMON", lemon_matching } }, { "each" } },
        { "edmonds", "Matching and T-paths: times faster than BGL's Edmonds",
            matching_families(), { { "Edmonds", bgl_edmonds } }, {} },
        { "flow",
            "Two blocks: times faster than the best of three max-flow solvers",
            two_block_families(), flows, { "runs2" } },
        { "phases",
            "Two blocks, built to force many phases: times faster than the "
            "best max-flow solver",
            { staggered_tails }, flows, {} },
        { "search", "Four scattered blocks: cost in breadth-first searches",
            four_block_families(), {}, {} },
        { "grids",
            "Three or four blocks on grids: cost in breadth-first searches",
            grids(3, 4), {}, {} },
        { "cbc",
            "Three or four blocks: times faster than an integer program under "
            "CBC",
            {}, { { "CBC", cbc_integer_program } }, { "mod3", "runs4" } },
    };
}

double ratio(const comparison& c, double ours, double rival)
{
    return c.peers.empty() ? ours / rival : rival / ours;
}

/// `time` picks the best call or the first.
void print_mean(const comparison& c, const std::vector< contest >& results,
    double timing::*time)
{
    const auto of = [&](const contest& r)
    { return ratio(c, r.ours.*time, r.rival.*time); };
    const auto lag
        = [&](const contest& r) { return r.ours.*time / r.rival.*time; };
    double logs = 0;
    std::size_t losses = 0;
    const contest* worst = results.data();
    for (const contest& r : results)
    {
        logs += std::log(of(r));
        losses += lag(r) > 1;
        if (lag(r) > lag(*worst))
            worst = &r;
    }
    std::printf("geometric mean *%.1f*, worst %.2f (%s; %zu vertices)",
        std::exp(logs / static_cast< double >(results.size())), of(*worst),
        worst->name.c_str(), worst->vertices);
    if (!c.peers.empty())
        std::printf(", slower in %zu", losses);
}

void print_summary(const comparison& c, const char* subject,
    const std::vector< contest >& results)
{
    if (results.empty())
        return;
    std::printf("* %s, %zu cases: ", subject, results.size());
    print_mean(c, results, &timing::best);
    std::printf(". First calls: ");
    print_mean(c, results, &timing::first);
    const auto unfinished = std::count_if(results.begin(), results.end(),
        [](const contest& r) { return !r.winner; });
    if (unfinished != 0)
        std::printf(
            ". The peer ran out of time in %td, which count at the limit",
            unfinished);
    std::printf(".\n");
}

void print_row(const comparison& c, const contest* first, const contest* last)
{
    std::printf("|%-24s", first->name.c_str());
    for (const contest* r = first; r != last; ++r)
        std::printf(" |%7.1f |%s%6.1f%s%s", r->ours.best * 1e3,
            r->winner ? " " : ">", ratio(c, r->ours.best, r->rival.best),
            c.peers.size() > 1 && r->winner ? " " : "",
            c.peers.size() > 1 && r->winner ? r->winner : "");
    std::printf("\n");
}

std::vector< contest > run_families(
    const comparison& c, const settings& s, std::ostream& data)
{
    std::vector< contest > results;
    if (c.families.empty())
        return results;
    std::printf("[%%autowidth,cols=\"1,%zu*>\",options=\"header\"]\n|===\n|"
                "Graph, terminals",
        2 * s.sizes.size());
    for (const std::size_t n : s.sizes)
        std::printf(" |ms at %zu |ratio", n);
    std::printf("\n");
    for (const family& make : c.families)
    {
        for (const std::size_t n : s.sizes)
        {
            const auto seeded = [&]
            {
                generator random(s.seed);
                return make(n, random);
            };
            results.push_back(hold_contest(seeded, c.peers, s.limit));
            const contest& r = results.back();
            data << c.key << '\t' << r.name << '\t' << n << '\t' << r.ours.best
                 << '\t' << r.rival.best << '\n';
        }
        print_row(c, &results[results.size() - s.sizes.size()],
            results.data() + results.size());
    }
    std::printf("|===\n\n");
    return results;
}

std::vector< contest > run_corpus(const comparison& c, const settings& s)
{
    std::vector< contest > results;
    for (const auto& file : corpus_files(s.corpus))
        for (const std::string& blocks : c.corpus_blocks)
            results.push_back(hold_contest(
                [&] { return read_workload(file, blocks); }, c.peers, s.limit));
    if (results.empty() && !c.corpus_blocks.empty())
        std::printf(
            "* The corpus is skipped: %s has no graphs.\n", s.corpus.c_str());
    return results;
}

/// Returns false if there is nothing more to do.
bool parse(int argc, char** argv, settings& s)
{
    namespace po = boost::program_options;
    po::options_description flags("Usage: mader_bench [OPTION]...");
    auto add = flags.add_options();
    add("sizes", po::value(&s.sizes)->multitoken(), "numbers of vertices");
    add("limit", po::value(&s.limit), "seconds that a peer may take (10)");
    add("seed", po::value(&s.seed), "seed of the graphs (1)");
    add("corpus", po::value(&s.corpus), "folder of PACE 2018 graphs");
    add("only", po::value(&s.only),
        "one table: lemon, edmonds, flow, phases, search, grids or cbc");
    add("data", po::value(&s.data), "file for the times, tab-separated");
    add("help", "print this");
    po::variables_map given;
    po::store(po::parse_command_line(argc, argv, flags), given);
    po::notify(given);
    if (given.count("help") != 0)
        std::cout << flags;
    if (*std::min_element(s.sizes.begin(), s.sizes.end()) < 1000
        || s.limit <= 0)
        throw std::runtime_error(
            "sizes start at 1000, and the limit is positive");
    return given.count("help") == 0;
}

} // namespace

int main(int argc, char** argv)
try
{
    settings s;
    if (!parse(argc, argv, s))
        return 0;
    std::ofstream data(s.data);
    bool has_run = false;
    for (const comparison& c : comparisons())
        if (s.only.empty() || s.only == c.key)
        {
            has_run = true;
            std::printf("// tag::%s[]\n.%s\n", c.key, c.title);
            print_summary(c, "Families", run_families(c, s, data));
            print_summary(c, "Corpus", run_corpus(c, s));
            std::printf("// end::%s[]\n\n", c.key);
        }
    if (!has_run)
        throw std::runtime_error("there is no table named " + s.only);
}
catch (const std::exception& e)
{
    std::cerr << "mader_bench: " << e.what() << '\n';
    return 1;
}
