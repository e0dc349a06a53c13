// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FILES_HPP
#define MADER_FILES_HPP

#include "readers/encoding.hpp"
#include "readers/input.hpp"

#include <iosfwd>
#include <string>

namespace mader
{

// A file that the user named, read whole and decoded.
class text_file
{
public:
    // The name "-" reads `standard_input`.
    text_file(const std::string& name, std::istream& standard_input,
        encoding wanted, const notice_handler& notify);

    text_file(const text_file&) = delete;
    text_file& operator=(const text_file&) = delete;

    const input& contents() const { return m_contents; }

private:
    std::string m_text;
    input m_contents; // a view of m_text
};

} // namespace mader

#endif
