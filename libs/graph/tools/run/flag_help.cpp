// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/flag_help.hpp"

#include "run/input_flags.hpp"

#include <sstream>

namespace mader
{

namespace
{

namespace po = boost::program_options;

// clang-format off
po::options_description question_flags()
{
    const auto vertices = []
    { return po::value< std::vector< std::string > >()->value_name("VERTEX"); };
    po::options_description question("The question", help_width);
    question.add_options()
        ("terminals", takes("FILE"),
            "lines of \"vertex block\", in place of the graph file's own "
            "terminals; a vertex alone is a block by itself")
        ("from", vertices(),
            "with --to, the two blocks; each may be repeated. Paths follow "
            "the file's directions, and share only their ends")
        ("to", vertices(), "the other block")
        ("pairs", takes("FILE"),
            "lines of \"from to\"; answer each as --from and --to would")
        ("all-pairs",
            "count the paths between every two vertices, or terminals if "
            "there are any, and list the weakest first")
        ("disjoint", takes("KIND"),
            "vertex (the default), open for paths that may share their ends, "
            "or edge for paths that may share any vertex")
        ("routes", takes("N"),
            "with --from or --pairs, N routes that share as little as "
            "possible, and then are shortest")
        ("close", takes("FILE"),
            "lines of a vertex, or of the two ends of an edge, that has "
            "failed")
        ("capacity", takes("N"), "let each vertex lie on N paths")
        ("capacities", takes("FILE"),
            "lines of \"vertex capacity\"; the others have that of "
            "--capacity, or their usual limit")
        ("edge-capacity", takes("NAME"),
            "let each edge carry as many paths as that column or attribute "
            "says; implies --counts and --disjoint edge")
        ("short", "make the paths short, by their number of edges")
        ("length", takes("NAME"),
            "make them short by that column or attribute; an edge's one "
            "unnamed number is called weight")
        ("vertex-lengths", takes("FILE"),
            "lines of \"vertex length\"; make the paths short, and count "
            "these too")
        ("shortest",
            "make them the shortest, with a proof, however many blocks there "
            "are")
        ("critical",
            "also list each vertex and edge whose loss alone costs a path")
        ("hitting-set",
            "also find vertices or edges that meet every possible path, at "
            "most two for each path found")
        ("structure", "also find what all maximum packings have in common")
        ("multiway-cut",
            "find non-terminals that separate all blocks, and a lower bound "
            "on their weight")
        ("odd", "pack paths with an odd number of edges, between any terminals")
        ("label", takes("NAME"),
            "pack paths between any terminals whose labels, in that column "
            "or attribute, do not sum to 0; a label is negated against its "
            "edge's direction in the file")
        ("modulus", takes("N"), "the labels are summed modulo N")
        ("start", takes("RESULT.json"),
            "extend a saved packing, and keep its terminals covered")
        ("cover", takes("FILE"),
            "cover as many as possible of the terminals in FILE")
        ("weights", takes("FILE"),
            "lines of \"vertex weight\"; cover the heaviest terminals that a "
            "maximum packing can, or with --multiway-cut weigh the vertices");
    return question;
}

po::options_description running_flags()
{
    po::options_description running("Solving and output", help_width);
    running.add_options()
        ("max-paths", takes("N"), "stop at N paths")
        ("time-limit", takes("SECONDS"),
            "stop the search then, with the best so far and its bounds")
        ("engine", takes("NAME"),
            "blossom (the default), or parity for Iwata and Kinoshita's "
            "algorithm")
        ("memory-limit", takes("SIZE"),
            "the most memory for the parity engine's matrix, for --shortest "
            "with capacities, or for --all-pairs, such as 500M or 8G")
        ("verify", takes("RESULT.json"),
            "check a saved result instead of solving")
        ("counts", "list each distinct path once, with its count")
        ("json", "print the paths and the certificate as JSON")
        ("dot",
            "print a drawing for Graphviz, which is a map if the vertices "
            "have coordinates")
        ("output,o", takes("FILE"),
            "write the result there, whole or not at all; a name that ends "
            "in .json, .dot, .csv or .tsv chooses that form")
        ("help,h", "print this help")
        ("version", "print the version");
    return running;
}
// clang-format on

} // namespace

po::options_description all_flags()
{
    return po::options_description(help_width)
        .add(question_flags())
        .add(running_flags())
        .add(reading_flags());
}

std::string help_text()
{
    std::ostringstream text;
    text << R"(Usage: mader GRAPH [--terminals FILE] [OPTION...]
       mader GRAPH --from VERTEX --to VERTEX [OPTION...]
       mader GRAPH --pairs FILE [OPTION...]
       mader GRAPH --all-pairs [OPTION...]

Finds the most vertex-disjoint paths that each join terminals of two different
blocks, and proves that there are no more.

GRAPH is in one of the formats under --format, and may be gzip or bzip2. The
file name - means standard input.
)" << all_flags()
         << R"(
Examples:
  mader roads.csv --terminals depots.txt
  mader steiner.stp -o result.json
  mader steiner.stp --verify result.json
  mader roads.csv --from Mill --to Port --length km --routes 2
  mader roads.csv --from Mill --to Port --close works.txt --critical
  mader roads.csv --pairs sites.csv --length km --routes 2 -o routes.csv
  mader backbone.gml --all-pairs --disjoint edge
  mader roads.csv --terminals depots.txt --length km --shortest --time-limit 60
  mader roads.csv --terminals depots.txt --edge-capacity lanes
  mader roads.csv --terminals depots.txt --multiway-cut
  mader votes.csv --terminals members.txt --label against --modulus 2
  mader network.graphml --dot | dot -Tsvg > network.svg

Ctrl-C stops the search and prints the paths found so far.
Exit status: 0 solved or verified, 1 bad input, 2 bad usage, 130 interrupted.
)";
    return text.str();
}

} // namespace mader
