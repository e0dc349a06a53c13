// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/matrix/shape.hpp"

#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace mader
{

std::optional< double > cell_value(std::string_view text)
{
    if (const std::optional< double > number = parse_cell_number(text))
        return number;
    if (is_keyword(text, "true"))
        return 1;
    if (text.empty() || is_missing_value(text)
        || is_among(text, "false inf - ."))
        return 0;
    return std::nullopt;
}

matrix_shape find_shape(const std::vector< row >& top, std::size_t total,
    std::optional< bool > header)
{
    matrix_shape shape;
    // A number alone on its line gives the size.
    const auto is_title = [&](const row& r)
    {
        return r.filled() == 1 && !r[0].empty()
            && (!cell_value(r[0]) || (r.size() == 1 && top.back().size() > 2));
    };
    while (shape.title + 1 < top.size() && is_title(top[shape.title]))
        ++shape.title;
    const row& first = top[shape.title];
    const std::size_t height = total - shape.title;
    std::size_t width = top.back().size();
    const bool lacks_corner = first.size() + 1 == width;
    // Some programs end each row with a separator.
    if (width > 1 && width != height
        && std::all_of(top.begin(), top.end(),
            [&](const row& r) { return r[width - 1].empty(); }))
        --width;
    const auto is_name
        = [](std::string_view field) { return !cell_value(field); };
    const bool has_empty_corner
        = first[0].empty() && first.filled() + 1 == width && width > 1;
    const bool has_word_labels = std::any_of(top.data() + shape.title + 1,
        top.data() + top.size(), [&](const row& r) { return is_name(r[0]); });
    shape.has_header = header.value_or(lacks_corner || has_empty_corner
        || height == width + 1
        || std::any_of(first.begin() + 1, first.end(), is_name)
        || (height == width && is_name(first[0])));
    shape.rows = height - (shape.has_header ? 1 : 0);
    shape.has_labels = has_word_labels || shape.rows + 1 == width
        || (shape.has_header && (lacks_corner || has_empty_corner));
    shape.columns = width - shape.first_column();
    for (std::size_t j = 0; shape.has_header && j < shape.columns; ++j)
        shape.names.emplace_back(
            first[j + (lacks_corner ? 0 : shape.first_column())]);
    return shape;
}

std::size_t count_rows(table rows, std::size_t most)
{
    std::size_t count = 0;
    for (row next; count < most && rows.read(next);)
        ++count;
    return count;
}

likeness likeness_to_matrix(const table& rows)
{
    const std::vector< row > top = rows.peek();
    if (top.size() < 3 || top.back().size() < 3)
        return likeness::none;
    const matrix_shape shape = find_shape(top,
        count_rows(rows, top.size() + top.back().size() + 2), std::nullopt);
    if (shape.rows != shape.columns)
        return likeness::none;
    name_table distinct;
    for (const std::string& name : shape.names)
        distinct.add(name);
    if (!shape.has_labels && distinct.size() != shape.names.size())
        return likeness::none;
    const std::size_t seen = top.size() - shape.first_row();
    const auto cell = [&](std::size_t i, std::size_t j) {
        return cell_value(top[shape.first_row() + i][shape.first_column() + j]);
    };
    // pandas numbers the rows and the columns of any table.
    bool names_agree = shape.has_header && shape.has_labels
        && !counts_rows(top, shape.first_row());
    bool is_symmetric = true;
    bool is_binary = true;
    bool has_zero_diagonal = true;
    for (std::size_t i = 0; i < seen; ++i)
    {
        const row& r = top[shape.first_row() + i];
        if (r.size() != top.back().size())
            return likeness::none;
        names_agree = names_agree && r[0] == shape.names[i];
        has_zero_diagonal = has_zero_diagonal && cell(i, i) == 0.0;
        for (std::size_t j = 0; j < seen; ++j)
        {
            if (!cell(i, j))
                return likeness::none;
            is_symmetric = is_symmetric && cell(i, j) == cell(j, i);
            is_binary = is_binary && (cell(i, j) == 0.0 || cell(i, j) == 1.0);
        }
    }
    // Three weighted edges are a square of numbers too, and may be symmetric.
    if (names_agree
        || (seen > 2 && (is_binary || (has_zero_diagonal && is_symmetric)))
        || (seen > 3 && (is_symmetric || has_zero_diagonal)))
        return likeness::strong;
    return seen > 3 || (seen == 3 && (is_symmetric || has_zero_diagonal))
        ? likeness::some
        : likeness::none;
}

} // namespace mader
