// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_DECLARATIONS_HPP
#define MADER_FORMATS_COMMON_DECLARATIONS_HPP

#include "formats/common/draft.hpp"
#include "text/input.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace mader
{

// The vertices and edges of a format that declares each vertex once, under an
// id. An edge may come before the vertices that it joins.
class declarations
{
public:
    declarations(const input& in, draft& graph)
        : m_in(in)
        , m_graph(graph)
    {
    }

    vertex declare(std::string_view id, std::string_view place);

    // Returns the edge's index. Its ends are known only after finish().
    std::size_t add_edge(std::string_view source, std::string_view target,
        direction way, std::string_view place);

    // Fails if an edge ends at an id that was never declared.
    void finish();

private:
    struct first_mention
    {
        std::string_view place;
        bool is_declared = false;
    };

    // Looking an id up costs a cache miss. So the latest edges wait while the
    // memory for their ends is fetched.
    struct waiting_edge
    {
        std::size_t source_size, target_size; // in m_waiting_ids
        std::string_view place;
    };

    vertex mention(std::string_view id, std::string_view place);
    void find_waiting_ends();

    const input& m_in;
    draft& m_graph;
    std::vector< first_mention > m_mentions; // one for each vertex
    std::vector< waiting_edge > m_waiting;
    std::string m_waiting_ids;
};

} // namespace mader

#endif
