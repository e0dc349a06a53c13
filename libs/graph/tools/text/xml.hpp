// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_XML_HPP
#define MADER_TEXT_XML_HPP

#include "text/input.hpp"

#include <optional>
#include <string_view>

namespace mader
{

// A start tag. Only its place outlives the call that it is passed to.
struct xml_tag
{
    std::string_view name; // without a namespace prefix
    std::string_view place;
    const char* const* attributes; // names and values in turn
    const char* const* attributes_end;

    // `keyword` is in lower case, and matches any case.
    std::optional< std::string_view > attribute(std::string_view keyword) const;
};

class xml_handler
{
public:
    virtual void start(const xml_tag& tag) = 0;
    virtual void text(std::string_view part) = 0;
    virtual void end() = 0;

protected:
    ~xml_handler() = default;
};

// Passes the document to `handler`, which may throw. Nothing outside the file
// is ever loaded, and Expat limits how far entities may expand.
void parse_xml(const input& in, xml_handler& handler);

} // namespace mader

#endif
