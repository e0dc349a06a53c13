// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_XML_HPP
#define MADER_TEXT_XML_HPP

#include "text/input.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace mader
{

// A start tag. Only its place outlives the call that it is passed to.
struct xml_tag
{
    std::string_view name; // without its namespace
    bool is_foreign; // in another namespace than the root's
    std::string_view place;
    const char* const* attributes; // names and values in turn
    const char* const* attributes_end;

    // Whether it is the document's own element of this name, in any case.
    bool is(std::string_view keyword) const
    {
        return !is_foreign && is_keyword(name, keyword);
    }

    // Empty if there is none. The name matches in any case.
    std::string_view operator[](std::string_view keyword) const;
};

class xml_handler
{
public:
    // Returns whether the element's text is wanted.
    virtual bool start(const xml_tag& tag) = 0;
    virtual void end(std::string_view text) = 0;

protected:
    ~xml_handler() = default;
};

// Passes the document to `handler`, which may throw. Nothing outside the file
// is ever loaded, and Expat limits how far entities may expand.
void parse_xml(const input& in, xml_handler& handler);

} // namespace mader

#endif
