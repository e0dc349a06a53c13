// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_SIDE_VERTEX_FILES_HPP
#define MADER_FORMATS_SIDE_VERTEX_FILES_HPP

#include "formats/common/edge_numbers.hpp"
#include "formats/common/options.hpp"
#include "model/instance.hpp"
#include "model/question.hpp"
#include "text/input.hpp"

#include <optional>
#include <string>
#include <vector>

// The files that list vertices of `problem`. Each adds to its readings.

namespace mader
{

// Replaces the terminals.
void read_terminals(
    const input& in, instance& problem, const graph_options& options = {});

// The vertices of a terminals file. Each must be a terminal, unless its block
// is a missing value.
vertex_list read_wanted_terminals(const input& in, instance& problem);

// Rows of "vertex weight". A non-terminal, and a vertex with no row, weighs 0.
std::vector< double > read_weights(const input& in, instance& problem);

// Rows of "vertex capacity". A vertex with no row has the `usual` one. Each row
// is an exception, since only a listed capacity limits an open end.
vertex_limits read_capacities(
    const input& in, instance& problem, std::int64_t usual);

// Rows of "vertex weight", where a weight is whole, or "inf" for a vertex that
// may not be cut. A vertex with no row weighs 1.
vertex_limits read_cut_weights(const input& in, instance& problem);

// Rows of "vertex length". A vertex with no row has the length 0.
vertex_values< total_length > read_vertex_lengths(
    const input& in, instance& problem);

// Rows of a vertex, or of two, which close all edges and arcs between them.
vertices_and_edges read_closures(const input& in, instance& problem);

} // namespace mader

#endif
