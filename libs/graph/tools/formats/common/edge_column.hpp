// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_EDGE_COLUMN_HPP
#define MADER_FORMATS_COMMON_EDGE_COLUMN_HPP

#include "formats/common/draft.hpp"
#include "text/decimal_mark.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace mader
{

// One attribute of a graph's edges as the file wrote it, and the way to
// complain about a value.
class edge_column
{
public:
    // `graph` has taken the edges of `source`. Fails if none has the attribute.
    edge_column(const instance& graph, const draft& source, const input& in,
        const std::string& name, std::optional< char > decimal);

    std::string_view operator[](edge_id e) const
    {
        return m_column[m_read_as[e]];
    }

    // Follows drop_edges().
    void drop(const std::vector< bool >& marks);

    // For a message only, since it is slow.
    std::string_view place_of(edge_id e) const;

    // `the edge from "a" to "b"`
    std::string describe(edge_id e) const;

    // The values, or a failure at the first edge that has none. A loop may lack
    // one, since it is on no path and may only stand for its vertex. `parse` is
    // given each number in its plain form.
    template < typename T, typename Parse >
    std::vector< T > parse_all(const char* expected, Parse parse) const
    {
        // Each distinct text is parsed once.
        std::vector< std::optional< T > > parsed(m_column.texts.size());
        std::vector< T > values(m_read_as.size());
        for (edge_id e = 0; e < values.size(); ++e)
        {
            std::optional< T >& value = parsed[m_column.text_of[m_read_as[e]]];
            if (!value)
                value = parse(m_mark.plain((*this)[e]));
            if (value)
                values[e] = *value;
            else if (!(*this)[e].empty()
                || m_graph.edges[e].source != m_graph.edges[e].target)
                refuse(e, expected);
        }
        return values;
    }

    // The first edge whose number, in its plain form, is wanted.
    template < typename Predicate >
    std::optional< edge_id > find_number(Predicate wanted) const
    {
        return find_text(
            [&](std::string_view text) { return wanted(m_mark.plain(text)); });
    }

private:
    template < typename Predicate >
    std::optional< edge_id > find_text(Predicate wanted) const
    {
        std::vector< bool > is_seen(m_column.texts.size());
        for (edge_id e = 0; e < m_read_as.size(); ++e)
            if (const auto text = m_column.text_of[m_read_as[e]];
                !is_seen[text])
            {
                is_seen[text] = true;
                if (wanted((*this)[e]))
                    return e;
            }
        return std::nullopt;
    }

    [[noreturn]] void refuse(edge_id e, const char* expected) const;

    const instance& m_graph;
    const draft& m_source;
    const input& m_in;
    attribute_table::id m_key;
    attribute m_column;
    decimal_mark m_mark;
    std::vector< edge_id >
        m_read_as; // each edge's index before any was dropped
};

} // namespace mader

#endif
