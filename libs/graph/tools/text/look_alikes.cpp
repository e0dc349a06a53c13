// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/look_alikes.hpp"

#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace mader
{
namespace
{

bool is_combining_accent(char32_t c) { return c >= 0x300 && c < 0x370; }

bool is_accented_latin(char32_t c)
{
    return (c >= 0xc0 && c < 0x250) || (c >= 0x1e00 && c < 0x1f00);
}

// As in 12.0, or NumPy's 1.200e+01.
bool is_whole_number_with_point(std::string_view name)
{
    return !name.empty() && is_digit(name.front()) && contains(name, ".")
        && whole_number::parse(name);
}

// For the Latin, Greek and Cyrillic letters in common use.
char32_t lower_case(char32_t c)
{
    const auto within
        = [c](char32_t low, char32_t high) { return c >= low && c <= high; };
    if (within(U'A', U'Z') || (within(0xc0, 0xde) && c != 0xd7)
        || within(0x391, 0x3a9) || within(0x410, 0x42f))
        return c + 0x20;
    if (within(0x100, 0x137) || within(0x14a, 0x177))
        return c | 1U;
    if (within(0x139, 0x148) || within(0x179, 0x17e))
        return c + c % 2;
    return within(0x400, 0x40f) ? c + 0x50 : c;
}

std::string without_case_or_stop(std::string_view name)
{
    if (ends_with(name, "."))
        name.remove_suffix(1);
    std::string result;
    while (const std::optional< char32_t > c = take_code_point(name))
        append_utf8(result, lower_case(*c));
    return result;
}

// A full-width form or a no-break space gives its ASCII counterpart.
char32_t plain_form(char32_t c)
{
    if (c > 0xff00 && c < 0xff5f)
        return c - 0xff00 + U' ';
    return c == 0xa0 ? U' ' : c;
}

// What is left of a name without its case, the form of its characters, a
// final full stop, and the padding of a whole number.
std::string outline(std::string_view name)
{
    std::string simple = without_case_or_stop(name);
    if (is_whole_number_with_point(simple))
        if (const auto count = parse_whole_count(simple))
            simple = std::to_string(*count);
    name = simple;
    if (is_digits(name))
        name.remove_prefix(
            (std::min)(name.find_first_not_of('0'), name.size() - 1));
    constexpr char accented = '\0';
    std::string result;
    while (const std::optional< char32_t > c = take_code_point(name))
    {
        if (is_combining_accent(*c) && !result.empty())
            result.back() = accented;
        else if (is_accented_latin(*c))
            result += accented;
        else if (plain_form(*c) < 0x80)
            result += to_lower(static_cast< char >(plain_form(*c)));
        else
            append_utf8(result, *c);
    }
    return result;
}

bool is_unusually_written(std::string_view name)
{
    if (is_whole_number_with_point(name))
        return true;
    take_while(name, is_ascii);
    while (const std::optional< char32_t > c = take_code_point(name))
        if (is_combining_accent(*c) || plain_form(*c) != *c)
            return true;
    return false;
}

void note_twins(const input& in, std::string_view one, std::string_view other,
    const char* how, const char* things)
{
    in.note(quote(one) + " and " + quote(other) + " look alike but are " + how
        + " differently, so they are two " + things);
}

// Only the names that have a capital or a stop are stored again.
void note_typing_slips(const input& in, const name_table& names)
{
    name_table simplified;
    std::vector< vertex > owners;
    for (vertex v = 0; v < names.size(); ++v)
    {
        if (is_digits(names[v]))
            continue;
        const std::string simple = without_case_or_stop(names[v]);
        if (simple == names[v])
            continue;
        owners.push_back(v);
        const vertex twin
            = names.find(simple).value_or(owners[simplified.add(simple)]);
        if (twin != v)
            return note_twins(in, names[twin], names[v], "written", "vertices");
    }
}

} // namespace

std::string describe_missing(std::string_view name, const vertex_names& names)
{
    std::string text = quote(name) + " is not in the graph";
    for (const attribute& aliases : names.aliases())
        if (const auto id = aliases.texts.find(name))
            for (vertex v = 0; v < names.size(); ++v)
                if (aliases.text_of[v] == *id)
                    return text + ", but is the " + aliases.name
                        + " of the vertex " + quote(names[v])
                        + ". To call the vertices by that, pass --name "
                        + aliases.name;
    const name_table& added = names.added();
    const std::string from_zero = name == "0" && names.find("1")
        ? ". If these names count from 0, as in SciPy or NetworkX, add 1 to "
          "each"
        : "";
    if (added.size() != names.size())
        return text + ", whose vertices are numbered from 1 to "
            + std::to_string(names.size()) + from_zero;
    const std::string wanted = outline(name);
    for (vertex v = 0; v < added.size(); ++v)
        if (outline(added[v]) == wanted)
            return text + ", though " + quote(added[v])
                + " is (names must match exactly, down to their case and how "
                  "their accents are stored)";
    return text + from_zero;
}

void note_look_alikes(const input& in, const vertex_names& names)
{
    const name_table& added = names.added();
    name_table outlines;
    std::vector< vertex > unusual; // one for each outline
    for (vertex v = 0; v < added.size(); ++v)
        if (is_unusually_written(added[v])
            && outlines.add(outline(added[v])) == unusual.size())
            unusual.push_back(v);
    for (vertex v = 0; !unusual.empty() && v < added.size(); ++v)
    {
        const auto twin = outlines.find(outline(added[v]));
        if (twin && !is_unusually_written(added[v]))
            return note_twins(
                in, added[v], added[unusual[*twin]], "stored", "vertices");
    }
    note_typing_slips(in, added);
}

void note_look_alike_blocks(const input& in, const name_table& blocks)
{
    name_table outlines;
    for (name_table::id b = 0; b < blocks.size(); ++b)
        if (const name_table::id twin = outlines.add(outline(blocks[b]));
            twin != b)
            return note_twins(in, blocks[twin], blocks[b], "written", "blocks");
}

} // namespace mader
