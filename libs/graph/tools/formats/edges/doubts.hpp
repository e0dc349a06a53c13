// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_EDGES_DOUBTS_HPP
#define MADER_FORMATS_EDGES_DOUBTS_HPP

#include "formats/common/draft.hpp"
#include "formats/edges/layout.hpp"

// Nearly any text splits into two columns, so an edge list must also look like
// one. What is more likely something else is refused, and what may be gets a
// note. --format edges and --columns settle both.

namespace mader
{

// What the reader has made of the file.
struct edge_survey
{
    const input& in;
    const graph_options& options;
    const table& start;
    const std::vector< row >& top;
    const edge_layout& layout;

    bool is_settled() const { return options.given_format || options.columns; }
};

// Looks at the first rows, before the edges are read.
void refuse_other_shapes(const edge_survey& file);

// Looks at a row that is wider than an edge with its data.
void refuse_names_with_spaces(const edge_survey& file, const row& r);

void note_doubts(const edge_survey& file, const draft& graph);

} // namespace mader

#endif
