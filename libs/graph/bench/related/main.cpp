// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Times the related problems, and prints AsciiDoc tables.
//
//     mader_related_bench [EDGES]
//
// EDGES is a million by default. The matroid gets a tenth of it.

#include "../common/families.hpp"
#include "../common/timing.hpp"

#include <boost/graph/mader/edge_disjoint.hpp>
#include <boost/graph/mader/extend_packing.hpp>
#include <boost/graph/mader/hitting_set.hpp>
#include <boost/graph/mader/matroid.hpp>
#include <boost/graph/mader/openly_disjoint.hpp>
#include <boost/graph/mader/structure.hpp>
#include <boost/graph/mader/t_path_packing.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <cstdio>
#include <cstdlib>
#include <vector>

namespace
{

using namespace mader_bench;

/// A non-terminal with a tenth of all edges, beside a random graph.
workload with_hub(workload w, generator& random)
{
    const std::size_t hub = w.size();
    w.name += ", one hub";
    w.block.push_back(-1);
    for (std::size_t left = w.edges.size() / 9; left > 0; --left)
        w.add_edge(hub, random() % hub);
    return w;
}

/// Each has about this many edges, and three blocks.
std::vector< workload > workloads(std::size_t edges)
{
    generator random(1);
    std::vector< workload > all;
    all.push_back(scatter(random_graph(edges * 2 / 3, random), 10, 3, random));
    all.push_back(scatter(full_grid(edges / 2, random), 10, 3, random));
    all.push_back(
        scatter(preferential_attachment(edges / 2, random), 10, 3, random));
    all.push_back(with_hub(
        scatter(random_graph(edges * 3 / 5, random), 10, 3, random), random));
    return all;
}

/// The rows of one graph.
class section
{
public:
    section(const workload& w, const graph& g)
        : m_search(time_search(g))
        , m_plain(time_best(
              [&] {
                  return boost::mader_s_path_packing(g, w.block.data()).size();
              }))
    {
        std::printf("\n5+h|%s: %zu vertices, %zu edges\n", w.name.c_str(),
            w.size(), w.edges.size());
        print("mader_s_path_packing", m_plain);
    }

    template < class Call > void row(const char* name, Call call) const
    {
        print(name, time_best(call));
    }

private:
    void print(const char* name, const timing& t) const
    {
        std::printf("|`%s` |%zu |%.1f |%.1f |%.1f\n", name, t.answer,
            1000 * t.best, t.best / m_search.best, t.best / m_plain.best);
        std::fflush(stdout);
    }

    timing m_search;
    timing m_plain;
};

void time_near_linear(const workload& w)
{
    const graph g = w.to_graph();
    const int* const block = w.block.data();
    std::vector< char > marks;
    marks.reserve(w.size());
    for (const int b : w.block)
        marks.push_back(b >= 0 ? 1 : 0);

    // The warm start has all but a hundredth of the paths.
    const auto maximum = boost::mader_s_path_packing(g, block);
    boost::mader_path_list< std::size_t > start;
    for (std::size_t i = 0; i < maximum.size(); ++i)
        if (i % 100 != 0)
            start.push_back(maximum.paths()[i]);

    const section table(w, g);
    table.row("t_path_packing",
        [&] { return boost::t_path_packing(g, marks.data()).size(); });
    table.row("openly_disjoint_t_path_packing",
        [&] {
            return boost::openly_disjoint_t_path_packing(g, marks.data())
                .size();
        });
    table.row("edge_disjoint_t_path_packing",
        [&] {
            return boost::edge_disjoint_t_path_packing(g, marks.data()).size();
        });
    table.row("edge_disjoint_s_path_packing",
        [&] { return boost::edge_disjoint_s_path_packing(g, block).size(); });
    table.row("s_path_hitting_set",
        [&] { return boost::s_path_hitting_set(g, block).packing.size(); });
    table.row("s_path_structure",
        [&] { return boost::s_path_structure(g, block).packing().size(); });
    table.row("extend_s_path_packing",
        [&] { return boost::extend_s_path_packing(g, block, start).size(); });
}

void time_matroid(const workload& w)
{
    const graph g = w.to_graph();
    generator random(2);
    std::vector< generator::result_type > weight(w.size());
    std::vector< std::size_t > wanted;
    for (std::size_t v = 0; v < w.size(); ++v)
    {
        weight[v] = random();
        if (w.block[v] >= 0 && random() % 2 == 0)
            wanted.push_back(v);
    }

    const section table(w, g);
    table.row("weighted_s_path_packing",
        [&]
        {
            return boost::weighted_s_path_packing(
                g, w.block.data(), weight.data())
                .size();
        });
    table.row("covering_s_path_packing",
        [&]
        {
            return boost::covering_s_path_packing(g, w.block.data(), wanted)
                .packing.size();
        });
}

void print_table(std::size_t edges, void (*time_rows)(const workload&))
{
    std::puts("[cols=\"4,>1,>1,>1,>1\",options=\"header\"]\n|===\n"
              "|Call |Paths |ms |Searches |Plain calls");
    for (const workload& w : workloads(edges))
        time_rows(w);
    std::puts("|===\n");
}

} // namespace

int main(int argc, char** argv)
{
    char* end = nullptr;
    const long edges = argc > 1 ? std::strtol(argv[1], &end, 10) : 1000000;
    if (argc > 2 || (end && *end != '\0') || edges < 1000)
    {
        std::fputs(
            "usage: mader_related_bench [EDGES], with at least 1000\n", stderr);
        return 2;
    }
    print_table(static_cast< std::size_t >(edges), time_near_linear);
    print_table(static_cast< std::size_t >(edges) / 10, time_matroid);
}
