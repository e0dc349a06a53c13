// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_INPUT_HPP
#define MADER_TEXT_INPUT_HPP

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace mader
{

// A fault in what the user supplied. The message is ready to show.
class input_error : public std::runtime_error
{
public:
    using std::runtime_error::runtime_error;
};

// Receives what the user should know, but which does not stop the run.
using notice_handler = std::function< void(const std::string&) >;

// A file's text, and the way to complain about it. A place is any view into
// the text. Its line is counted only when a message needs it, so a reader
// keeps no line numbers, and must send only a bounded number of notices.
class input
{
public:
    // The text is not copied. Without a handler, notices are dropped.
    input(std::string name, std::string_view text, notice_handler notify = {});

    const std::string& name() const { return m_name; }
    std::string_view text() const { return m_text; }

    // The place just after the last line that is not blank.
    std::string_view end() const;

    // "line 12"
    std::string line_of(std::string_view place) const;

    [[noreturn]] void fail(
        std::string_view place, const std::string& cause) const;
    [[noreturn]] void fail(const std::string& cause) const;

    void note(std::string_view place, const std::string& notice) const;
    void note(const std::string& notice) const;

private:
    std::string line_number(std::string_view place) const;

    std::string m_name;
    std::string_view m_text;
    notice_handler m_notify;
};

} // namespace mader

#endif
