// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_LAYOUT_HPP
#define MADER_TEXT_LAYOUT_HPP

#include "text/input.hpp"
#include "text/row.hpp"

#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

// Where a table's data is, as far as its first rows (`top`) tell.

namespace mader
{

// A header's words, by the column of data that each stands over.
using headings = std::vector< std::string >;

constexpr std::size_t no_column = SIZE_MAX;

struct table_layout
{
    std::size_t skipped = 0; // rows of title and header
    bool has_header = false; // the last of the skipped rows
    headings names; // from the header, or from a comment in its place
    std::size_t first = 0; // the two columns that are read
    std::size_t second = 1;

    std::size_t title_rows() const { return skipped - (has_header ? 1 : 0); }

    // "2", or "2 ("to")"
    std::string describe_column(std::size_t column) const;

    // "separated by commas, with a header, columns 1 ("from") and 2 ("to")"
    std::string describe(char separator) const;
};

// "separated by commas"
std::string describe_separator(char separator);

// Whether the rows from `start` on are numbered in their first column.
bool counts_rows(const std::vector< row >& top, std::size_t start);

// Whether the header is one field short because the rows under it start with
// their names, as R's write.table and pandas' to_string leave it.
bool lacks_heading_for_row_names(
    const std::vector< row >& top, std::size_t header);

headings headings_of(const row& header);

// The layout under a header whose words mean nothing to us. A first column
// with no heading numbers the rows, as pandas and R write it.
table_layout layout_under(const std::vector< row >& top, std::size_t header);

// Speaks up if the header has more headings than the rows have fields, so that
// `column`, which was found by its heading, may be the wrong one.
void check_headings(const input& in, const std::vector< row >& top,
    const table_layout& layout, char separator, std::size_t column,
    const std::string& advice);

// The column headed by the earliest of `words` that heads any. Case and
// punctuation are ignored, and so is an ending such as "node" or "id".
std::optional< std::size_t > find_column(
    const headings& names, std::initializer_list< std::string_view > words);

// The column that the user means by `name`: one spelled so, or else one that
// differs only in case.
std::optional< std::size_t > column_named(
    const headings& names, std::string_view name);

} // namespace mader

#endif
