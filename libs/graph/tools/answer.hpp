// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_ANSWER_HPP
#define MADER_ANSWER_HPP

#include "readers/instance.hpp"

#include <optional>
#include <vector>

namespace mader
{

using path = std::vector< vertex >;

struct region
{
    block_id block;
    std::vector< vertex > vertices;
};

// The proof that no packing is larger.
struct certificate
{
    std::vector< vertex > cut;
    std::vector< region > regions;
};

// All that the command reports about an instance. It comes from the solver or
// from a saved result, goes to a writer, and has none of the library's types.
struct answer
{
    std::vector< path > paths;
    std::optional< certificate > proof; // absent after an early stop

    bool is_maximum() const { return proof.has_value(); }
};

} // namespace mader

#endif
