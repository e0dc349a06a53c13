// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/edge_column.hpp"

#include "formats/common/arcs.hpp"
#include "text/strings.hpp"

#include <numeric>

namespace mader
{
namespace
{

attribute_table::id require_key(
    const attribute_table& attributes, const input& in, const std::string& name)
{
    const std::optional< attribute_table::id > key = attributes.find(name);
    if (!key)
        in.fail(attributes.describe_absent(name, "edge"));
    return *key;
}

} // namespace

edge_column::edge_column(const instance& graph, const draft& source,
    const input& in, const std::string& name, std::optional< char > decimal)
    : m_graph(graph)
    , m_source(source)
    , m_in(in)
    , m_key(require_key(source.edge_attributes, in, name))
    , m_column(source.edge_attributes.column(m_key, graph.edges.size()))
    , m_mark(decimal, source.separator)
    , m_read_as(graph.edges.size())
{
    std::iota(m_read_as.begin(), m_read_as.end(), 0U);
    find_text(
        [&](std::string_view text)
        {
            m_mark.see(text);
            return false;
        });
    if (const auto e = find_text(
            [&](std::string_view text) { return !m_mark.doubt(text).empty(); }))
        in.note(place_of(*e), m_mark.doubt((*this)[*e]));
}

void edge_column::drop(const std::vector< bool >& marks)
{
    drop_marked(m_read_as, marks);
}

std::string_view edge_column::place_of(edge_id e) const
{
    return m_source.edge_attributes.place_of(m_key, m_read_as[e])
        .value_or(m_source.edge_places[m_read_as[e]]);
}

std::string edge_column::describe(edge_id e) const
{
    return "the edge from " + quote(m_graph.vertices[m_graph.edges[e].source])
        + " to " + quote(m_graph.vertices[m_graph.edges[e].target]);
}

void edge_column::refuse(edge_id e, const char* expected) const
{
    const std::string name = quote(m_column.name);
    m_in.fail(place_of(e),
        describe(e)
            + ((*this)[e].empty()
                    ? " has no " + name
                    : " has " + quote((*this)[e]) + " as its " + name + ", but "
                        + expected + m_mark.advice((*this)[e])));
}

} // namespace mader
