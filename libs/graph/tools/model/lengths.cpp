// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "model/lengths.hpp"

#include <limits>

namespace mader
{
namespace
{

// Of the paths from `first` to `last`, each as often as its count or else once.
template < typename T >
std::optional< total_length > add_up(const instance& problem,
    const question& asked, const counted_path* first, const counted_path* last,
    bool by_counts)
{
    T total = 0;
    bool fits = true;
    for (; first != last; ++first)
    {
        const auto add =
            [&, uses = by_counts ? static_cast< T >(first->count) : 1](T length)
        {
            fits = fits
                && length <= ((std::numeric_limits< T >::max)() - total) / uses;
            total += fits ? length * uses : 0;
        };
        for (const edge_id e : first->edges)
            add(length_as< T >(problem.edge_length(e)));
        if (asked.vertex_lengths)
            for (const vertex v : first->vertices)
                add(length_as< T >(asked.vertex_lengths->of[v]));
    }
    return fits ? std::optional(total) : std::nullopt;
}

auto* adder_for(const instance& problem, const question& asked)
{
    return has_whole_lengths(problem, asked) ? &add_up< std::int64_t >
                                             : &add_up< double >;
}

} // namespace

bool has_whole_lengths(const instance& problem, const question& asked)
{
    return std::holds_alternative< std::vector< std::int64_t > >(
               problem.lengths)
        && (!asked.vertex_lengths
            || std::holds_alternative< std::int64_t >(
                asked.vertex_lengths->usual));
}

std::optional< total_length > length_of(
    const instance& problem, const question& asked, const counted_path& one)
{
    return adder_for(problem, asked)(problem, asked, &one, &one + 1, false);
}

std::optional< total_length > length_of(
    const instance& problem, const answer& result)
{
    return adder_for(problem, *result.asked)(problem, *result.asked,
        result.paths.data(), result.paths.data() + result.paths.size(), true);
}

vertex_values< total_length > in_one_type(std::vector< total_length > lengths)
{
    total_length zero = std::int64_t { 0 };
    for (const total_length& each : lengths)
        if (std::holds_alternative< double >(each))
            zero = 0.0;
    if (std::holds_alternative< double >(zero))
        for (total_length& each : lengths)
            each = length_as< double >(each);
    return { zero, std::move(lengths) };
}

} // namespace mader
