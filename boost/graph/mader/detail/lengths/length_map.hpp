// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_MAP_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_MAP_HPP

#include <boost/graph/mader/detail/core/boundary/graph_view.hpp>
#include <boost/graph/mader/detail/core/boundary/symmetry.hpp>
#include <boost/graph/mader/detail/lengths/arc_lengths.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// From the user's length map to lengths in rows, and back to the user's edges.

namespace boost
{
namespace detail
{
namespace mader
{

/// The type in which lengths of type `T` are added.
template < class T > struct length_sum
{
    static_assert(std::is_floating_point< T >::value
            || (std::is_integral< T >::value
                && sizeof(T) <= sizeof(std::uintmax_t)),
        "a length is a built-in integer of at most 64 bits, or a "
        "floating-point number");

    using type = std::conditional_t< std::is_floating_point< T >::value,
        std::conditional_t< std::is_same< T, long double >::value, T, double >,
        std::conditional_t< std::is_signed< T >::value, std::intmax_t,
            std::uintmax_t > >;
};

template < class LengthMap >
using length_type_of = typename length_sum< value_of< LengthMap > >::type;

BOOST_NORETURN BOOST_NOINLINE inline void reject_length(
    vertex_id u, vertex_id v, const char* fault)
{
    BOOST_THROW_EXCEPTION(std::invalid_argument(
        "the length of the edge between vertices " + std::to_string(number(u))
        + " and " + std::to_string(number(v)) + " " + fault));
}

/// Null for a sound length.
template < class Length > const char* length_fault(Length x)
{
    if (std::is_floating_point< Length >::value && std::isnan(x))
        return "is NaN";
    if (x < Length())
        return "is negative";
    return x > (std::numeric_limits< Length >::max)() ? "is infinite" : nullptr;
}

/// Throws unless the shortest edge between two vertices is as long both ways.
/// Sums of fingerprints show that at once for nearly every sound map.
inline void require_symmetric_lengths(const arc_lengths& arcs)
{
    using arc = std::pair< std::pair< vertex_id, vertex_id >, units >;
    std::uint64_t balance = 0;
    for (const vertex_id v : arcs.graph.vertices())
        arcs.for_each_arc(v,
            [&](vertex_id w, units length)
            {
                balance += v < w ? scramble(edge_fingerprint(v, w), length)
                                 : 0 - scramble(edge_fingerprint(w, v), length);
            });
    if (balance == 0)
        return;

    std::vector< arc > all;
    for (const vertex_id v : arcs.graph.vertices())
        arcs.for_each_arc(v,
            [&](vertex_id w, units length) {
                all.push_back({ { v, w }, length });
            });
    std::sort(all.begin(), all.end());
    const auto least = [&](vertex_id v, vertex_id w) {
        return std::lower_bound(all.begin(), all.end(), arc({ v, w }, 0))
            ->second;
    };
    for (const arc& a : all)
        if (a.second < least(a.first.second, a.first.first))
            reject_length(
                a.first.first, a.first.second, "depends on its direction");
}

/// `g` was imported from `view`.
template < class View, class LengthMap >
measured_graph< length_type_of< LengthMap > > import_lengths(
    const View& view, const compact_graph& g, LengthMap length)
{
    using length_type = length_type_of< LengthMap >;
    measured_graph< length_type > arcs { g, {} };
    arcs.lengths.reserve(2 * g.edge_count());
    std::vector< std::pair< vertex_id, length_type > > around;
    for (const vertex_id v : view.ids())
    {
        if (!view.contains(v))
            continue;
        around.clear();
        for (auto range = out_edges(view.descriptor(v), view.graph());
             range.first != range.second; ++range.first)
        {
            const typename View::edge_type e = *range.first;
            const vertex_id w = view.target_of(e);
            const value_of< LengthMap > value = mader::read_map(length, e);
            if (const char* const fault
                = mader::length_fault< length_type >(value))
                mader::reject_length(v, w, fault);
            if (w != v)
                around.emplace_back(w, value);
        }
        // As `import_graph` does.
        if (std::is_pointer< typename View::vertex_type >::value)
            std::sort(around.begin(), around.end());
        for (const auto& arc : around)
            arcs.lengths.push_back(arc.second);
    }
    return arcs;
}

/// Each step takes the first of its shortest edges.
template < class View, class LengthMap >
mader_path_list< typename View::edge_type > export_shortest_edges(
    const View& view, LengthMap length, const path_list& paths)
{
    using edge_type = typename View::edge_type;
    std::vector< edge_type > steps;
    std::vector< std::size_t > ends;
    for (const auto& path : paths)
    {
        for (const vertex_id* v = path.begin() + 1; v != path.end(); ++v)
        {
            edge_type best = view.first_edge(v[-1], *v);
            value_of< LengthMap > least = mader::read_map(length, best);
            view.for_each_edge(v[-1],
                [&](const edge_type& e, vertex_id w)
                {
                    if (w == *v && mader::read_map(length, e) < least)
                    {
                        best = e;
                        least = mader::read_map(length, e);
                    }
                });
            steps.push_back(best);
        }
        ends.push_back(steps.size());
    }
    return path_list_access::make(std::move(steps), std::move(ends));
}

template < class Length >
Length total_length(
    const measured_graph< Length >& arcs, const path_list& paths)
{
    constexpr Length most = (std::numeric_limits< Length >::max)();
    Length total = 0;
    arcs.for_each_step(paths,
        [&](vertex_id, Length step)
        {
            if (std::is_integral< Length >::value ? step > most - total
                                                  : total + step > most)
                BOOST_THROW_EXCEPTION(std::overflow_error(
                    "the total length of the paths overflows: scale the "
                    "lengths down"));
            total += step;
        });
    return total;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
