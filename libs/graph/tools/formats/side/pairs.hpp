// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_SIDE_PAIRS_HPP
#define MADER_FORMATS_SIDE_PAIRS_HPP

#include "model/names.hpp"
#include "text/input.hpp"

#include <string>
#include <vector>

namespace mader
{

struct pair_row
{
    std::size_t line = 0; // from 1
    vertex from = 0;
    vertex to = 0;
    std::string fault; // a whole message, if the row asks no question
};

// Rows of "from to". A bad row does not keep the others from being read.
std::vector< pair_row > read_pairs(
    const input& in, const vertex_names& vertices);

} // namespace mader

#endif
