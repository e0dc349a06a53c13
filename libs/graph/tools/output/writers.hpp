// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_OUTPUT_WRITERS_HPP
#define MADER_OUTPUT_WRITERS_HPP

#include "model/answer.hpp"
#include "model/instance.hpp"

#include <iosfwd>
#include <string>

namespace mader
{

// "3 disjoint paths", "1 edge-disjoint path"
std::string counted_paths(const answer& result);

// A JSON number that reads back as the same length.
std::string exact_text(const total_length& length);

// For people: without the digits in which rounding shows.
std::string rounded_text(const total_length& length);

// "0.4%": by how much `length` is at most over the positive `bound`.
std::string gap_text(double length, double bound);

// "2" or "2.5"
std::string half_of(std::uint64_t number);

// In quotes if it could run into the text around it.
std::string shown(std::string_view name);

// " (a, b, ...)", or nothing for no vertices.
std::string listed(const instance& problem,
    const std::vector< vertex >& vertices, std::size_t most = 8);

// "2 vertices (a, b) and 1 edge (c - d)"
std::string describe_items(const instance& problem,
    const vertices_and_edges& items, std::size_t most = 8);

// `17 by "km"`, or "17 edges"
std::string describe_length(const instance& problem, const answer& result);

// For people. Its wording may change.
void write_summary(
    std::ostream& out, const instance& problem, const answer& result);

// For people, after a saved result has passed its check.
void write_verified(
    std::ostream& out, const instance& problem, const answer& result);

// A stored format, described in doc/command.adoc: keys may be added, but never
// removed or given another meaning.
void write_json(
    std::ostream& out, const instance& problem, const answer& result);

// The same on one line, for the question on this line of a file of pairs.
void write_json_line(std::ostream& out, const instance& problem,
    const answer& result, std::size_t line);

// A table with tabs between its columns, and a row for each pair.
void write_table_header(
    std::ostream& out, const question& asked, bool has_hitting_set);
void write_table_row(std::ostream& out, const instance& problem,
    const answer& result, std::size_t line);

// The whole graph, with the answer drawn on it. read_dot() reads it back.
void write_dot(
    std::ostream& out, const instance& problem, const answer& result);

} // namespace mader

#endif
