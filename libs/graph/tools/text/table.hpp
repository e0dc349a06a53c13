// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_TABLE_HPP
#define MADER_TEXT_TABLE_HPP

#include "model/names.hpp"
#include "text/input.hpp"
#include "text/row.hpp"

#include <optional>
#include <string>
#include <vector>

namespace mader
{

inline const std::initializer_list< std::pair< const char*, char > >
    separator_names = { { "space", ' ' }, { "tab", '\t' }, { "comma", ',' },
        { "semicolon", ';' } };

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
        const vertex_names& known = {});

    char separator() const { return m_separator; }

    // After a failure, reading goes on from the next line.
    bool read(row& next);

    // The next rows, as many as a title and a header are looked for in. They
    // stop short of one that cannot be read.
    std::vector< row > peek() const;

    // The last comment above the first row, if it has as many fields. NumPy
    // and SNAP write their headers so.
    std::optional< row > commented_header() const;

    // Fails if a line passed over as a comment may have been a row, because
    // some of `names` start as comments do.
    void refuse_doubtful_comment(const vertex_names& names) const;

private:
    bool skip_comments();

    const input* m_in;
    std::string_view m_rest;
    char m_separator = ' ';
    std::string_view m_last_comment;
    std::string_view m_tight_comment; // the first with no space after its mark
};

// "separated by commas"
std::string describe_separator(char separator);

} // namespace mader

#endif
