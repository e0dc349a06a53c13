// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_DOT_SCANNER_HPP
#define MADER_FORMATS_DOT_SCANNER_HPP

#include "text/input.hpp"

#include <string>
#include <string_view>

namespace mader
{

// The tokens of Graphviz's language, one at a time.
class dot_scanner
{
public:
    explicit dot_scanner(const input& in);

    // Whether the token is this punctuation, or this keyword in any case.
    bool at(std::string_view mark) const;

    // Whether the token is a name or a number, quoted or not.
    bool at_id() const { return m_is_id; }

    // Empty at the end of the file.
    std::string_view place() const { return m_token; }
    std::string_view previous() const { return m_previous; }

    // These move on if the token is as they ask. The last two fail otherwise.
    bool accept(std::string_view mark);
    void expect(std::string_view mark);
    std::string take_id(const char* what);

    [[noreturn]] void unexpected(const std::string& expected) const;

    // In Graphviz, only \" is an escape in a name. From the next token on,
    // these make \uXXXX that character, and two backslashes one.
    bool has_unicode_escapes = false;
    bool halves_backslashes = false;

private:
    void advance();
    void skip_space();
    void read_quoted();
    void read_html();
    void read_word();

    const input& m_in;
    std::string_view m_rest;
    std::string_view m_token; // as written
    std::string_view m_previous;
    std::string m_id; // without quotes and escapes
    bool m_is_id = false;
};

} // namespace mader

#endif
