// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_BLOSSOM_REAL_GRAPHS_HPP
#define MADER_BENCH_BLOSSOM_REAL_GRAPHS_HPP

#include "cases.hpp"
#include "corpus.hpp"

#include <cstdio>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <vector>

// Real graphs from Debian's packages libmetis-doc and wordnet-base.

namespace mader_bench
{

constexpr const char* usual_meshes
    = "/usr/share/doc/libmetis-dev/examples/graphs";
constexpr const char* usual_wordnet = "/usr/share/wordnet";

/// WordNet's synsets, joined where one has a pointer to the other. The files'
/// layout is in the manual page wndb(5WN).
inline workload read_wordnet(const std::filesystem::path& folder)
{
    using synset = std::pair< char, long >;
    std::map< synset, std::size_t > number;
    std::vector< std::pair< synset, synset > > pointers;
    // A satellite is an adjective.
    const auto part = [](char type) { return type == 's' ? 'a' : type; };
    for (const char* name :
        { "data.noun", "data.verb", "data.adj", "data.adv" })
    {
        std::istringstream file(file_text(folder / name));
        for (std::string line, skipped; std::getline(file, line);)
        {
            if (line.empty() || line[0] == ' ')
                continue;
            std::istringstream fields(line);
            long offset = 0;
            char type = 0;
            int count = 0;
            fields >> offset >> skipped >> type >> std::hex >> count
                >> std::dec;
            const synset own = { part(type), offset };
            number.emplace(own, number.size());
            for (; count > 0; --count)
                fields >> skipped >> skipped;
            for (fields >> count; count > 0; --count)
            {
                fields >> skipped >> offset >> type >> skipped;
                pointers.push_back({ own, { part(type), offset } });
            }
            if (!fields)
                throw std::runtime_error(std::string("cannot read ") + name);
        }
    }

    std::set< std::pair< std::size_t, std::size_t > > edges;
    for (const auto& p : pointers)
        if (p.first != p.second)
            edges.insert(std::minmax(number.at(p.first), number.at(p.second)));
    workload w("wordnet", number.size());
    for (const auto& e : edges)
        w.add_edge(e.first, e.second);
    return w;
}

/// Those that are installed. Each is read once, and ignores the size asked for.
inline std::vector< family > real_graphs(
    const std::filesystem::path& meshes, const std::filesystem::path& wordnet)
{
    std::vector< family > all;
    const auto add = [&](const std::filesystem::path& where, auto read)
    {
        if (std::filesystem::exists(where))
            all.emplace_back(
                [w = read(where)](std::size_t, generator&) { return w; });
        else
            std::fprintf(
                stderr, "%s is missing, so it is left out.\n", where.c_str());
    };
    for (const char* name : { "mdual", "copter2" })
        add(meshes / (name + std::string(".graph")),
            [&](const std::filesystem::path& file)
            {
                workload w = read_workload(file, "each");
                w.name = name;
                return w;
            });
    add(wordnet, read_wordnet);
    return all;
}

} // namespace mader_bench

#endif
