// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_DECLARATIONS_HPP
#define MADER_FORMATS_COMMON_DECLARATIONS_HPP

#include "model/names.hpp"
#include "text/input.hpp"
#include "text/strings.hpp"

#include <vector>

namespace mader
{

// The vertices of a format that declares each one once, under an id. An edge
// may come before the vertices that it joins.
class declarations
{
public:
    declarations(const input& in, vertex_names& vertices)
        : m_in(in)
        , m_vertices(vertices)
    {
    }

    vertex mention(std::string_view id, std::string_view place)
    {
        if (id.empty())
            m_in.fail(place, "the id of a node is empty");
        const vertex v = m_vertices.add(id);
        if (v == m_mentions.size())
            m_mentions.push_back({ place });
        return v;
    }

    vertex declare(std::string_view id, std::string_view place)
    {
        const vertex v = mention(id, place);
        if (m_mentions[v].is_declared)
            m_in.fail(place,
                "the node " + quote(id) + " is already on "
                    + m_in.line_of(m_mentions[v].place));
        m_mentions[v] = { place, true };
        return v;
    }

    void check_all_declared() const
    {
        for (vertex v = 0; v < m_mentions.size(); ++v)
            if (!m_mentions[v].is_declared)
                m_in.fail(m_mentions[v].place,
                    "this edge ends at " + quote(m_vertices[v])
                        + ", but no node has that id");
    }

private:
    struct first_mention
    {
        std::string_view place;
        bool is_declared = false;
    };

    const input& m_in;
    vertex_names& m_vertices;
    std::vector< first_mention > m_mentions;
};

} // namespace mader

#endif
