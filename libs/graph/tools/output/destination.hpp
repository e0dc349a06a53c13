// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_OUTPUT_DESTINATION_HPP
#define MADER_OUTPUT_DESTINATION_HPP

#include <functional>
#include <iosfwd>
#include <string>

// The file of --output. Failures throw std::runtime_error, ready to show.

namespace mader
{

// The cause is that of `errno`.
[[noreturn]] void fail_to_write(const std::string& name);

// Fails if the file plainly cannot be written, so that no search is wasted.
void check_writable(const std::string& name);

// Writes a new file beside the old one, and then puts it in its place. So the
// file is either as it was or complete. Where that would lose its owner or its
// other names, or is not allowed, it is overwritten once the whole result is
// ready. A device, a pipe or a file that is open as a stream is appended to.
void replace_file(
    const std::string& name, const std::function< void(std::ostream&) >& write);

} // namespace mader

#endif
