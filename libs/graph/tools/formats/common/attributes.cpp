// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/attributes.hpp"

#include "text/strings.hpp"

#include <boost/range/algorithm/find_if.hpp>

namespace mader
{

std::optional< attribute_table::id > attribute_table::key(std::string_view name)
{
    const id number = wanted.empty() ? 0 : keys.add(name);
    for (const std::string& each : wanted)
        if (is_keyword(name, each))
            return number;
    return std::nullopt;
}

void attribute_table::set(std::size_t item, std::string_view name,
    std::string_view text, std::string_view place, bool is_string)
{
    if (const auto number = key(name))
        claims.push_back(
            { item, { *number, texts.add(text), place, is_string } });
}

void attribute_table::set(std::size_t item, const settings& given)
{
    for (const setting& each : given)
        claims.emplace_back(item, each);
}

std::optional< attribute > attribute_table::column(
    std::string_view name, std::size_t items) const
{
    const auto number = find_name(keys, name);
    std::optional< attribute > result;
    for (const auto& [item, given] : claims)
        if (given.key == number && (result || given.value != 0))
        {
            if (!result)
                result = { std::string(keys[given.key]), texts,
                    std::vector< id >(items) };
            result->text_of[item] = given.value;
        }
    return result;
}

std::string attribute_table::describe_absent(
    std::string_view name, const char* item) const
{
    return concat("no ", item, " has the attribute ", quote(name),
        keys.size() == 0 ? "" : ". The file has ",
        join(
            keys.size(), [&](id each) { return quote(keys[each]); }, 12));
}

void overrule(
    attribute_table::settings& list, const attribute_table::settings& later)
{
    for (const auto& each : later)
    {
        const auto same = boost::find_if(
            list, [&](const auto& old) { return old.key == each.key; });
        (same == list.end() ? list.emplace_back() : *same) = each;
    }
}

std::string list_choices(const text_list& names)
{
    return join(
        names.size(),
        [&](auto i) { return concat(i + 1, ' ', quote(names[i])); }, 12);
}

} // namespace mader
