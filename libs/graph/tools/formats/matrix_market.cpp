// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// NIST's exchange format. Entry (i, j) is an edge, and the same one as (j, i).
// The rows and the columns of a matrix that is not square are two sides.

#include "formats/common/reader.hpp"
#include "formats/formats.hpp"
#include "text/numbers.hpp"

#include <boost/range/algorithm/sort.hpp>
#include <boost/range/algorithm_ext/is_sorted.hpp>

#include <cmath>

namespace mader
{
namespace
{

class matrix_market_reader : text_reader
{
public:
    using text_reader::text_reader;

    void read()
    {
        // Some collections give plain edge lists the extension .mtx.
        if (!read_banner() && !m_graph.options.given_format
            && !starts_with_sizes())
        {
            m_graph.readings = { "graph: edge list" };
            return read_edge_list(m_graph);
        }
        next_line("%#");
        const std::string_view place = m_line;
        m_rows = count(word(), "the number of rows");
        m_columns = count(word(), "the number of columns");
        const bool is_dense = is("array");
        const bool is_triangle
            = is("symmetric") || is("hermitian") || is("skew-symmetric");
        if ((!is_dense && m_line.empty())
            || (is_triangle && m_rows != m_columns))
            m_in.fail(place,
                "expected the numbers of rows, columns and entries, and a "
                "symmetric matrix must be square. Is the line of sizes "
                "missing, or in a comment?");
        if (m_rows == m_columns)
            number_vertices(m_rows, place);
        else
            number_two_sides(m_rows, m_columns, place);
        m_graph.report(m_rows != m_columns ? "rectangular, so bipartite"
                : is_triangle              ? "symmetric"
                                           : "general");
        m_graph.is_symmetric = is_triangle && !is("skew-symmetric");
        if (is_dense)
            return read_array(is_triangle);
        read_coordinates(word());
    }

private:
    bool is(std::string_view kind) const { return is_among(kind, m_kinds); }

    // Returns whether there is one.
    bool read_banner()
    {
        while (next_line(""))
        {
            const bool has_mark
                = !take_while(m_line, [](char c) { return c == '%'; }).empty();
            if (!has_mark && contains(m_line, "%%MatrixMarket"))
                m_in.fail(m_line,
                    "expected a line that starts with the word %%MatrixMarket");
            if (!has_mark || !is_keyword(word(), "matrixmarket"))
                continue;
            for (m_kinds = m_line; !m_line.empty();)
                if (const std::string_view kind = word(); !is_among(kind,
                        "matrixmarket matrix coordinate array real double "
                        "integer unsigned-integer complex pattern general "
                        "symmetric skew-symmetric hermitian"))
                    m_in.fail(kind, "a Matrix Market file of the kind ",
                        quote(kind), " is not supported");
            m_is_complex = is("complex");
            return true;
        }
        m_rest = m_in.text();
        return false;
    }

    // Whether the first row is three sizes, the last of which counts the rest.
    bool starts_with_sizes()
    {
        next_line("%#");
        const auto stated = is_digits(word()) && is_digits(word())
            ? parse_count(trim(m_line))
            : std::nullopt;
        std::uint64_t entries = 0;
        while (next_line("%#"))
            ++entries;
        m_rest = m_in.text();
        return stated == entries;
    }

    // Counted from 0. Half of a complex number is no weight.
    void add(std::uint64_t i, std::uint64_t j, std::string_view value)
    {
        j += m_rows == m_columns ? 0 : m_rows;
        m_graph.add_entry(
            { static_cast< vertex >(i), static_cast< vertex >(j) }, i < j,
            value);
        if (!m_is_complex)
            m_graph.set_number(value);
    }

    std::uint64_t take_index(std::uint64_t size)
    {
        const std::string_view text = word();
        const std::uint64_t index = parse_count(text).value_or(0) - 1;
        if (index >= size)
            m_in.unexpected(text, concat("a row or a column from 1 to ", size));
        return index;
    }

    void read_coordinates(std::string_view stated)
    {
        field_list values;
        while (next_line("%#"))
        {
            const std::uint64_t i = take_index(m_rows);
            const std::uint64_t j = take_index(m_columns);
            if (m_line.empty() && !values.empty() && !values.back().empty())
                m_in.unexpected(m_line, "the entry's value");
            add(i, j, values.emplace_back(word()));
        }
        check_count(stated, values.size(), "entries");
        if (!m_graph.options.ignores_direction)
            add_up_repeats(values);
    }

    // A matrix has one entry in each place. As in SciPy, it is the sum.
    void add_up_repeats(const field_list& values)
    {
        std::vector< std::pair< std::uint64_t, std::size_t > > entries;
        for (const edge e : m_graph.edges)
            entries.emplace_back(
                std::uint64_t { e.target } << 32U | e.source, entries.size());
        if (!boost::is_sorted(entries))
            boost::sort(entries);
        double sum = 0;
        for (std::size_t i = 1, first = 0; i < entries.size(); ++i)
        {
            if (entries[i].first != entries[first].first)
            {
                first = i;
                continue;
            }
            const std::size_t kept = entries[first].second;
            const auto value_of = [&](std::size_t e)
            { return parse_number(values[e]).value_or(NAN); };
            sum = (i == first + 1 ? value_of(kept) : sum)
                + value_of(entries[i].second);
            m_graph.directions[entries[i].second] = direction::removed;
            if (!m_is_complex)
                m_graph.edge_attributes.set(
                    kept, "weight", weight_text(sum), {});
        }
    }

    // Sets `is_edge` unless the value is zero.
    std::string_view take_value(bool& is_edge)
    {
        if (m_line.empty())
            next_line("%#");
        const std::string_view text = word();
        const auto value = parse_number(text);
        if (!value)
            m_in.unexpected(text, "a finite number");
        is_edge |= *value != 0;
        return text;
    }

    // Column by column, and of a symmetric matrix only the lower triangle.
    void read_array(bool is_triangle)
    {
        next_line("%#");
        for (std::uint64_t j = 0; j < m_columns; ++j)
            for (std::uint64_t i
                 = is_triangle ? j + (m_graph.is_symmetric ? 0 : 1) : 0;
                 i < m_rows; ++i)
            {
                bool is_edge = false;
                const std::string_view value = take_value(is_edge);
                if (m_is_complex)
                    take_value(is_edge);
                if (is_edge)
                    add(i, j, value);
            }
        if (!m_line.empty() || next_line("%#"))
            m_in.fail(m_line, "the file has more entries than its sizes allow");
    }

    std::string_view m_kinds; // the banner's words
    bool m_is_complex = false;
    std::uint64_t m_rows = 0;
    std::uint64_t m_columns = 0;
};

} // namespace

void read_matrix_market(draft& graph) { matrix_market_reader(graph).read(); }

} // namespace mader
