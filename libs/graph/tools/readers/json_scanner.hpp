// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_READERS_JSON_SCANNER_HPP
#define MADER_READERS_JSON_SCANNER_HPP

#include "readers/input.hpp"

#include <string>
#include <string_view>

namespace mader
{

// Reads JSON (RFC 8259) for a caller that knows what should come next.
class json_scanner
{
public:
    explicit json_scanner(const input& in)
        : m_in(in)
        , m_rest(in.text())
    {
    }

    // Where the next value starts.
    std::string_view place();

    // Moves on if this punctuation or literal comes next.
    bool accept(std::string_view token);

    std::string read_string();
    std::string_view read_number();
    bool read_boolean();
    void skip_value();
    void expect_end();

    // Calls read_element() with the scanner before each element.
    template < typename Read > void read_array(Read read_element)
    {
        read_list("[", "]", read_element);
    }

    // Calls read_value(key) with the scanner before each value.
    template < typename Read > void read_object(Read read_value)
    {
        read_list("{", "}", [&] { read_value(read_key()); });
    }

private:
    template < typename Read >
    void read_list(std::string_view open, std::string_view close, Read read)
    {
        expect(open);
        if (accept(close))
            return;
        do
            read();
        while (accept(","));
        expect(close);
    }

    void expect(std::string_view token);
    std::string read_key();
    char32_t read_escape();
    char32_t read_code_unit();
    void skip_scalar();
    [[noreturn]] void unexpected(const std::string& expected) const;

    const input& m_in;
    std::string_view m_rest;
};

} // namespace mader

#endif
