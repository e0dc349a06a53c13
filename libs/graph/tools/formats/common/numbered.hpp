// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_NUMBERED_HPP
#define MADER_FORMATS_COMMON_NUMBERED_HPP

#include "model/instance.hpp"
#include "text/input.hpp"

#include <cstdint>
#include <string_view>

// For the formats in which a header states counts, and the vertices are
// numbered from 1. Each `word` is a place in the input.

namespace mader
{

// A few bytes can ask for any number of vertices (in a header) or edges (in
// DOT). A file may have this many more of each than it has bytes.
constexpr std::uint64_t max_unlisted = 10'000'000;

// `what` completes "expected ...".
std::uint64_t read_count(
    const input& in, std::string_view word, const char* what);

// Refuses a count beyond the limits before anything is allocated for it.
vertex_names numbered_vertices(
    const input& in, std::string_view place, std::uint64_t count);

vertex_names read_vertex_count(const input& in, std::string_view word);

// The second side's numbers go on from the first's, and a notice says so.
vertex_names two_sides(const input& in, std::string_view place,
    std::uint64_t left, std::uint64_t right);

vertex read_vertex(
    const input& in, std::string_view word, const vertex_names& vertices);

// Takes two vertices from `line`.
edge take_edge(
    const input& in, std::string_view& line, const vertex_names& vertices);

// Fails unless the header's count of `things`, in `word`, equals `found`.
void check_count(const input& in, std::string_view word, std::uint64_t found,
    const std::string& things);

// Some programs count an edge at both its ends. If that would explain the count
// in `word`, this sends a notice and returns true.
bool accept_doubled_count(
    const input& in, std::string_view word, std::uint64_t edges);

} // namespace mader

#endif
