// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "arguments.hpp"

#include "flag_values.hpp"
#include "readers/text.hpp"

#include <boost/program_options/options_description.hpp>

#include <sstream>

namespace mader
{
namespace
{

namespace po = boost::program_options;

po::value_semantic* takes(const char* what)
{
    return po::value< std::string >()->value_name(what);
}

po::options_description describe_flags()
{
    constexpr unsigned width = 80;
    // clang-format off
    po::options_description input("Input", width);
    input.add_options()
        ("terminals", takes("FILE"),
            "lines of \"vertex block\", in place of the graph file's own "
            "terminals; a vertex alone is a block by itself")
        ("format", takes("NAME"),
            "edges, stp, dimacs, metis, graphml or dot")
        ("encoding", takes("NAME"),
            "utf-8, utf-16le, utf-16be or windows-1252")
        ("header", takes("yes|no"),
            "whether an edge list has a header row")
        ("separator", takes("NAME"),
            "an edge list's separator: space, tab, comma, semicolon or a "
            "punctuation mark")
        ("terminals-header", takes("yes|no"),
            "as --header, for the terminals file")
        ("terminals-separator", takes("NAME"),
            "as --separator, for the terminals file");

    po::options_description solving("Solving", width);
    solving.add_options()
        ("engine", takes("NAME"),
            "blossom (the default), or parity for Iwata and Kinoshita's "
            "algorithm")
        ("max-paths", takes("N"),
            "stop at N paths")
        ("memory-limit", takes("SIZE"),
            "the most memory for the parity engine's matrix, such as 500M or "
            "8G")
        ("verify", takes("RESULT.json"),
            "check a saved result instead of solving");

    po::options_description related("Related problems", width);
    related.add_options()
        ("disjoint", takes("KIND"),
            "vertex (the default), open for paths that may share their ends, "
            "or edge for paths that may share any vertex")
        ("hitting-set",
            "also find vertices that meet every possible path, at most two for "
            "each path found")
        ("structure",
            "also find what all maximum packings have in common")
        ("start", takes("RESULT.json"),
            "extend a saved packing, and keep its terminals covered")
        ("cover", takes("FILE"),
            "cover as many as possible of the terminals in FILE")
        ("weights", takes("FILE"),
            "lines of \"vertex weight\"; cover the heaviest terminals that a "
            "maximum packing can");

    po::options_description output("Output", width);
    output.add_options()
        ("json", "print the paths and the certificate as JSON")
        ("dot", "print a drawing for Graphviz")
        ("help,h", "print this help")
        ("version", "print the version");
    // clang-format on

    po::options_description all(width);
    all.add(input).add(solving).add(related).add(output);
    return all;
}

void read_input_flags(const flag_values& flags, request& wanted)
{
    const std::vector< std::string >& files = flags.operands();
    if (files.empty())
        throw usage_error("name a graph file, or - for standard input");
    if (files.size() > 1)
        throw usage_error("expected one graph file, but " + quote(files[1])
            + " is a second. A terminals file follows --terminals");
    wanted.graph_file = files.front();
    wanted.terminals_file = flags.text("terminals");
    wanted.saved_file = flags.text("verify");
    wanted.start_file = flags.text("start");
    wanted.cover_file = flags.text("cover");
    wanted.weights_file = flags.text("weights");
    int piped = wanted.graph_file == "-" ? 1 : 0;
    for (const char* flag :
        { "terminals", "verify", "start", "cover", "weights" })
        piped += flags.text(flag) == "-" ? 1 : 0;
    if (piped > 1)
        throw usage_error("only one file can be standard input");

    wanted.graph.format = flags.choice< graph_format >("format",
        { { "edges", graph_format::edge_list }, { "stp", graph_format::stp },
            { "dimacs", graph_format::dimacs },
            { "metis", graph_format::metis },
            { "graphml", graph_format::graphml },
            { "dot", graph_format::dot } });
    const auto text_encoding = flags.choice< encoding >("encoding",
        { { "utf-8", encoding::utf8 }, { "utf-16le", encoding::utf16le },
            { "utf-16be", encoding::utf16be },
            { "windows-1252", encoding::windows1252 } });
    wanted.text_encoding = text_encoding.value_or(encoding::automatic);
    wanted.graph.table = flags.table("header", "separator");
    wanted.terminals = flags.table("terminals-header", "terminals-separator");
}

void read_solving_flags(const flag_values& flags, boost::mader_options& options)
{
    using engine = boost::mader_engine;
    const auto chosen = flags.choice< engine >("engine",
        { { "blossom", engine::blossom },
            { "parity", engine::matroid_parity } });
    options.engine = chosen.value_or(options.engine);
    options.max_paths = flags.count("max-paths").value_or(options.max_paths);
    options.memory_limit
        = flags.bytes("memory-limit").value_or(options.memory_limit);
}

void read_related_flags(const flag_values& flags, solve_options& options)
{
    const auto kind = flags.choice< disjointness >("disjoint",
        { { "vertex", disjointness::vertices }, { "open", disjointness::open },
            { "edge", disjointness::edges } });
    options.disjoint = kind.value_or(options.disjoint);
    options.hitting_set = flags.has("hitting-set");
    options.structure = flags.has("structure");

    flags.forbid_together("start", { "cover", "weights" });
    flags.forbid_together("cover", { "weights" });
    flags.forbid_together("verify", { "disjoint" });
    for (const char* flag :
        { "hitting-set", "structure", "start", "cover", "weights" })
    {
        flags.forbid_together("verify", { flag });
        if (flags.has(flag) && options.disjoint != disjointness::vertices)
            throw usage_error(std::string("--") + flag
                + " is for vertex-disjoint paths, and cannot be combined with "
                  "--disjoint "
                + *flags.text("disjoint"));
    }
}

request interpret(const flag_values& flags)
{
    request wanted;
    wanted.help = flags.has("help");
    wanted.version = flags.has("version");
    if (wanted.help || wanted.version)
        return wanted;
    flags.forbid_together("json", { "dot" });
    flags.forbid_together("verify", { "engine", "max-paths", "memory-limit" });
    read_input_flags(flags, wanted);
    read_solving_flags(flags, wanted.solving.library);
    read_related_flags(flags, wanted.solving);
    if (flags.has("json"))
        wanted.output = output_format::json;
    if (flags.has("dot"))
        wanted.output = output_format::dot;
    return wanted;
}

} // namespace

request parse_arguments(const std::vector< std::string >& arguments)
{
    try
    {
        return interpret(flag_values(arguments, describe_flags()));
    }
    catch (const po::error& error)
    {
        throw usage_error(printable(error.what()));
    }
}

std::string help_text()
{
    std::ostringstream text;
    text << R"(Usage: mader GRAPH [--terminals FILE] [OPTION...]

Finds the most vertex-disjoint paths that each join terminals of two different
blocks, and proves that there are no more.

GRAPH is an edge list, or an STP, DIMACS, METIS, GraphML or DOT file. The file
name - means standard input. Formats, encodings, headers and separators are
worked out from the files unless a flag gives them.
)" << describe_flags()
         << R"(
Examples:
  mader roads.csv --terminals depots.txt
  mader steiner.stp --json > result.json
  mader steiner.stp --verify result.json
  mader roads.csv --terminals depots.txt --disjoint edge
  mader network.graphml --dot | neato -Tsvg > network.svg
  zcat web.txt.gz | mader - --terminals hosts.txt --max-paths 10

Ctrl-C stops the search and prints the paths found so far.
Exit status: 0 solved or verified, 1 bad input, 2 bad usage, 130 interrupted.
)";
    return text.str();
}

} // namespace mader
