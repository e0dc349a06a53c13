// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_ROW_HPP
#define MADER_TEXT_ROW_HPP

#include "model/names.hpp"

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace mader
{

// One row of a table, split into fields.
class row
{
public:
    using const_iterator = field_list::const_iterator;

    // Replaces this row with the one at the front of `rest`, and removes that
    // with its line end. A separator of ' ' stands for any run of spaces and
    // tabs. Returns what is wrong with the row's quotes, or nullptr.
    const char* read(std::string_view& rest, char separator);

    // The row as it stands in the file, without a comment at its end.
    std::string_view text() const { return m_text; }

    std::size_t size() const { return m_fields.size(); }

    // The number of fields that are not empty.
    std::size_t filled() const;

    // Without its quotes or the space around it. Empty past the last field.
    std::string_view operator[](std::size_t column) const
    {
        return column < size() ? m_fields[column] : std::string_view();
    }

    auto begin() const { return m_fields.begin(); }
    auto end() const { return m_fields.end(); }

private:
    const char* read_quoted(std::string_view& rest);
    bool read_loosely_quoted(std::string_view& rest);
    void read_bare(std::string_view& rest);
    bool at_field_end(std::string_view rest) const;
    void skip_padding(std::string_view& rest) const;

    std::string_view m_text;
    field_list m_fields;
    // Backs the fields that had doubled quotes. The rest point into the file.
    std::vector< std::unique_ptr< std::string > > m_unescaped;
    char m_separator = ' ';
    // Cleared when a search for a closing mark fails, so that no row is
    // searched to its end more than once.
    bool m_pair_marks = true;
};

// Whether `separator` occurs in the line other than inside quotes, brackets or
// a comment that some other separator would set apart.
bool has_bare_separator(std::string_view line, char separator);

} // namespace mader

#endif
