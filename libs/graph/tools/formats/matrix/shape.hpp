// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_MATRIX_SHAPE_HPP
#define MADER_FORMATS_MATRIX_SHAPE_HPP

#include "text/layout.hpp"
#include "text/table.hpp"

#include <optional>
#include <vector>

// Where the names and the cells of an adjacency matrix are.

namespace mader
{

struct matrix_shape
{
    std::size_t title = 0; // rows
    bool has_header = false;
    bool has_labels = false; // in the first column
    std::size_t rows = 0; // of cells
    std::size_t columns = 0;
    headings names; // of the columns of cells

    std::size_t first_row() const { return title + (has_header ? 1 : 0); }
    std::size_t first_column() const { return has_labels ? 1 : 0; }
};

// Zero for a cell that is no edge, and nothing for one that cannot be a cell.
std::optional< double > cell_value(std::string_view text);

// Names may be numbers, and then only the need to be square gives them away.
// `total` counts the table's rows, of which `top` has the first.
matrix_shape find_shape(const std::vector< row >& top, std::size_t total,
    std::optional< bool > header);

// Counts no further than `most`.
std::size_t count_rows(table rows, std::size_t most);

// How much the table looks like an adjacency matrix, rather than an edge list.
enum class likeness
{
    none,
    some,
    strong
};

likeness likeness_to_matrix(const table& rows);

} // namespace mader

#endif
