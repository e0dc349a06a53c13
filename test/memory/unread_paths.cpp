// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// A program of its own, since the meter replaces `new`.

#include "network/mix.hpp"

#include "../../libs/graph/bench/common/heap_meter.hpp"

using namespace mader_test;

// The last paths under the limit come in units that do not divide the others'
// counts. To list what those leave over took a third more at this size.
BOOST_AUTO_TEST_CASE(a_limit_under_capacities_in_hundreds_takes_no_more_memory)
{
    const std::size_t width = 70;
    dice d(1);
    mix m(grid(width, width));
    std::fill(m.p.block.begin(), m.p.block.end(), -1);
    for (std::size_t i = 1; i + 1 != width; ++i)
    {
        m.p.block[i] = 0;
        m.p.block[i * width] = 1;
        m.p.block[m.p.size() - width + i] = 2;
    }
    m.vertex_capacities = random_numbers(d, m.p.size(), 1, 1000);
    for (std::int64_t& capacity : m.vertex_capacities)
        capacity *= 100;
    const road_map g = to_road_map(m.p);
    network net = boost::make_mader_network(g);
    query q = m.pose(net, g);

    const mader_bench::heap_meter without_limit;
    q.max_paths = net.solve(q).size() - 1;
    const std::size_t usual = without_limit.peak();

    const mader_bench::heap_meter with_limit;
    const result found = net.solve(q);
    BOOST_TEST(with_limit.peak() < usual + usual / 10);
    BOOST_TEST(found.size() == q.max_paths);
    BOOST_TEST(!!net.verify(q, found));
}
