// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_INPUT_HPP
#define MADER_TEXT_INPUT_HPP

#include "text/strings.hpp"

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace mader
{

// An exception whose message is ready to show, and is made of these parts.
template < class Kind > struct error_of : std::runtime_error
{
    template < typename... Parts >
    explicit error_of(const Parts&... parts)
        : runtime_error(concat(parts...))
    {
    }
};

// A fault in what the user supplied.
using input_error = error_of< class input >;

// Receives a note. A note never hides a doubt that could change the answer:
// such a file is refused, with the flag that settles it.
using notice_handler = std::function< void(const std::string&) >;

// A file's text, and the way to complain about it. A place is any view into
// the text.
class input
{
public:
    // The text is not copied. Without a handler, notes are dropped.
    input(std::string name, std::string_view text, notice_handler notify = {},
        bool is_trusted = false);

    // The same file, cut down to some of its lines, which keep their numbers.
    input part(std::string_view lines) const;

    // Whether --as-is, or a saved result, vouches for what looks like a slip.
    bool is_trusted() const { return m_is_trusted; }

    const std::string& name() const { return m_name; }
    std::string_view text() const { return m_text; }

    // The place just after the last line that is not blank.
    std::string_view end() const;

    // From 1. It counts on from the place that it was last asked for.
    std::size_t line(std::string_view place) const;

    template < typename... Parts >
    [[noreturn]] void fail_on(std::size_t line, const Parts&... cause) const
    {
        throw input_error(m_name, ':', line, ": ", cause...);
    }

    template < typename First, typename... Parts >
    [[noreturn]] void fail(
        std::string_view place, const First& first, const Parts&... rest) const
    {
        fail_on(line(place), first, rest...);
    }

    [[noreturn]] void fail(const std::string& cause) const;

    // `found` is a place, and is empty where the line or the file ends.
    [[noreturn]] void unexpected(
        std::string_view found, std::string_view expected) const;

    void note(std::string_view place, const std::string& notice) const;
    void note(const std::string& notice) const;

private:
    std::string m_name;
    std::string_view m_text;
    notice_handler m_notify;
    bool m_is_trusted;
    mutable const char* m_counted = m_text.data(); // a place on m_line
    mutable std::size_t m_line = 1;
};

} // namespace mader

#endif
