// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Times the network.
//
// Usage: mader_network_bench [--smoke | near | pairs | flowers | whole | roads
//                             | cities | flows | program | hubs | cliffs]
// MADER_CORPUS names the folder that holds pace2018/.

#include "../blossom/real_graphs.hpp"
#include "../common/sections.hpp"
#include "roads.hpp"

#include <cstdlib>
#include <iostream>

int main(int argc, char** argv)
try
{
    using namespace mader_bench;
    sections section(argc > 1 ? argv[1] : "");
    const std::size_t size = section.is_smoke() ? 20000 : 1000000;
    const auto graphs = [&]
    {
        generator random(1);
        std::vector< workload > all
            = { full_grid(size / 16, random), holed_grid(size / 4, random) };
        if (!section.is_smoke())
            for (const family& make : real_graphs(usual_meshes, usual_wordnet))
                all.push_back(make(0, random));
        return all;
    };
    const auto with_corpus = [&](std::vector< workload > all)
    {
        const char* const folder = std::getenv("MADER_CORPUS");
        if (folder != nullptr && !section.is_smoke())
            for (const auto& file :
                corpus_files(folder + std::string("/pace2018")))
                all.push_back(read_workload(file, "each", true));
        return all;
    };

    section("near", [&] { time_near_ends(size); });
    section("pairs", [&] { time_shortest_pairs(with_corpus(graphs())); });
    section(
        "cities", [&] { time_cities(section.is_smoke() ? 10000 : 100000); });
    section("flowers", [&] { time_flowers(graphs()); });
    section("whole", [&] { time_whole_graphs(size); });
    section("roads", [&] { time_many_blocks(size / 50); });
    section("flows", [&] { time_two_blocks(size / 50); });
    section("program", [&] { check_against_cbc(100 + size / 1000); });
    section("hubs", [&] { time_hubs(size / 100); });
    section("cliffs", [&] { time_cliffs(size / 10); });
    section.require_any();
}
catch (const std::exception& e)
{
    std::cerr << "mader_network_bench: " << e.what() << '\n';
    return 1;
}
