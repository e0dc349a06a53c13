// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// boost::read_graphviz is not used. In Boost 1.74 it overflows the stack on
// deep nesting, gives no line numbers, and refuses valid files: bare names
// with accents, and edges such as {a b} -- {c d}.

#include "formats/common/reader.hpp"
#include "formats/dot/scanner.hpp"
#include "formats/formats.hpp"

namespace mader
{
namespace
{

// Subgraphs nest, and may stand in the middle of a statement, so each open one
// keeps the state of its unfinished statement.
class dot_parser
{
public:
    explicit dot_parser(draft& graph)
        : m_graph(graph)
    {
    }

    void read()
    {
        m_is_strict = m_tokens.accept("strict");
        m_is_directed = m_tokens.accept("digraph");
        if (!m_is_directed)
            m_tokens.expect("graph");
        // DOT cannot spell every name, so our own drawings have more escapes.
        m_tokens.has_unicode_escapes
            = m_tokens.at_id() && m_tokens.take_id("a name") == "mader";
        m_tokens.halves_backslashes
            = m_tokens.has_unicode_escapes || m_graph.options.ignores_direction;
        m_tokens.expect("{");
        m_graph.unit = coordinate_unit::points;
        m_scopes.emplace_back();
        while (m_scopes.size() > 1 || in_edge() || !m_tokens.accept("}"))
            step();
        m_tokens.accept(";");
        if (!m_tokens.place().empty())
            m_tokens.unexpected("the end of the file after the graph");
    }

private:
    using settings = attribute_table::settings;

    // Each side of an edge statement is runs of consecutive mentions of
    // vertices, be it one vertex or a whole subgraph.
    using operand = std::vector< std::pair< std::size_t, std::size_t > >;

    // What statements such as "node [block=x]" have set.
    struct defaults
    {
        settings node, edge;
        std::string arrows; // the attribute "dir"
    };

    struct scope
    {
        defaults inherited;
        std::optional< name_table::id > name;
        std::size_t identity = 0; // odd if it has a name
        std::size_t first_mention = 0;
        operand left; // not empty between an edge mark and what follows it
        std::vector< std::size_t > joined; // the edges of that statement so far
    };

    // A subgraph with a name can be opened again.
    struct named_subgraph
    {
        defaults own;
        operand members;
    };

    bool in_edge() const { return !m_scopes.back().left.empty(); }
    bool at_edge_mark() const { return m_tokens.at("--") || m_tokens.at("->"); }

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
        else if (m_tokens.at("node") || m_tokens.at("edge")
            || m_tokens.at("graph"))
            read_defaults();
        else if (!m_tokens.accept(";"))
            m_tokens.unexpected("a statement or \"}\"");
    }

    void read_vertices()
    {
        const std::size_t first = m_mentions.size();
        do
        {
            const std::string name = m_tokens.take_id("a vertex");
            if (!in_edge() && m_tokens.accept("="))
            {
                m_tokens.take_id("a value"); // of an attribute of the graph
                return;
            }
            // As in Graphviz, the defaults apply only if the vertex is new.
            const std::size_t known = m_graph.vertices.size();
            if (m_mentions.emplace_back(m_graph.vertices.add(name)) == known)
                m_graph.vertex_attributes.set(
                    known, m_scopes.back().inherited.node);
            while (m_tokens.accept(":"))
                m_tokens.take_id("a port");
        } while (m_tokens.accept(","));
        if (in_edge() || at_edge_mark())
            return continue_edge({ { first, m_mentions.size() } });
        const settings given = read_attributes(m_graph.vertex_attributes);
        for (std::size_t i = first; i < m_mentions.size(); ++i)
            m_graph.vertex_attributes.set(m_mentions[i], given);
    }

    // Counts work that the file's size does not bound, and fails past a limit.
    void spend(std::uint64_t steps)
    {
        if (steps > m_steps_left)
            m_graph.in.fail(m_tokens.place(),
                "the edges between subgraphs pass the limit for a file of this "
                "size. List the edges one by one");
        m_steps_left -= steps;
    }

    // Each vertex once.
    void collect(const operand& side, vertex_list& members)
    {
        members.clear();
        m_collected_in.resize(m_graph.vertices.size());
        ++m_round;
        for (const auto& [begin, end] : side)
        {
            spend(end - begin + 1);
            for (std::size_t i = begin; i < end; ++i)
                if (std::exchange(m_collected_in[m_mentions[i]], m_round)
                    != m_round)
                    members.push_back(m_mentions[i]);
        }
    }

    void continue_edge(operand right)
    {
        scope& here = m_scopes.back();
        if (in_edge())
        {
            collect(std::exchange(here.left, {}), m_from);
            collect(right, m_to);
            spend(std::uint64_t { m_from.size() } * m_to.size());
            for (const vertex u : m_from)
                for (const vertex v : m_to)
                    here.joined.push_back(m_graph.add_edge({ u, v },
                        m_is_directed ? direction::arc : direction::undirected,
                        m_tokens.previous()));
        }
        if (m_tokens.accept("--") || m_tokens.accept("->"))
        {
            here.left = std::move(right);
            return;
        }
        const settings given = read_attributes(m_graph.edge_attributes);
        for (const std::size_t e : here.joined)
            finish_edge(e, given, here.inherited);
        here.joined.clear();
    }

    // A strict graph has one edge between two ends, and any graph has one for
    // each key. A label counts in the direction of the statement that gives it.
    void finish_edge(
        std::size_t stated, const settings& given, const defaults& inherited)
    {
        const graph_options& options = m_graph.options;
        spend(m_key.size());
        const std::size_t e
            = m_is_strict || (!m_key.empty() && !options.ignores_direction)
            ? m_graph.unify(stated, m_is_strict ? "" : m_key)
            : stated;
        if (e == stated)
            m_graph.edge_attributes.set(e, inherited.edge);
        m_graph.edge_attributes.set(e, given);
        if (!given.empty() && options.label_attribute)
            m_graph.edges[e] = m_graph.edges[stated];
        if (stated + 1 == m_graph.edges.size())
            m_graph.set_id(m_key);

        const std::string& arrows
            = m_arrows.empty() && e == stated ? inherited.arrows : m_arrows;
        // In our own undirected drawings, an arrow shows which way a label
        // counts.
        if (arrows.empty() || options.ignores_direction
            || options.label_attribute
            || (m_tokens.has_unicode_escapes && !m_is_directed))
            return;
        edge& ends = m_graph.edges[e] = m_graph.edges[stated];
        m_graph.directions[e] = is_among(arrows, "forward back")
            ? direction::arc
            : direction::undirected;
        if (arrows == "back")
            std::swap(ends.source, ends.target);
    }

    static void inherit(defaults& list, const defaults& later)
    {
        overrule(list.node, later.node);
        overrule(list.edge, later.edge);
        if (!later.arrows.empty())
            list.arrows = later.arrows;
    }

    void open_subgraph()
    {
        scope opened { m_scopes.back().inherited, {}, 2 * ++m_subgraphs,
            m_mentions.size(), {}, {} };
        if (m_tokens.accept("subgraph") && m_tokens.at_id())
        {
            // Subgraphs of different parents differ even if their names agree.
            opened.name = m_subgraph_names.add(concat(
                m_scopes.back().identity, ' ', m_tokens.take_id("a name")));
            opened.identity = 2 * std::size_t { *opened.name } + 1;
            m_named.resize(m_subgraph_names.size());
            inherit(opened.inherited, m_named[*opened.name].own);
        }
        m_tokens.expect("{");
        m_scopes.push_back(std::move(opened));
    }

    void close_subgraph()
    {
        const auto name = m_scopes.back().name;
        const operand members { { m_scopes.back().first_mention,
            m_mentions.size() } };
        m_scopes.pop_back();
        if (name)
            m_named[*name].members.push_back(members.front());
        continue_edge(name && (in_edge() || at_edge_mark())
                ? m_named[*name].members
                : members);
    }

    void read_defaults()
    {
        const bool is_node = m_tokens.accept("node");
        const bool is_edge = !is_node && m_tokens.accept("edge");
        if (!is_node && !is_edge)
            m_tokens.expect("graph");
        if (!m_tokens.at("["))
            m_tokens.unexpected(
                "\"[\" (as a name, node, edge or graph needs quotes)");
        settings list = read_attributes(is_node ? m_graph.vertex_attributes
                : is_edge                       ? m_graph.edge_attributes
                                                : m_unwanted);
        for (auto& each : list)
            each.is_default = true;
        const defaults given { is_node ? list : settings(),
            is_edge ? list : settings(), is_edge ? m_arrows : "" };
        inherit(m_scopes.back().inherited, given);
        if (const auto name = m_scopes.back().name)
            inherit(m_named[*name].own, given);
    }

    settings read_attributes(attribute_table& attributes)
    {
        settings given;
        m_key.clear();
        m_arrows.clear();
        while (m_tokens.accept("["))
            while (!m_tokens.accept("]"))
            {
                const std::string_view place = m_tokens.place();
                const std::string key
                    = m_tokens.take_id("an attribute or \"]\"");
                m_tokens.expect("=");
                const std::string value = m_tokens.take_id("a value");
                if (key == "key")
                    m_key = value;
                if (key == "dir" && is_among(value, "forward back both none"))
                    m_arrows = value;
                // The label \N is the vertex's id.
                if (const auto wanted = attributes.key(key))
                    overrule(given,
                        { { *wanted,
                            attributes.texts.add(value == "\\N" ? "" : value),
                            place } });
                if (!m_tokens.accept(","))
                    m_tokens.accept(";");
            }
        return given;
    }

    draft& m_graph;
    dot_scanner m_tokens { m_graph.in };
    bool m_is_strict = false;
    bool m_is_directed = false;
    attribute_table m_unwanted;
    std::string m_key, m_arrows; // among the latest attributes
    std::vector< scope > m_scopes;
    std::size_t m_subgraphs = 0;
    name_table m_subgraph_names;
    std::vector< named_subgraph > m_named;
    vertex_list m_mentions;
    vertex_list m_from, m_to;
    std::vector< std::size_t > m_collected_in; // each vertex's latest round
    std::size_t m_round = 0;

    // A plain edge costs five steps, and takes at least three bytes to write.
    std::uint64_t m_steps_left = 2 * m_graph.in.text().size() + max_unlisted;
};

} // namespace

void read_dot(draft& graph) { dot_parser(graph).read(); }

} // namespace mader
