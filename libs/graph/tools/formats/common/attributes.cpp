// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/attributes.hpp"

#include "text/strings.hpp"

#include <utility>

namespace mader
{

attribute_table::attribute_table(std::vector< std::string > wanted)
    : m_wanted(std::move(wanted))
{
    m_texts.add({});
}

std::optional< attribute_table::id > attribute_table::key(std::string_view name)
{
    const id number = wants_any() ? m_keys.add(name) : 0;
    for (const std::string& wanted : m_wanted)
        if (equal_in_any_case(name, wanted))
            return number;
    if (is_keyword(name, "capacity"))
        m_unused_capacity = name;
    return std::nullopt;
}

attribute_table::setting attribute_table::make(
    id key, std::string_view text, std::string_view place)
{
    return { key, m_texts.add(text), place };
}

void attribute_table::set(std::size_t item, std::string_view name,
    std::string_view text, std::string_view place, bool is_string)
{
    if (const std::optional< id > wanted = key(name))
        set(item, { *wanted, m_texts.add(text), place, is_string });
}

std::optional< attribute_table::id > attribute_table::find(
    std::string_view name) const
{
    if (const std::optional< id > exact = m_keys.find(name))
        return exact;
    for (id each = 0; each < m_keys.size(); ++each)
        if (equal_in_any_case(m_keys[each], name))
            return each;
    return std::nullopt;
}

attribute attribute_table::column(id key, std::size_t items) const
{
    attribute result { std::string(m_keys[key]), m_texts,
        std::vector< id >(items, 0) };
    for (const bool is_default : { true, false })
        for (const auto& [item, given] : m_claims)
            if (given.key == key && given.is_default == is_default)
                result.text_of[item] = given.value;
    return result;
}

std::optional< std::string_view > attribute_table::place_of(
    id key, std::size_t item) const
{
    std::optional< std::string_view > place;
    for (const bool is_default : { true, false })
        for (const claim& each : m_claims)
            if (each.item == item && each.given.key == key
                && each.given.is_default == is_default)
                place = each.given.place;
    return place;
}

std::string attribute_table::describe_absent(
    std::string_view name, const std::string& item) const
{
    constexpr id most = 12;
    std::string text = "no " + item + " has the attribute " + quote(name);
    for (id each = 0; each < m_keys.size() && each < most; ++each)
        text += (each == 0 ? ". The file has " : ", ") + quote(m_keys[each]);
    return m_keys.size() > most ? text + ", ..." : text;
}

} // namespace mader
