// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/separator.hpp"

#include "text/row.hpp"
#include "text/strings.hpp"

namespace mader
{
namespace
{

// Whether a field is less likely one name than several columns: "1 2", or an
// edge with the start of its data, "a b {'weight': 2".
bool is_several_columns(std::string_view field)
{
    std::string_view rest = field;
    const std::string_view first = take_word(rest);
    return contains(field, " {")
        || (is_digits(first) && is_digits(take_word(rest)));
}

// Whether the comma after the first field is a decimal one, as in "a b 0,5".
bool has_decimal_comma(const row& by_blanks)
{
    std::string_view third = by_blanks[2];
    return !contains(by_blanks[0], ",") && !contains(by_blanks[1], ",")
        && !take_while(third, is_digit).empty() && take_prefix(third, ",")
        && is_digits(third);
}

bool is_tuple(std::string_view field)
{
    return starts_with(field, "(") && ends_with(field, ")");
}

// For a line that both the separator and blanks would split.
bool blanks_fit_better(const row& split, const row& by_blanks, char separator,
    const vertex_names& known)
{
    if (by_blanks.size() < 2 || known.find(split[0]))
        return false;
    if (known.find(by_blanks[0]) || is_several_columns(split[0]))
        return true;
    // Commas inside vertices, as in "0,1 0,2", or inside weights.
    return separator == ','
        && ((is_digits(split[0]) && is_several_columns(split[1]))
            || (is_tuple(by_blanks[0]) && is_tuple(by_blanks[1]))
            || has_decimal_comma(by_blanks));
}

// What the lines say about one separator, as against blanks.
struct evidence
{
    std::size_t in_favour = 0;
    std::size_t against = 0;
    bool spaces_in_names = false;
    bool empty_fields = false;
    bool extra_columns = false;
};

evidence weigh(
    const field_list& lines, char separator, const vertex_names& known)
{
    evidence found;
    row split;
    row by_blanks;
    for (const std::string_view line : lines)
    {
        std::string_view rest = line;
        const bool splits = has_bare_separator(line, separator)
            && !split.read(rest, separator) && split.size() > 1;
        rest = line;
        const bool has_words = !by_blanks.read(rest, ' ');
        if (known.find(trim(line)))
        {
            found.spaces_in_names |= by_blanks.size() > 1;
            continue;
        }
        if (splits
            && !(has_words
                && blanks_fit_better(split, by_blanks, separator, known)))
        {
            ++found.in_favour;
            found.spaces_in_names
                |= contains(split[0], " ") || contains(split[1], " ");
            found.empty_fields |= split.filled() < split.size();
            found.extra_columns |= split.filled() > 2;
        }
        else if (has_words && by_blanks.size() > 1)
            ++found.against;
    }
    return found;
}

// People who type a file mix tabs with spaces, and repeat them to line columns
// up. A program writes one tab between fields, which may be empty or have
// spaces.
bool tabs_are_only_spacing(const evidence& tabs)
{
    return !tabs.spaces_in_names
        && (tabs.empty_fields ? !tabs.extra_columns : tabs.against != 0);
}

} // namespace

char guess_separator(const field_list& lines, const vertex_names& known)
{
    char best = ' ';
    std::size_t best_support = 0;
    // Of those that split equally many lines, the rarest in names wins.
    for (const char separator : { '\t', ';', ',' })
    {
        const evidence found = weigh(lines, separator, known);
        if (found.in_favour > best_support && found.in_favour >= found.against)
        {
            const bool spacing
                = separator == '\t' && tabs_are_only_spacing(found);
            best = spacing ? ' ' : separator;
            best_support = found.in_favour;
        }
    }
    return best;
}

} // namespace mader
