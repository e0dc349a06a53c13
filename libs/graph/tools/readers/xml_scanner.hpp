// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_READERS_XML_SCANNER_HPP
#define MADER_READERS_XML_SCANNER_HPP

#include "readers/input.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mader
{

// Walks through an XML document, checking that its tags match. It expands only
// the predefined entities, so it never opens another file or multiplies text.
class xml_scanner
{
public:
    enum class event
    {
        start, // an empty element gives both a start and an end
        end,
        text,
        finished
    };

    explicit xml_scanner(const input& in)
        : m_in(in)
        , m_rest(in.text())
    {
    }

    event next();

    // After a start or an end: the element's name without its prefix, which is
    // also a place in the input.
    std::string_view name() const;

    // After a start.
    std::optional< std::string > attribute(std::string_view wanted) const;

    // After a text.
    std::string text() const;

    // After a start: moves to its end, and returns all the text in between.
    std::string take_content();

private:
    struct raw_attribute
    {
        std::string_view name, value;
    };

    std::string_view take_until(std::string_view terminator);
    std::string_view take_name();
    void expect(std::string_view mark);
    void skip_declaration();
    void read_start_tag();
    void read_end_tag();
    std::string expand(std::string_view raw) const;
    [[noreturn]] void fail_truncated() const;

    const input& m_in;
    std::string_view m_rest;
    std::vector< std::string_view > m_open;
    std::string_view m_name;
    std::vector< raw_attribute > m_attributes;
    std::string_view m_text;
    bool m_text_is_literal = false;
    bool m_end_is_due = false;
};

} // namespace mader

#endif
