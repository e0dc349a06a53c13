// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_EDGES_SURVEY_HPP
#define MADER_FORMATS_EDGES_SURVEY_HPP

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

// The first rows of data.
struct sample
{
    explicit sample(const edge_survey& file)
        : first(file.top.data() + file.layout.skipped)
        , last(file.top.data() + file.top.size())
    {
    }

    const row* begin() const { return first; }
    const row* end() const { return last; }
    std::size_t size() const
    {
        return static_cast< std::size_t >(last - first);
    }

    // False if there are no rows.
    template < typename Predicate > bool all(Predicate holds) const
    {
        return first != last && std::all_of(first, last, holds);
    }

    name_table names_in(std::initializer_list< std::size_t > columns) const
    {
        name_table names;
        for (const row& r : *this)
            for (const std::size_t column : columns)
                names.add(r[column]);
        return names;
    }

    // Whether each row is for another vertex, and what follows its second field
    // is mostly vertices too.
    bool may_list_neighbours() const
    {
        const name_table ends = names_in({ 0, 1 });
        std::size_t further = 0;
        std::size_t known = 0;
        for (const row& r : *this)
            for (std::size_t column = 2; column < r.filled();
                 ++column, ++further)
                known += ends.find(r[column]) ? 1 : 0;
        return names_in({ 0 }).size() == size() && 2 * known > further;
    }

    // How many different numbers of fields the rows fill.
    std::size_t lengths() const
    {
        name_table seen;
        for (const row& r : *this)
            seen.add(std::to_string(r.filled()));
        return seen.size();
    }

    const row* first;
    const row* last;
};

// Looks at the first rows, before the edges are read.
void refuse_other_shapes(const edge_survey& file);

// Looks at a row that is wider than an edge with its data.
void refuse_names_with_spaces(const edge_survey& file, const row& r);

void note_doubts(const edge_survey& file, const draft& graph);

} // namespace mader

#endif
