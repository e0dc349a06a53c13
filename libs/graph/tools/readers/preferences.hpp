// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_READERS_PREFERENCES_HPP
#define MADER_READERS_PREFERENCES_HPP

#include "readers/input.hpp"
#include "readers/instance.hpp"

#include <string>
#include <string_view>
#include <vector>

// The files that say which terminals a packing should cover.

namespace mader
{

// The vertices of a terminals file, whose blocks are ignored. Each must be a
// terminal of `problem`.
std::vector< vertex > read_wanted_terminals(
    const input& in, const instance& problem);

// Rows of "vertex weight". A non-terminal, and a vertex with no row, weighs 0.
std::vector< double > read_weights(const input& in, const instance& problem);

// The value of a finite decimal number. Anything else is refused.
double require_weight(
    const input& in, std::string_view text, std::string_view place);

// A JSON number that reads back as the finite `weight`.
std::string weight_text(double weight);

} // namespace mader

#endif
