// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/map.hpp"

#include <algorithm>
#include <cmath>

namespace mader
{

std::vector< point > project(const instance& problem)
{
    std::vector< std::optional< point > > places = problem.coordinates;
    point low { HUGE_VAL, HUGE_VAL };
    point high { -HUGE_VAL, -HUGE_VAL };
    std::size_t known = 0;
    for (const std::optional< point >& p : places)
        if (p)
        {
            low = { (std::min)(low.x, p->x), (std::min)(low.y, p->y) };
            high = { (std::max)(high.x, p->x), (std::max)(high.y, p->y) };
            ++known;
        }
    if (2 * known <= places.size())
        return {};

    // A degree of longitude shrinks with the cosine of the latitude.
    constexpr double radians = 0.017453292519943295;
    const double squeeze = problem.unit == coordinate_unit::degrees
        ? std::abs(std::cos((low.y + high.y) / 2 * radians))
        : 1;
    const double extent
        = (std::max)((high.x - low.x) * squeeze, high.y - low.y);
    const double page
        = (std::max)(700.0, 30 * std::sqrt(static_cast< double >(known)));
    if (!std::isnormal(page / extent))
        return {};
    for (std::optional< point >& p : places)
        if (p && problem.unit != coordinate_unit::points)
            p = { (p->x - low.x) * squeeze * page / extent,
                (p->y - low.y) * page / extent };

    // A vertex without coordinates goes beside a neighbour, if a few steps lead
    // to one, and else in the corner.
    constexpr int most_steps = 16;
    for (int steps = 0; steps < most_steps; ++steps)
        for (const edge& e : problem.edges)
            for (const auto& [u, v] : { e, edge { e.target, e.source } })
                if (places[u] && !places[v])
                    places[v] = { places[u]->x + 12 * std::cos(v),
                        places[u]->y + 12 * std::sin(v) };
    std::vector< point > on_page;
    on_page.reserve(places.size());
    for (const std::optional< point >& p : places)
        on_page.push_back(p.value_or(point { 0, 0 }));
    return on_page;
}

} // namespace mader
