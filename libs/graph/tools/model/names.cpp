// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "model/names.hpp"

#include <boost/algorithm/cxx11/all_of.hpp>
#include <unicode/normalizer2.h>

#include <algorithm>
#include <charconv>
#include <limits>
#include <stdexcept>

namespace mader
{
namespace
{

constexpr std::size_t longest_exact_key = 7;

// Never zero. Short names have distinct keys, which no long name has.
std::uint64_t key_of(std::string_view name)
{
    if (name.size() > longest_exact_key)
        return std::hash< std::string_view >()(name)
            | std::uint64_t { 1 } << 63U;
    std::uint64_t key = 1;
    for (const char c : name)
        key = key << 8U | static_cast< unsigned char >(c);
    return key;
}

// No combining mark starts with a byte below this.
bool is_surely_normal(std::string_view name)
{
    return boost::algorithm::all_of(
        name, [](unsigned char c) { return c < 0xcc; });
}

std::size_t scatter(std::uint64_t key)
{
    constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
    key *= golden_ratio;
    key = (key ^ key >> 32U) * golden_ratio;
    return static_cast< std::size_t >(key ^ key >> 32U);
}

} // namespace

// The slot that holds the name, or else the empty one where it belongs.
std::size_t name_table::locate(std::string_view name, std::uint64_t key) const
{
    for (std::size_t probe = scatter(key);; ++probe)
    {
        const std::size_t position = probe & (m_slots.size() - 1);
        const slot& here = m_slots[position];
        if (here.key == 0
            || (here.key == key
                && (name.size() <= longest_exact_key
                    || (*this)[here.number] == name)))
            return position;
    }
}

void name_table::grow()
{
    m_slots.assign(2 * m_slots.size(), slot());
    for (id number = 0; number < size(); ++number)
    {
        const std::string_view name = (*this)[number];
        const std::uint64_t key = key_of(name);
        m_slots[locate(name, key)] = { key, number };
    }
}

name_table::id name_table::add(std::string_view name)
{
    const std::uint64_t key = key_of(name);
    slot& here = m_slots[locate(name, key)];
    if (here.key != 0)
        return here.number;
    if (size() == (std::numeric_limits< id >::max)())
        throw std::length_error("the file has too many distinct names");
    const auto number = static_cast< id >(size());
    here = { key, number };
    m_characters += name;
    m_starts.push_back(m_characters.size());
    if (2 * size() >= m_slots.size())
        grow();
    return number;
}

std::optional< name_table::id > name_table::find(std::string_view name) const
{
    const slot& here = m_slots[locate(name, key_of(name))];
    return here.key == 0 ? std::nullopt : std::optional(here.number);
}

void name_table::prefetch([[maybe_unused]] std::string_view name) const
{
#ifdef __GNUC__
    __builtin_prefetch(&m_slots[scatter(key_of(name)) & (m_slots.size() - 1)]);
#endif
}

std::string normal_form(std::string_view name, bool folds)
{
    std::string normal;
    UErrorCode status = U_ZERO_ERROR;
    icu::StringByteSink< std::string > sink(&normal);
    (folds ? icu::Normalizer2::getNFKCCasefoldInstance
           : icu::Normalizer2::getNFCInstance)(status)
        ->normalizeUTF8(0, name, sink, nullptr, status);
    return normal;
}

vertex vertex_names::add(std::string_view name)
{
    return keeps_forms || is_surely_normal(name)
        ? m_table.add(name)
        : m_table.add(normal_form(name));
}

std::optional< vertex > vertex_names::find(std::string_view name) const
{
    if (m_numbered == 0)
    {
        const auto v = keeps_forms || is_surely_normal(name)
            ? m_table.find(name)
            : m_table.find(normal_form(name));
        return v ? v : ids.find(name);
    }
    vertex number = 0;
    const char* const end = name.data() + name.size();
    if (std::from_chars(name.data(), end, number).ptr != end || number == 0
        || number > m_numbered || name.front() == '0')
        return std::nullopt;
    return number - 1;
}

std::string vertex_names::operator[](vertex v) const
{
    return m_numbered == 0 ? std::string(m_table[v]) : std::to_string(v + 1);
}

} // namespace mader
