// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_OUTPUT_WRITERS_HPP
#define MADER_OUTPUT_WRITERS_HPP

#include "model/answer.hpp"
#include "model/instance.hpp"

#include <iosfwd>
#include <string>
#include <vector>

namespace mader
{

// A number that reads back as the same length.
std::string exact_text(const total_length& length);

// For people: without the digits in which rounding shows.
std::string rounded_text(const total_length& length);

// "0.4%": by how much `length` is at most over the positive `bound`.
std::string gap_text(double length, double bound);

using answer_writer = void(std::ostream&, const instance&, const answer&);

// For people. Its wording may change.
answer_writer write_summary;

// For people, after a saved result has passed its check.
answer_writer write_verified;

// A stored format, described in doc/command.adoc: keys may be added, but never
// removed or given another meaning. With the `line` of its question in a file
// of pairs, it takes one line.
void write_json(std::ostream& out, const instance& problem,
    const answer& result, std::size_t line = 0);

// An object on each line.
void write_json(std::ostream& out, const instance& problem,
    const std::vector< pair_count >& counts);

// The whole graph, with the answer drawn on it. read_dot() reads it back.
answer_writer write_dot;

// The cells of a table stay text in a spreadsheet.

// A header, and a row for each path.
void write_table(std::ostream& out, const instance& problem,
    const answer& result, char separator);

void write_table(std::ostream& out, const instance& problem,
    const std::vector< pair_count >& counts, char separator);

// The row for a line of the file of pairs. For the line 0 it is the header, and
// `result` only says what was asked.
void write_pair_row(std::ostream& out, const instance& problem,
    const answer& result, char separator, std::size_t line, bool lists_routes);

} // namespace mader

#endif
