// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_BINARIES_HPP
#define MADER_TEXT_BINARIES_HPP

#include "text/input.hpp"

namespace mader
{

// Fails, with the name of the format, if the bytes are of a known binary one.
void refuse_binary(const input& bytes);

} // namespace mader

#endif
