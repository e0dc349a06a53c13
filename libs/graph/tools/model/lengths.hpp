// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_MODEL_LENGTHS_HPP
#define MADER_MODEL_LENGTHS_HPP

#include "model/answer.hpp"
#include "model/instance.hpp"

#include <optional>
#include <variant>

namespace mader
{

template < typename T > T length_as(const total_length& length)
{
    return std::visit([](auto x) { return static_cast< T >(x); }, length);
}

// The lengths of all vertices, usually 0. If one is not whole, none is.
vertex_values< total_length > in_one_type(std::vector< total_length > lengths);

// Totals are exact if so, and `double` if not.
bool has_whole_lengths(const instance& problem, const question& asked);

// The length of one use of a path that has its edges. Nothing if it is too
// large for its type.
std::optional< total_length > length_of(
    const instance& problem, const question& asked, const counted_path& one);

// The same for all uses of all paths.
std::optional< total_length > length_of(
    const instance& problem, const answer& result);

} // namespace mader

#endif
