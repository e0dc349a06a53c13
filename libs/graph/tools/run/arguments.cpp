// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/arguments.hpp"

#include "run/flag_values.hpp"
#include "run/input_flags.hpp"
#include "run/problem_flags.hpp"
#include "text/strings.hpp"

#include <boost/program_options/options_description.hpp>

#include <filesystem>
#include <sstream>

namespace mader
{
namespace
{

namespace po = boost::program_options;

po::value_semantic* takes_several(const char* what)
{
    return po::value< std::vector< std::string > >()->value_name(what);
}

// clang-format off
po::options_description input_flags()
{
    po::options_description input("Input", help_width);
    input.add_options()
        ("terminals", takes("FILE"),
            "lines of \"vertex block\", in place of the graph file's own "
            "terminals; a vertex alone is a block by itself")
        ("from", takes_several("VERTEX"),
            "with --to, the two blocks, in place of any terminals; each may be "
            "repeated, and they imply --disjoint open")
        ("to", takes_several("VERTEX"),
            "the other block")
        ("pairs", takes("FILE"),
            "lines of \"from to\"; answer each as --from and --to would, in a "
            "table or a line of JSON");
    return input;
}

po::options_description solving_flags()
{
    po::options_description solving("Solving", help_width);
    solving.add_options()
        ("engine", takes("NAME"),
            "blossom (the default), or parity for Iwata and Kinoshita's "
            "algorithm")
        ("max-paths", takes("N"),
            "stop at N paths")
        ("time-limit", takes("SECONDS"),
            "stop the search then, with the best so far and its bounds")
        ("memory-limit", takes("SIZE"),
            "the most memory for the parity engine's matrix, or for --shortest "
            "with capacities, such as 500M or 8G")
        ("verify", takes("RESULT.json"),
            "check a saved result instead of solving");
    return solving;
}

po::options_description related_flags()
{
    po::options_description related("Related problems", help_width);
    related.add_options()
        ("disjoint", takes("KIND"),
            "vertex (the default), open for paths that may share their ends, "
            "or edge for paths that may share any vertex")
        ("capacity", takes("N"),
            "let each vertex, terminal or not, lie on N paths")
        ("capacities", takes("FILE"),
            "lines of \"vertex capacity\"; the others have that of --capacity, "
            "or 1, or with --disjoint edge no limit")
        ("edge-capacity", takes("NAME"),
            "let each edge carry as many paths as that column or attribute "
            "says; implies --counts and --disjoint edge")
        ("short",
            "make the paths short, by their number of edges")
        ("length", takes("NAME"),
            "make them short by that column or attribute; an edge's one "
            "unnamed number is called weight")
        ("vertex-lengths", takes("FILE"),
            "lines of \"vertex length\"; make the paths short, and count these "
            "too")
        ("shortest",
            "make them the shortest, with a proof, however many blocks there "
            "are")
        ("multiway-cut",
            "find non-terminals that separate all blocks, and a lower bound on "
            "their weight")
        ("odd",
            "pack paths with an odd number of edges, between any terminals")
        ("label", takes("NAME"),
            "pack paths between any terminals whose labels, in that column or "
            "attribute, do not sum to 0; a label is negated against its edge's "
            "direction in the file")
        ("modulus", takes("N"),
            "the labels are summed modulo N")
        ("hitting-set",
            "also find vertices or edges that meet every possible path, at most "
            "two for each path found")
        ("structure",
            "also find what all maximum packings have in common")
        ("start", takes("RESULT.json"),
            "extend a saved packing, and keep its terminals covered")
        ("cover", takes("FILE"),
            "cover as many as possible of the terminals in FILE")
        ("weights", takes("FILE"),
            "lines of \"vertex weight\"; cover the heaviest terminals that a "
            "maximum packing can, or with --multiway-cut weigh the vertices");
    return related;
}

po::options_description output_flags()
{
    po::options_description output("Output", help_width);
    output.add_options()
        ("counts", "list each distinct path once, with its count")
        ("json", "print the paths and the certificate as JSON")
        ("dot", "print a drawing for Graphviz")
        ("output,o", takes("FILE"),
            "write the result there, whole or not at all; a name that ends in "
            ".json or .dot chooses that form")
        ("help,h", "print this help")
        ("version", "print the version");
    return output;
}
// clang-format on

po::options_description describe_flags()
{
    po::options_description all(help_width);
    all.add(input_flags())
        .add(solving_flags())
        .add(related_flags())
        .add(output_flags())
        .add(reading_flags());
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
    wanted.capacities_file = flags.text("capacities");
    wanted.vertex_lengths_file = flags.text("vertex-lengths");
    wanted.pairs_file = flags.text("pairs");
    int piped = wanted.graph_file == "-" ? 1 : 0;
    for (const char* flag : { "terminals", "verify", "start", "cover",
             "weights", "capacities", "vertex-lengths", "pairs" })
        piped += flags.text(flag) == "-" ? 1 : 0;
    if (piped > 1)
        throw usage_error("only one file can be standard input");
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

void read_output_flags(const flag_values& flags, request& wanted)
{
    const std::string file = flags.text("output").value_or("-");
    const auto overwrites = [&](const std::optional< std::string >& other)
    {
        std::error_code absent;
        return file != "-" && other
            && std::filesystem::is_regular_file(file, absent)
            && std::filesystem::equivalent(file, *other, absent);
    };
    if (overwrites(wanted.graph_file) || overwrites(wanted.terminals_file)
        || overwrites(wanted.cover_file) || overwrites(wanted.weights_file)
        || overwrites(wanted.capacities_file)
        || overwrites(wanted.vertex_lengths_file)
        || overwrites(wanted.pairs_file))
        throw usage_error("--output would overwrite the input " + quote(file));
    const bool updates_result
        = overwrites(wanted.start_file) || overwrites(wanted.saved_file);
    if (updates_result && flags.has("dot"))
        throw usage_error("--output would overwrite the saved result "
            + quote(file) + " with a drawing");

    const std::string extension
        = std::filesystem::path(file).extension().string();
    if (flags.has("json") || updates_result
        || (!flags.has("dot")
            && is_among(
                extension, wanted.pairs_file ? ".json .jsonl" : ".json")))
        wanted.output = output_format::json;
    else if (flags.has("dot") || is_among(extension, ".dot .gv"))
        wanted.output = output_format::dot;
    if (wanted.pairs_file && wanted.output == output_format::dot)
        throw usage_error("--pairs prints a table or JSON, but " + quote(file)
            + " names a drawing");
    wanted.graph.keep_positions = wanted.output == output_format::dot;
    wanted.solving.is_drawn = wanted.output == output_format::dot;
    if (file != "-")
        wanted.output_file = file;
}

request interpret(const flag_values& flags)
{
    request wanted;
    wanted.help = flags.has("help");
    wanted.version = flags.has("version");
    if (wanted.help || wanted.version)
        return wanted;
    flags.forbid_together("json", { "dot" });
    flags.forbid_together("verify", { "engine", "max-paths", "time-limit" });
    read_input_flags(flags, wanted);
    wanted.graph = read_reading_flags(flags);
    read_solving_flags(flags, wanted.solving.library);
    wanted.time_limit = flags.seconds("time-limit");
    read_problem_flags(flags, wanted);
    read_output_flags(flags, wanted);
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
       mader GRAPH --from VERTEX --to VERTEX [OPTION...]
       mader GRAPH --pairs FILE [OPTION...]

Finds the most vertex-disjoint paths that each join terminals of two different
blocks, and proves that there are no more.

GRAPH is in one of the formats under --format, and may be gzip or bzip2. The
file name - means standard input. Formats, encodings, headers and separators are
worked out from the files unless a flag gives them.
)" << describe_flags()
         << R"(
Examples:
  mader roads.csv --terminals depots.txt
  mader steiner.stp -o result.json
  mader steiner.stp --verify result.json
  mader roads.csv --terminals depots.txt --disjoint edge
  mader roads.csv --from Mill --to Port --length km --max-paths 2
  mader roads.csv --pairs sites.csv --disjoint edge
  mader roads.csv --terminals depots.txt --length km --shortest --time-limit 60
  mader roads.csv --terminals depots.txt --edge-capacity lanes
  mader roads.csv --terminals depots.txt --multiway-cut
  mader roads.csv --terminals depots.txt --capacity 2 --capacities hubs.txt
  mader votes.csv --terminals members.txt --label against --modulus 2
  mader network.graphml --dot | neato -Tsvg > network.svg
  mader web.txt.gz --terminals hosts.txt --max-paths 10

Ctrl-C stops the search and prints the paths found so far.
Exit status: 0 solved or verified, 1 bad input, 2 bad usage, 130 interrupted.
)";
    return text.str();
}

} // namespace mader
