// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_MODEL_ANSWER_HPP
#define MADER_MODEL_ANSWER_HPP

#include "model/instance.hpp"

#include <array>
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

// What no two paths may share.
enum class disjointness
{
    vertices,
    open, // an edge or an inner vertex
    edges
};

// As --disjoint and the JSON write them, in the order above.
constexpr std::array< const char*, 3 > disjointness_names
    = { "vertex", "open", "edge" };

// What all maximum packings have in common, beside the certificate.
struct common_structure
{
    std::vector< vertex > always_covered;
    std::vector< vertex > one_block; // by the number of blocks that arrive
    std::vector< vertex > several_blocks;
};

// Terminals that the paths were to cover, and those that they leave out.
struct coverage
{
    std::vector< vertex > wanted;
    std::vector< vertex > uncovered;
};

// A part of the answer that has to be asked for, and that needs a whole search.
template < typename T > struct extra
{
    bool asked = false;
    std::optional< T > value;

    bool is_missing() const { return asked && !value; }
};

// All that the command reports about an instance. It comes from the solver or
// from a saved result, goes to a writer, and has none of the library's types.
struct answer
{
    std::vector< path > paths;
    std::optional< certificate > proof; // absent after an early stop
    disjointness disjoint = disjointness::vertices;

    // The rest is for vertex-disjoint paths only.
    extra< std::vector< vertex > > hitting_set;
    extra< common_structure > structure;
    std::optional< coverage > cover;
    std::optional< std::vector< double > > weights; // one for each vertex

    bool is_maximum() const { return proof.has_value(); }

    bool is_complete() const
    {
        return is_maximum() && !hitting_set.is_missing()
            && !structure.is_missing();
    }
};

} // namespace mader

#endif
