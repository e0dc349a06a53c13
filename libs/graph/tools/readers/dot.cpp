// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/dot_builder.hpp"
#include "readers/dot_scanner.hpp"
#include "readers/formats.hpp"
#include "readers/text.hpp"

#include <utility>

// boost::read_graphviz is not used. In Boost 1.74 it overflows the stack on
// deep nesting, gives no line numbers, and refuses valid files: bare names
// with accents, and edges such as {a b} -- {c d}.

namespace mader
{
namespace
{

struct dot_heading
{
    bool strict = false;
    bool directed = false;
};

dot_heading read_heading(dot_scanner& tokens)
{
    dot_heading heading;
    heading.strict = tokens.accept("strict");
    heading.directed = tokens.accept("digraph");
    if (!heading.directed && !tokens.accept("graph"))
        tokens.unexpected(R"("graph" or "digraph")");
    if (tokens.at_id())
        tokens.take_id("a name");
    if (!tokens.at("{"))
        tokens.unexpected("\"{\"");
    return heading;
}

// Subgraphs nest, and may stand in the middle of a statement, so each open one
// keeps the state of its unfinished statement.
class dot_parser
{
public:
    explicit dot_parser(const input& in)
        : m_in(in)
        , m_tokens(in)
        , m_graph(in)
    {
    }

    instance read()
    {
        const dot_heading heading = read_heading(m_tokens);
        m_tokens.expect("{");
        m_scopes.emplace_back();
        while (m_scopes.size() > 1 || !at_scope_end())
            step();
        m_tokens.expect("}");
        m_tokens.accept(";");
        if (!m_tokens.at_end())
            m_tokens.unexpected("the end of the file after the graph");
        if (m_stray_block)
            m_in.note(*m_stray_block,
                "a block on an edge or a subgraph is ignored; only vertices "
                "have one");
        return m_graph.finish(heading.strict, heading.directed);
    }

private:
    using block_value = dot_builder::block_value;
    using operand = dot_builder::operand;

    struct scope
    {
        std::optional< block_value > default_block;
        std::optional< name_table::id > name;
        std::size_t first_mention = 0;
        operand left; // not empty between an edge mark and what follows it
        std::size_t identity = 0; // odd if it has a name
    };

    // A subgraph with a name can be opened again.
    struct named_subgraph
    {
        std::optional< block_value > default_block;
        operand members;
    };

    bool in_edge() const { return !m_scopes.back().left.empty(); }

    bool at_scope_end() const { return m_tokens.at("}") && !in_edge(); }

    void step()
    {
        if (m_tokens.at_id())
            read_vertices();
        else if (m_tokens.at("{") || m_tokens.at("subgraph"))
            open_subgraph();
        else if (in_edge())
            m_tokens.unexpected("a vertex or a subgraph to end the edge");
        else if (m_tokens.accept("}"))
            close_subgraph();
        else if (m_tokens.accept("node"))
            read_node_defaults();
        else if (m_tokens.accept("edge") || m_tokens.accept("graph"))
            read_required_attributes();
        else if (!m_tokens.accept(";"))
            m_tokens.unexpected("a statement or \"}\"");
    }

    void read_vertices()
    {
        const std::optional< block_value > inherited
            = m_scopes.back().default_block;
        const std::size_t first = m_graph.mentions();
        const bool starts_statement = !in_edge();
        do
        {
            const std::string name = m_tokens.take_id("a vertex");
            if (starts_statement && m_tokens.accept("="))
            {
                m_tokens.take_id("a value"); // of an attribute of the graph
                return;
            }
            m_graph.mention(name, inherited);
            while (m_tokens.accept(":"))
                m_tokens.take_id("a port");
        } while (m_tokens.accept(","));

        const dot_builder::span vertices { first, m_graph.mentions() };
        if (!starts_statement || at_edge_mark())
            return continue_edge({ vertices });
        if (const std::optional< block_value > block = read_attributes())
            m_graph.set_block(vertices, *block);
        else if (inherited)
            m_graph.expect_block(vertices, *inherited);
    }

    bool at_edge_mark() const { return m_tokens.at("--") || m_tokens.at("->"); }

    void continue_edge(operand right)
    {
        operand& left = m_scopes.back().left;
        if (!left.empty())
            m_graph.join(left, right, m_tokens.place());
        left.clear();
        if (m_tokens.accept("--") || m_tokens.accept("->"))
            left = std::move(right);
        else if (const auto block = read_attributes(); block && !m_stray_block)
            m_stray_block = block->place;
    }

    void open_subgraph()
    {
        scope opened { m_scopes.back().default_block, std::nullopt,
            m_graph.mentions(), {} };
        if (m_tokens.accept("subgraph") && m_tokens.at_id())
        {
            // Subgraphs of different parents differ even if their names agree.
            opened.name
                = m_subgraph_names.add(std::to_string(m_scopes.back().identity)
                    + ' ' + m_tokens.take_id("a name"));
            m_named.resize(m_subgraph_names.size());
            if (m_named[*opened.name].default_block)
                opened.default_block = m_named[*opened.name].default_block;
        }
        opened.identity = opened.name ? 2 * std::size_t { *opened.name } + 1
                                      : 2 * ++m_unnamed;
        m_tokens.expect("{");
        m_scopes.push_back(std::move(opened));
    }

    void close_subgraph()
    {
        const std::optional< name_table::id > name = m_scopes.back().name;
        operand members { { m_scopes.back().first_mention,
            m_graph.mentions() } };
        m_scopes.pop_back();
        if (name)
            m_named[*name].members.push_back(members.front());
        if (name && (in_edge() || at_edge_mark()))
        {
            m_graph.spend(m_named[*name].members.size(), m_tokens.place());
            members = m_named[*name].members;
        }
        continue_edge(std::move(members));
    }

    void read_node_defaults()
    {
        const std::optional< block_value > block = read_required_attributes();
        if (!block)
            return;
        m_scopes.back().default_block = block;
        if (m_scopes.back().name)
            m_named[*m_scopes.back().name].default_block = block;
    }

    std::optional< block_value > read_required_attributes()
    {
        if (!m_tokens.at("["))
            m_tokens.unexpected(
                "\"[\" (as a name, node, edge or graph needs quotes)");
        return read_attributes();
    }

    // Returns the block, if it is among them.
    std::optional< block_value > read_attributes()
    {
        std::optional< block_value > block;
        while (m_tokens.accept("["))
            while (!m_tokens.accept("]"))
            {
                const std::string_view place = m_tokens.place();
                const std::string key
                    = m_tokens.take_id("an attribute or \"]\"");
                m_tokens.expect("=");
                const std::string value = m_tokens.take_id("a value");
                if (is_keyword(key, "block"))
                    block = m_graph.make_block(value, place);
                if (!m_tokens.accept(","))
                    m_tokens.accept(";");
            }
        return block;
    }

    const input& m_in;
    dot_scanner m_tokens;
    dot_builder m_graph;
    std::vector< scope > m_scopes;
    name_table m_subgraph_names;
    std::vector< named_subgraph > m_named;
    std::size_t m_unnamed = 0;
    std::optional< std::string_view > m_stray_block;
};

} // namespace

bool starts_as_dot(std::string_view text)
{
    const input quiet("", text);
    try
    {
        dot_scanner tokens(quiet);
        read_heading(tokens);
        return true;
    }
    catch (const input_error&)
    {
        return false;
    }
}

instance read_dot(const input& in) { return dot_parser(in).read(); }

} // namespace mader
