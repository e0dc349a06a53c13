// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Measures the two claims of Iwata and Kinoshita's paper.

#include "../common/families.hpp"
#include "../common/rows.hpp"
#include "elimination.hpp"

#include <boost/graph/mader_s_path_packing.hpp>

#include <algorithm>
#include <exception>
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

    std::string name() const
    {
        return "n = " + std::to_string(n) + ", m = " + std::to_string(m)
            + ", k = " + std::to_string(k);
    }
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

/// At the last base of the run, where the most trees need two passes.
void compare_with_elimination(shape size)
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

    parity::dependence_matrix matrix(part);
    parity::maximize_base(part, base, matrix, run);

    const timing traversal = time_best(
        [&]
        {
            matrix.compute_dependence(base);
            return 0U;
        });
    eliminator rival(part, matrix.elements());
    const timing elimination = time_best(
        [&]
        {
            rival.run();
            return 0U;
        });
    if (!rival.agrees_with(matrix))
        throw std::logic_error("ComputeDependence and elimination disagree");
    print_times(
        { "ComputeDependence", "Gauss–Jordan elimination", size.name() },
        traversal, elimination);
}

timing time_run(shape size)
{
    const workload w = connected_graph(size);
    const graph g = w.to_graph();
    boost::mader_options options;
    options.engine = boost::mader_engine::matroid_parity;
    return time_apart(long_limit,
        [&] {
            return boost::mader_s_path_packing(g, w.block.data(), options)
                .size();
        });
}

/// Doubles one of n, m and k, four times over.
void show_growth(shape size, std::size_t shape::*grown)
{
    const std::string against = "the time at " + size.name();
    const timing first = time_run(size);
    for (int step = 0; step != 4; ++step)
    {
        size.*grown *= 2;
        print_times(
            { "Parity engine", against, size.name() }, time_run(size), first);
    }
}

} // namespace

int main()
{
    try
    {
        for (std::size_t n = 250; n <= 4000; n *= 2)
            compare_with_elimination({ n, 2 * n, 16 });
        show_growth({ 500, 4000, 32 }, &shape::m);
        show_growth({ 250, 8000, 32 }, &shape::n);
        show_growth({ 2000, 4000, 32 }, &shape::k);
    }
    catch (const std::exception& fault)
    {
        std::cerr << "mader_parity_bench: " << fault.what() << '\n';
        return 1;
    }
}
