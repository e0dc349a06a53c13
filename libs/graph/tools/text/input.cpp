// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/input.hpp"

#include <algorithm>
#include <utility>

namespace mader
{

input::input(std::string name, std::string_view text, notice_handler notify)
    : m_name(std::move(name))
    , m_text(text)
    , m_notify(std::move(notify))
{
}

std::string_view input::end() const
{
    const std::size_t last = m_text.find_last_not_of(" \t\n");
    return m_text.substr(last == std::string_view::npos ? 0 : last + 1, 0);
}

std::string input::line_number(std::string_view place) const
{
    return std::to_string(1 + std::count(m_text.data(), place.data(), '\n'));
}

std::string input::line_of(std::string_view place) const
{
    return "line " + line_number(place);
}

void input::fail(std::string_view place, const std::string& cause) const
{
    throw input_error(m_name + ':' + line_number(place) + ": " + cause);
}

void input::fail(const std::string& cause) const
{
    throw input_error(m_name + ": " + cause);
}

void input::note(std::string_view place, const std::string& notice) const
{
    if (m_notify)
        m_notify(m_name + ':' + line_number(place) + ": " + notice);
}

void input::note(const std::string& notice) const
{
    if (m_notify)
        m_notify(m_name + ": " + notice);
}

} // namespace mader
