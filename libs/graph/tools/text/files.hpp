// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_FILES_HPP
#define MADER_TEXT_FILES_HPP

#include "text/input.hpp"

#include <iosfwd>
#include <string>

namespace mader
{

// A file that the user named, read whole and decoded.
class text_file
{
public:
    // The name "-" reads `standard_input`. An empty encoding is UTF-8. So is a
    // side file that is valid as that, since the encoding may be the graph's
    // alone.
    text_file(const std::string& name, std::istream& standard_input,
        const std::string& encoding, const notice_handler& notify,
        bool is_side_file = false);

    text_file(const text_file&) = delete;
    text_file& operator=(const text_file&) = delete;

    const input& contents() const { return m_contents; }

private:
    std::string m_text;
    input m_contents; // a view of m_text
};

} // namespace mader

#endif
