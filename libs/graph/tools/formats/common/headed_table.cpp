// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/headed_table.hpp"

#include "formats/common/attributes.hpp"
#include "text/numbers.hpp"

#include <boost/range/algorithm_ext/push_back.hpp>

namespace mader
{
namespace
{

// That of "from_city" and of "FromCity" is "from*".
std::string first_word_of(std::string_view heading)
{
    std::string word;
    for (const char c : heading)
    {
        if (!is_letter(c)
            || (!word.empty() && c != to_lower(c)
                && heading[1] == to_lower(heading[1])))
            return word + '*';
        word += to_lower(c);
    }
    return {};
}

struct end_headings
{
    const char* from;
    const char* to;
    bool may_be_vertices = false;
};

// The likeliest come first.
constexpr end_headings known_ends[]
    = { { "source src", "target dst tgt destination dest" }, { "from", "to" },
          { "node1 nodea vertex1 id1", "node2 nodeb vertex2 id2" },
          { "bus0 fbus", "bus1 tbus" }, { "u", "v", true },
          { "source", "sink", true }, { "origin", "destination dest" },
          { "tail", "head" }, { "source* src* from*", "target* dst* to*" },
          { "source src from origin start tail",
              "target dst to destination dest end head" } };

} // namespace

std::string stem_of(std::string_view heading)
{
    std::string stem;
    for (const char c : heading)
        if (is_letter(c) || is_digit(c) || !is_ascii(c))
            stem += to_lower(c);
    for (const std::string_view ending : { "id", "name", "node", "vertex" })
        if (stem != ending && ends_with(stem, ending))
            stem.resize(stem.size() - ending.size());
    return stem;
}

bool is_value(std::string_view field)
{
    if (field.empty() || is_one_of(field.front(), "{[") || is_digits(field))
        return true;
    if (is_letter(field.front()) || field.front() == '<' || field.front() == '#'
        || field.front() == '\\')
        return is_missing_value(field) || is_among(field, "inf infinity");
    return all_of(field,
               [](char c)
               { return is_digit(c) || is_one_of(c, ".-,eE+:/TZ "); })
        || field == "-inf";
}

headed_table::headed_table(
    const input& file, const table_options& given, const vertex_names& known)
    : in(file)
    , options(given)
    , rows(file, given.separator, known)
{
}

void headed_table::use_headings(const row* header)
{
    names.clear();
    m_stems.clear();
    if (has_header && lacks_heading_for_row_names(skipped - 1))
        names.emplace_back();
    if (header)
        boost::push_back(names, *header);
    for (std::size_t column = 0; column < names.size(); ++column)
    {
        m_stems.emplace(stem_of(names[column]), column);
        m_stems.emplace(first_word_of(names[column]), column);
    }
    // A first column with no heading is the index that pandas and R write.
    first = names.size() > 2 && names[0].empty() ? 1 : 0;
    second = first + 1;
}

void headed_table::find_header(std::size_t limit,
    const std::function< bool() >& choose,
    const std::function< bool(std::size_t) >& has_form)
{
    limit = options.header == false
        ? 0
        : (std::min)(top.size(), limit + (options.header && limit == 0));
    has_header = true;
    for (const bool by_words : { true, false })
        for (std::size_t i = 0; i < limit; ++i)
        {
            skipped = i + 1;
            use_headings(&top[i]);
            is_named = by_words && choose();
            if (by_words ? is_named
                    : options.header
                    ? top[i].filled() > 1 || skipped == limit
                    : (names[0].empty()
                          // The row ",2,5" has only lost a vertex.
                          && (in.is_trusted() || top[i][1] == "0"
                              || !parse_cell_number(top[i][2]))
                          && !top.back()[0].empty()
                          && (i == 0 || top[i - 1].size() != top[i].size()
                              || top[i - 1].filled() == 1))
                        || has_form(i))
                return;
        }
    skipped = 0;
    has_header = false;
    use_headings(nullptr);
}

// As R's write.table and pandas' to_string leave it. A header can also be short
// because its writer left the weights unnamed. So the first column must stand
// out, by its quotes or from the column after it.
bool headed_table::lacks_heading_for_row_names(std::size_t header) const
{
    const row& head = top[header];
    const auto is_quoted
        = [](const row& r) { return starts_with(r.text(), "\""); };
    return !is_digits(head[0])
        && all(header + 1,
            [&](const row& r)
            {
                return r.size() == head.size() + 1 && is_digits(r[0])
                    && !r[head.size()].empty();
            })
        && (all(header, is_quoted)
            || (counts_rows(header + 1)
                && (is_blank(head.text().front())
                    || all(header + 1,
                        [](const row& r) { return !is_digits(r[1]); }))));
}

bool headed_table::counts_rows(std::size_t start) const
{
    std::size_t next = start < top.size() && top[start][0] == "1" ? 1 : 0;
    return all(
        start, [&](const row& r) { return parse_count(r[0]) == next++; });
}

std::optional< std::size_t > headed_table::find(std::string_view words) const
{
    while (!words.empty())
        if (const auto found = m_stems.find(take_word(words));
            found != m_stems.end())
            return found->second;
    return std::nullopt;
}

bool headed_table::choose_ends(bool is_header)
{
    bool is_chosen = false;
    for (const end_headings& each : known_ends)
    {
        const auto from = find(each.from);
        const auto to = find(each.to);
        if (!from || !to || (each.may_be_vertices && !is_header))
            continue;
        // Ends stand to the left, and "start" and "end" often head times.
        if (is_chosen ? (std::max)(*from, *to) < (std::min)(first, second)
                      : from == find("start") && *from > second)
            refuse(top[skipped - (has_header ? 1 : 0)],
                "the ends may be in more than one pair of columns",
                "Choose two with --columns");
        if (!std::exchange(is_chosen, true))
        {
            first = *from;
            second = *to;
        }
    }
    return is_chosen;
}

bool headed_table::read(row& next)
{
    for (; m_passed < skipped && rows.read(next); ++m_passed)
        if (has_header && m_passed + 1 == skipped ? !is_named && !options.header
                                                  : m_passed == 0)
            in.note(next.text(),
                quote(trim(next.text()))
                    + (has_header && m_passed + 1 == skipped
                            ? " is read as a header"
                            : " is skipped as a title"));
    while (rows.read(next))
        if (!has_header || next.text() != top[skipped - 1].text() || !is_named
            || is_value(next[first]))
            return true;
    return false;
}

std::size_t headed_table::known_width() const
{
    return (std::max)({ first + 1, second + 1, is_named ? names.size() : 0 });
}

bool headed_table::has_more(const row& r) const
{
    for (std::size_t column = known_width(); column < r.size(); ++column)
        if (!r[column].empty())
            return true;
    return false;
}

bool headed_table::has_more_words(const row& r) const
{
    return has_more(r)
        && !std::all_of(
            r.begin() + std::ptrdiff_t(known_width()), r.end(), is_value);
}

void headed_table::check_alignment(
    const row& r, std::size_t column, const std::string& advice) const
{
    if (rows.separator() == ' ' && column > 1 && r.size() < names.size())
        refuse(r,
            concat("the header has ", names.size(),
                " headings, but this row has ", counted(r.size(), "field"),
                ", so a heading may not stand over its own column"),
            advice);
}

void headed_table::refuse(
    const row& r, const std::string& cause, const std::string& advice) const
{
    const row& shown = skipped < top.size() ? top[skipped] : r;
    in.fail(r.text(), cause, ". The table is ",
        describe_separator(rows.separator()),
        ", and its first row has the columns ",
        names.empty() ? list_choices({ shown.begin(), shown.end() })
                      : list_choices(names),
        ". ", advice);
}

std::string headed_table::describe(bool has_second) const
{
    const auto title = [&](std::size_t column)
    {
        return concat(column + 1,
            column < names.size() && !names[column].empty()
                ? " (" + quote(names[column]) + ')'
                : "");
    };
    return describe_separator(rows.separator())
        + (has_header ? ", a header, " : ", no header, ")
        + (has_second ? "columns " + title(first) + " and " + title(second)
                      : "column " + title(first));
}

} // namespace mader
