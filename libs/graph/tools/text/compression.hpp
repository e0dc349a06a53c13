// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_COMPRESSION_HPP
#define MADER_TEXT_COMPRESSION_HPP

#include <string>

namespace mader
{

// The contents of the file `name`, unpacked if its bytes are gzip or bzip2.
// They may grow to 64 MiB plus a hundred times their size.
std::string unpack(std::string bytes, const std::string& name);

} // namespace mader

#endif
