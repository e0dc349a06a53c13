// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/input.hpp"

#include <algorithm>
#include <utility>

namespace mader
{

input::input(std::string name, std::string_view text, notice_handler notify,
    bool is_trusted)
    : m_name(std::move(name))
    , m_text(text)
    , m_notify(std::move(notify))
    , m_is_trusted(is_trusted)
{
}

input input::part(std::string_view lines) const
{
    line(lines);
    input result = *this;
    result.m_text = lines;
    return result;
}

std::string_view input::end() const
{
    return m_text.substr(m_text.find_last_not_of(" \t\n") + 1, 0);
}

std::size_t input::line(std::string_view place) const
{
    const char* const from = std::exchange(m_counted, place.data());
    m_line += static_cast< std::size_t >(from <= m_counted
            ? std::count(from, m_counted, '\n')
            : -std::count(m_counted, from, '\n'));
    return m_line;
}

void input::fail(const std::string& cause) const
{
    throw input_error(m_name + ": " + cause);
}

void input::unexpected(std::string_view found, std::string_view expected) const
{
    if (found.data() >= end().data())
        fail(end(), "expected ", expected,
            ", but the file ends. Is it truncated?");
    fail(found, "expected ", expected,
        found.empty() ? ", but the line ends" : ", but found " + quote(found));
}

void input::note(std::string_view place, const std::string& notice) const
{
    if (m_notify)
        m_notify(concat(m_name, ':', line(place), ": ", notice));
}

void input::note(const std::string& notice) const
{
    if (m_notify)
        m_notify(m_name + ": " + notice);
}

} // namespace mader
