// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_HEADED_TABLE_HPP
#define MADER_FORMATS_COMMON_HEADED_TABLE_HPP

#include "text/table.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace mader
{

// The one reader of the tables whose rows have two columns that matter: edge
// lists and all side files. It finds the title, the header and those columns in
// the first rows, and then goes through the rest.
class headed_table
{
public:
    // `known` has any names that the first column is expected to hold.
    headed_table(const input& file, const table_options& given,
        const vertex_names& known = {});

    // Looks among the first `limit` rows. Each in turn is tried as the header
    // until `choose` knows its headings, and sets the columns. Failing that, a
    // row is the header by --header, by an index column with no heading, or
    // because `has_form` says so.
    void find_header(std::size_t limit, const std::function< bool() >& choose,
        const std::function< bool(std::size_t) >& has_form);

    // `names` are then the words of this row, or none if it is null.
    void use_headings(const row* header);

    // The column headed by the earliest of the space-separated `words` that
    // heads any. Case and punctuation are ignored, and so is an ending such as
    // "node" or "id". A word that ends in * is only the heading's first.
    std::optional< std::size_t > find(std::string_view words) const;

    // Sets the columns if the headings name two ends. Headings that are common
    // as the names of vertices too count only if the row `is_header` for sure.
    bool choose_ends(bool is_header);

    // Whether it holds for each of the first rows from `start` on, and there is
    // one.
    template < typename Predicate >
    bool all(std::size_t start, Predicate holds) const
    {
        return start < top.size()
            && std::all_of(top.data() + start, top.data() + top.size(), holds);
    }

    // Whether those rows are numbered in their first column, from 0 or 1.
    bool counts_rows(std::size_t start) const;

    // The next row of data. A header that comes again, in files that were
    // joined, is passed over.
    bool read(row& next);

    // The columns that are read, or that known headings account for.
    std::size_t known_width() const;

    // Whether the row has anything beyond those.
    bool has_more(const row& r) const;

    // Whether any of that is a word, which may be part of a name, or an end.
    bool has_more_words(const row& r) const;

    // Between blanks a row may have lost a cell from its middle, or a heading
    // may be two words. Fails if so, and `column` may be the wrong one.
    void check_alignment(
        const row& r, std::size_t column, const std::string& advice) const;

    // The message lists the columns of the header or the first row.
    [[noreturn]] void refuse(const row& r, const std::string& cause,
        const std::string& advice) const;

    // "separated by commas, a header, columns 1 ("from") and 2 ("to")"
    std::string describe(bool has_second = true) const;

    const input& in;
    const table_options options;
    table rows;
    const std::vector< row > top = rows.peek();
    std::size_t skipped = 0; // rows of title and header
    bool has_header = false; // the last of the skipped rows
    bool is_named
        = false; // by the user or by their headings, the columns are known
    text_list names; // by the column that each stands over
    std::size_t first = 0;
    std::size_t second = 1;

private:
    bool lacks_heading_for_row_names(std::size_t header) const;

    std::map< std::string, std::size_t, std::less<> > m_stems; // of the names
    std::size_t m_passed = 0; // of the skipped rows
};

// A heading as find() takes it.
std::string stem_of(std::string_view heading);

// Whether the field is a number, a date, a missing value, or NetworkX's data.
// None of these is part of a name that was split at its spaces.
bool is_value(std::string_view field);

} // namespace mader

#endif
