// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Times the network, and prints AsciiDoc tables.
//
//     mader_network_bench [--smoke] [questions | capacities]
//
// MADER_CORPUS names the folder of further graphs.

#include "../blossom/real_graphs.hpp"
#include "roads.hpp"

#include <algorithm>
#include <cstdlib>

int main(int argc, char** argv)
{
    using namespace mader_bench;
    const std::vector< std::string > words(argv + 1, argv + argc);
    const auto has = [&](const char* word)
    {
        return static_cast< std::size_t >(
            std::count(words.begin(), words.end(), word));
    };
    if (has("--smoke") + has("questions") + has("capacities") != words.size())
    {
        std::fputs(
            "usage: mader_network_bench [--smoke] [questions | capacities]\n",
            stderr);
        return 2;
    }
    const std::size_t size = has("--smoke") ? 20000 : 1000000;
    std::vector< workload > real;
    std::vector< workload > corpus;
    const char* const folder = std::getenv("MADER_CORPUS");
    if (!has("--smoke") && !has("capacities"))
    {
        generator unused;
        for (const family& make : real_graphs(usual_meshes, usual_wordnet))
            real.push_back(make(0, unused));
        for (const auto& file :
            corpus_files(folder ? folder + std::string("/pace2018") : ""))
            corpus.push_back(read_workload(file, "each", true));
    }
    if (!has("capacities"))
        time_small_questions(size, real, corpus);
    if (!has("questions"))
        time_capacities(size);
}
