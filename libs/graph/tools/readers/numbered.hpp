// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_READERS_NUMBERED_HPP
#define MADER_READERS_NUMBERED_HPP

#include "readers/input.hpp"
#include "readers/instance.hpp"

#include <cstdint>
#include <string_view>

// What STP, DIMACS and METIS have in common: a header states counts, and the
// vertices are numbered from 1. Each `word` is a place in the input.

namespace mader
{

// `what` completes "expected ...".
std::uint64_t read_count(
    const input& in, std::string_view word, const char* what);

// Refuses a count beyond the limits before anything is allocated for it.
vertex_names read_vertex_count(const input& in, std::string_view word);

vertex read_vertex(
    const input& in, std::string_view word, const vertex_names& vertices);

// Takes two vertices from `line`.
edge take_edge(
    const input& in, std::string_view& line, const vertex_names& vertices);

// Fails unless the header's count of `things`, in `word`, equals `found`.
void check_count(const input& in, std::string_view word, std::uint64_t found,
    const std::string& things);

} // namespace mader

#endif
