// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_BLOCKS_HPP
#define MADER_FORMATS_COMMON_BLOCKS_HPP

#include "formats/common/attributes.hpp"
#include "model/instance.hpp"
#include "text/input.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mader
{

// Collects a file's terminals, and refuses a vertex in two blocks. Every block
// that is read passes through here, so a missing value means the same in all
// files: the vertex is not a terminal.
class partition_builder
{
public:
    using written_block = name_table::id;

    partition_builder(const input& in, const vertex_names& vertices)
        : m_in(in)
        , m_vertices(vertices)
    {
    }

    // The empty name makes each of its vertices a block by itself. Unless
    // `is_string`, a negative number is a missing value.
    written_block block(std::string_view name, bool is_string = false);

    void add(vertex v, written_block block, std::string_view place);

    partition finish() const;

private:
    struct entry
    {
        vertex terminal;
        written_block block;
        std::string_view place;
    };

    std::vector< bool > find_missing_values() const;
    std::string name_for_lone(vertex v) const;

    const input& m_in;
    const vertex_names& m_vertices;
    name_table m_written;
    std::vector< bool > m_is_string; // for each written block
    std::vector< entry > m_entries;
    std::vector< std::uint32_t > m_entry_of; // counted from 1; 0 for none
};

// The terminals by the attribute `wanted`, or else by "block" in any case.
partition blocks_from_attributes(const attribute_table& attributes,
    const vertex_names& vertices, const input& in,
    const std::optional< std::string >& wanted);

} // namespace mader

#endif
