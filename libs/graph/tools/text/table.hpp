// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_TABLE_HPP
#define MADER_TEXT_TABLE_HPP

#include "model/names.hpp"
#include "text/input.hpp"
#include "text/row.hpp"

#include <optional>
#include <vector>

// The rows of every table: edges, matrices, terminals, covers and weights.

namespace mader
{

// What is not given is worked out from the file.
struct table_options
{
    std::optional< bool > header;
    std::optional< char > separator;
};

// A position among a table's rows. Comments and empty rows are passed over.
class table
{
public:
    // `known` has any names that the first column is expected to hold.
    table(const input& in, std::optional< char > separator,
        const vertex_names& known);

    char separator() const { return m_separator; }

    bool read(row& next);

    // Passes over the first line of the next row, whatever its quotes.
    void skip_line();

    // The next rows, as many as a title and a header are looked for in.
    std::vector< row > peek() const;

    // The last comment above the first row, if it has as many fields. NumPy
    // and SNAP write their headers so.
    std::optional< row > commented_header() const;

    // Sends a notice if a line passed over as a comment may have been a row,
    // because some of `names` start as comments do.
    void note_doubtful_comment(const vertex_names& names) const;

private:
    bool skip_comments();

    const input* m_in;
    std::string_view m_rest;
    char m_separator = ' ';
    std::string_view m_last_comment;
    std::string_view m_tight_comment; // the first with no space after its mark
};

void note_title(const input& in, std::string_view first_line);

} // namespace mader

#endif
