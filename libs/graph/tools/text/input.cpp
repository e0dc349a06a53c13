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
    return m_text.substr(m_text.find_last_not_of(" \t\n") + 1, 0);
}

std::size_t input::line(std::string_view place) const
{
    for (; m_counted < place.data(); ++m_counted)
        m_line += *m_counted == '\n';
    while (m_counted > place.data())
        m_line -= *--m_counted == '\n';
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
