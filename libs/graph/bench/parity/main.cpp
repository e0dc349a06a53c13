// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Measures the two claims of Iwata and Kinoshita's paper, and prints AsciiDoc
// tables. Every figure is a ratio of two times from this one run.

#include "../common/families.hpp"
#include "../common/timing.hpp"
#include "elimination.hpp"

#include <boost/graph/mader_s_path_packing.hpp>

#include <algorithm>
#include <exception>
#include <iomanip>
#include <iostream>
#include <set>
#include <stdexcept>
#include <vector>

namespace
{

using namespace mader_bench;

struct shape
{
    std::size_t n;
    std::size_t m;
    std::size_t k;

    double product() const { return static_cast< double >(m * n * k); }
};

/// A connected simple graph: a random tree and random further edges. Its last k
/// vertices are terminals, dealt round four blocks.
workload connected_graph(shape size)
{
    generator random(size.n + size.m + size.k);
    workload w("connected", size.n);
    std::set< std::pair< std::size_t, std::size_t > > taken;
    for (std::size_t next = 1; w.edges.size() < size.m; ++next)
    {
        const std::size_t v
            = next < size.n ? next : 1 + random() % (size.n - 1);
        const std::size_t u = random() % v;
        if (taken.emplace(u, v).second)
            w.add_edge(u, v);
    }
    for (std::size_t i = 0; i < size.k; ++i)
        w.block[size.n - 1 - i] = static_cast< int >(i % 4);
    return w;
}

void open_table(const char* title, const char* heading)
{
    std::cout << '.' << title << "\n[%autowidth,options=\"header\"]\n|===\n"
              << heading << '\n';
}

void close_table() { std::cout << "|===\n" << std::endl; }

struct dependence_times
{
    double traversal;
    double elimination;
};

/// At the last base of the run, where the most trees need two passes.
dependence_times time_dependence(shape size)
{
    const workload w = connected_graph(size);
    const graph g = w.to_graph();
    const detail::instance problem = detail::import_instance(
        detail::make_view(g, get(boost::vertex_index, g)), w.block.data());
    const parity::component part
        = parity::plan_components(problem, SIZE_MAX).at(0);
    detail::observer nobody;
    detail::progress run(nobody);
    parity::feasible_base base = parity::initialize_base(
        part, parity::initial_forest(problem, {}, run));

    const auto matrix = parity::make_dependence_matrix(part);
    parity::maximize_base(part, base, *matrix, run);

    const timing traversal = time_best(
        [&]
        {
            matrix->compute_dependence(base);
            return 0U;
        });
    eliminator rival(part, matrix->elements());
    const timing elimination = time_best(
        [&]
        {
            rival.run();
            return 0U;
        });
    if (!rival.agrees_with(*matrix))
        throw std::logic_error("ComputeDependence and elimination disagree");
    return { traversal.best, elimination.best };
}

void compare_with_elimination()
{
    open_table("`ComputeDependence` against elimination (m = 2n, k = 16)",
        "|n |Elimination / `ComputeDependence` |Growth of `ComputeDependence` "
        "|Growth of elimination |Growth of mn");
    const std::size_t least = 250;
    dependence_times first = {};
    for (std::size_t scale = 1; scale <= 16; scale *= 2)
    {
        const std::size_t n = least * scale;
        const dependence_times t = time_dependence({ n, 2 * n, 16 });
        if (scale == 1)
            first = t;
        std::cout << '|' << n << " |" << t.elimination / t.traversal << " |"
                  << t.traversal / first.traversal << " |"
                  << t.elimination / first.elimination << " |" << scale * scale
                  << '\n';
    }
    close_table();
}

timing time_run(shape size)
{
    const workload w = connected_graph(size);
    const graph g = w.to_graph();
    boost::mader_options options;
    options.engine = boost::mader_engine::matroid_parity;
    return time_best(
        [&] {
            return boost::mader_s_path_packing(g, w.block.data(), options)
                .size();
        });
}

/// Doubles one of n, m and k, four times over.
void show_growth(
    const char* title, const shape first, std::size_t shape::*grown)
{
    open_table(title,
        "|n |m |k |Paths |Growth of the time |Growth of mnk |Their ratio");
    double first_time = 0;
    shape size = first;
    for (int step = 0; step <= 4; ++step, size.*grown *= 2)
    {
        const timing t = time_run(size);
        if (step == 0)
            first_time = t.best;
        const double growth = t.best / first_time;
        const double bound = size.product() / first.product();
        std::cout << '|' << size.n << " |" << size.m << " |" << size.k << " |"
                  << t.answer << " |" << growth << " |" << bound << " |"
                  << growth / bound << '\n';
    }
    close_table();
}

} // namespace

int main()
{
    try
    {
        std::cout << std::fixed << std::setprecision(2);
        compare_with_elimination();
        show_growth("The whole run as m grows", { 500, 4000, 32 }, &shape::m);
        show_growth("The whole run as n grows", { 250, 8000, 32 }, &shape::n);
        show_growth("The whole run as k grows", { 2000, 4000, 32 }, &shape::k);
    }
    catch (const std::exception& fault)
    {
        std::cerr << "mader_parity_bench: " << fault.what() << '\n';
        return 1;
    }
}
