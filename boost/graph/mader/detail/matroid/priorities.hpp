// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_PRIORITIES_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_PRIORITIES_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/graph/import.hpp>
#include <boost/graph/mader/detail/matroid/heaviest_check.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// From the user's weights, or set of terminals, to priorities.

namespace boost
{
namespace detail
{
namespace mader
{

/// Weights are compared and never added, so none can overflow or be rounded.
template < class View, class WeightMap >
priorities import_weights(
    const View& view, WeightMap weight, const instance& problem)
{
    using weight_type = value_of< WeightMap >;
    using entry = std::pair< weight_type, vertex_id >;

    std::vector< entry > sorted;
    for (const vertex_id v : view.ids())
        if (problem.is_terminal(v))
        {
            sorted.emplace_back(mader::read_map(weight, view.descriptor(v)), v);
            if (std::isnan(
                    mader::either(std::is_floating_point< weight_type >(),
                        sorted.back().first, 0.0)))
                BOOST_THROW_EXCEPTION(
                    std::invalid_argument("the weight of vertex "
                        + std::to_string(number(v)) + " is not a number"));
        }
    std::sort(sorted.begin(), sorted.end(),
        [](const entry& a, const entry& b) { return a.first < b.first; });

    priorities priority(view.size(), 0);
    for (std::size_t i = 1; i < sorted.size(); ++i)
        priority[sorted[i].second] = priority[sorted[i - 1].second]
            + (sorted[i - 1].first < sorted[i].first ? 1 : 0);
    return priority;
}

BOOST_NORETURN inline void reject_member(
    const std::string& subject, std::uintmax_t index, const char* fault)
{
    BOOST_THROW_EXCEPTION(std::invalid_argument(
        subject + " has vertex " + std::to_string(index) + ", which " + fault));
}

/// 1 for each of `terminals`, and 0 elsewhere. `subject` names the range in
/// messages.
template < class View, class Vertices >
priorities import_terminal_set(const View& view, const Vertices& terminals,
    const instance& problem, const std::string& subject)
{
    priorities members(view.size(), 0);
    for (const vertex_id v : mader::import_vertices(view, terminals, subject))
    {
        if (!problem.is_terminal(v))
            reject_member(subject, number(v), "is not a terminal");
        members[v] = 1;
    }
    return members;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
