// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Prints each step of the Iwata-Kinoshita algorithm on a small graph.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

using graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS >;

template < class Range > void print_line(const char* title, const Range& items)
{
    std::cout << title;
    for (const auto& item : items)
        std::cout << ' ' << item;
    std::cout << '\n';
}

template < class T > void print_cell(const T& value)
{
    std::ostringstream text;
    text << value;
    std::cout << std::setw(6) << text.str();
}

// tag::visitor[]
struct step_printer : boost::default_mader_visitor
{
    void parity_component(
        const boost::mader_parity_component< graph >& part, const graph&)
    {
        std::cout << "field of order " << part.field_order << '\n';
        print_line("  terminals", part.terminals);
        print_line("  theta    ", part.theta);
    }

    void parity_base(
        const boost::mader_parity_base< graph >& base, const graph&)
    {
        print_line("base: lines", base.edges);
        print_line("      singletons", base.singletons);
    }

    void parity_dependence(
        const boost::mader_dependence_matrix< graph >& d, const graph&)
    {
        std::cout << '\n';
        print_cell("D");
        for (const auto& column : d.columns())
            print_cell(column);
        std::size_t r = 0;
        for (const auto& row : d.rows())
        {
            std::cout << '\n';
            print_cell(row);
            for (std::size_t c = 0; c < d.columns().size(); ++c)
                print_cell(d(r, c));
            ++r;
        }
        std::cout << '\n';
    }

    void parity_transform(
        const boost::mader_parity_transform< graph >& t, const graph&)
    {
        std::cout << "transform " << t.element << ": tips " << t.first_tip
                  << " and " << t.second_tip << ", bud " << t.bud << '\n';
    }

    void parity_blossom(
        const boost::mader_parity_blossom< graph >& step, const graph&)
    {
        if (step.kind == boost::mader_parity_blossom_kind::degenerate)
            std::cout << "degenerate ";
        std::cout << "blossom: " << step.scanned << " meets " << step.adjacent;
        print_line(step.labelled.empty() ? "" : ", labels", step.labelled);
    }

    void parity_exchange(
        const boost::mader_parity_exchange< graph >& change, const graph&)
    {
        print_line("augmenting path:", change.path);
    }
};
// end::visitor[]

int main()
{
    // tag::call[]
    // 0 --- 1 --- 2
    //       |     |
    //       3 --- 4      Every vertex but 1 is a terminal.
    const std::vector< std::pair< int, int > > edges
        = { { 0, 1 }, { 1, 2 }, { 1, 3 }, { 2, 4 }, { 3, 4 } };
    const graph g(edges.begin(), edges.end(), 5);
    const std::vector< int > block = { 0, -1, 1, 2, 2 };

    boost::mader_options options;
    options.engine = boost::mader_engine::matroid_parity;
    const auto packing
        = boost::mader_s_path_packing(g, block.data(), options, step_printer());
    // end::call[]

    std::cout << "no augmenting path\n\n";
    for (const auto& path : packing.paths())
        print_line("path", path);
}
