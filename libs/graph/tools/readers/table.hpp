// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_READERS_TABLE_HPP
#define MADER_READERS_TABLE_HPP

#include "readers/input.hpp"
#include "readers/names.hpp"
#include "readers/row.hpp"

#include <initializer_list>
#include <optional>
#include <vector>

// What edge lists and terminals files have in common.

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

    // The next rows, as many as a title and a header are looked for in.
    std::vector< row > peek() const;

    // Sends a notice if a line passed over as a comment may have been a row,
    // because some of `names` start as comments do.
    void note_doubtful_comment(const vertex_names& names) const;

private:
    bool skip_comments();

    const input* m_in;
    std::string_view m_rest;
    char m_separator = ' ';
    std::string_view m_tight_comment; // the first with no space after its mark
};

// Where a table's data is.
struct table_layout
{
    std::size_t skipped = 0; // rows of title and header
    bool has_header = false; // the last of the skipped rows
    std::size_t first = 0; // the two columns that are read
    std::size_t second = 1;
};

// The layout under a header whose words mean nothing to us. A first column
// with no heading numbers the rows, as pandas and R write it.
table_layout layout_under(const std::vector< row >& top, std::size_t header);

// The column headed by the earliest of `words` that heads any. Case and
// punctuation are ignored, and so is an ending such as "node" or "id".
std::optional< std::size_t > find_column(
    const row& header, std::initializer_list< std::string_view > words);

// Sends a notice if one of the names is a word such as NaN. `kind` says what
// they name.
void note_missing_value(
    const input& in, const name_table& names, const char* kind);

void note_title(const input& in, std::string_view first_line);

} // namespace mader

#endif
