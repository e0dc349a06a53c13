// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_FILES_HPP
#define MADER_TEXT_FILES_HPP

#include "text/input.hpp"

#include <boost/core/noncopyable.hpp>
#include <boost/utility/base_from_member.hpp>

#include <iosfwd>
#include <string>

namespace mader
{

// A file that the user named, read whole and decoded. The string comes first,
// since the input is a view of it.
class text_file : boost::noncopyable,
                  boost::base_from_member< std::string >,
                  public input
{
public:
    // The name "-" reads `standard_input`. An empty encoding is UTF-8. So is a
    // side file that is valid as that, since the encoding may be the graph's
    // alone.
    text_file(const std::string& name, std::istream& standard_input,
        const std::string& encoding, const notice_handler& notify,
        bool is_side_file, bool is_trusted);
};

} // namespace mader

#endif
