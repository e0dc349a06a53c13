// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/help.hpp"

#include "formats/formats.hpp"
#include "model/names.hpp"
#include "text/strings.hpp"

namespace mader
{
namespace
{

// A line that starts with "  --" declares a flag. It takes a value if one space
// and a word follow, and may be repeated if that word ends in "...".
// clang-format off
constexpr std::string_view usage =
"Usage: mader GRAPH [--terminals FILE] [OPTION...]\n"
"       mader GRAPH --from VERTEX --to VERTEX [OPTION...]\n"
"       mader GRAPH --pairs FILE [OPTION...]\n"
"       mader GRAPH --all-pairs [OPTION...]\n"
"\n"
"Finds the most vertex-disjoint paths that each join terminals of two different\n"
"blocks, and proves that there are no more.\n"
"\n"
"GRAPH is in one of the formats listed below, and may be gzip or bzip2. The\n"
"file name - means standard input.\n"
"\n"
"Where paths end:\n"
"  --terminals FILE       lines of \"vertex block\", in place of the graph file's\n"
"                         own terminals; a vertex alone is a block by itself\n"
"  --from VERTEX...       with --to, the two blocks; each may be repeated. Paths\n"
"                         follow the file's directions, and share only their ends\n"
"  --to VERTEX...         the other block\n"
"  --pairs FILE           lines of \"from to\"; answer each as --from and --to do\n"
"  --all-pairs            count the paths between every two vertices, or\n"
"                         terminals if there are any, and list the weakest first\n"
"\n"
"What they may use:\n"
"  --disjoint KIND        vertex (the default), open for paths that may share\n"
"                         their ends, or edge for paths that may share any vertex\n"
"  --routes N             with --from or --pairs, N routes that share as little\n"
"                         as possible, and then are shortest\n"
"  --close FILE           lines of a vertex, or of the two ends of an edge, that\n"
"                         has failed\n"
"  --capacity N           let each vertex lie on N paths\n"
"  --capacities FILE      lines of \"vertex capacity\"; the others have that\n"
"                         of --capacity, or their usual limit\n"
"  --edge-capacity NAME   let each edge carry as many paths as that column or\n"
"                         attribute says; implies --counts and --disjoint edge\n"
"\n"
"Lengths:\n"
"  --short                make the paths short, by their number of edges\n"
"  --length NAME          make them short by that column or attribute; an edge's\n"
"                         one unnamed number is called weight\n"
"  --vertex-lengths FILE  lines of \"vertex length\"; count these too\n"
"  --shortest             make them the shortest, with a proof, however many\n"
"                         blocks there are\n"
"\n"
"Related problems:\n"
"  --critical             also list each vertex and edge whose loss alone costs\n"
"                         a path\n"
"  --hitting-set          also find vertices or edges that meet every possible\n"
"                         path, at most two for each path found\n"
"  --structure            also find what all maximum packings have in common\n"
"  --multiway-cut         find non-terminals that separate all blocks, and a\n"
"                         lower bound on their weight\n"
"  --odd                  pack paths with an odd number of edges, between any\n"
"                         terminals\n"
"  --label NAME           pack paths between any terminals whose labels, in that\n"
"                         column or attribute, do not sum to 0; a label is\n"
"                         negated against its edge's direction in the file\n"
"  --modulus N            the labels are summed modulo N\n"
"  --start RESULT.json    extend a saved packing, and keep its terminals covered\n"
"  --cover FILE           cover as many as possible of the terminals in FILE\n"
"  --weights FILE         lines of \"vertex weight\"; cover the heaviest terminals,\n"
"                         or with --multiway-cut weigh the vertices\n"
"\n"
"Solving:\n"
"  --max-paths N          stop at N paths\n"
"  --time-limit SECONDS   stop the search then, with the best so far\n"
"  --engine NAME          blossom (the default), or parity for Iwata and\n"
"                         Kinoshita's algorithm\n"
"  --memory-limit SIZE    the most memory for parity, for --all-pairs, or\n"
"                         for --shortest with capacities, such as 500M or 8G\n"
"  --verify RESULT.json   check a saved result instead of solving\n"
"\n"
"Output:\n"
"  --counts               list each distinct path once, with its count\n"
"  --json                 print the paths and the certificate as JSON\n"
"  --dot                  print a drawing for Graphviz, which is a map if the\n"
"                         vertices have coordinates\n"
"  --output FILE          or -o: write the result there, whole or not at all;\n"
"                         .json, .jsonl, .csv, .tsv or .dot chooses that form\n"
"  --help                 or -h: print this help\n"
"  --version              print the version\n"
"\n"
"Reading:\n"
"  --format NAME          the graph file's format, from the list below\n"
"  --encoding NAME        such as utf-8, utf-16le, windows-1252 or shift_jis\n"
"  --side-encoding NAME   the same, for the files other than the graph\n"
"  --header yes|no        whether the graph's table has a header row\n"
"  --separator NAME       that table's separator: space, tab, comma, semicolon or\n"
"                         a punctuation mark\n"
"  --columns A,B          the two columns of an edge list, by name or by number\n"
"                         from 1\n"
"  --name NAME            the attribute that holds a vertex's name, or id\n"
"  --block NAME           the attribute that holds a vertex's block, or with\n"
"                         --terminals the column\n"
"  --decimal point|comma  the decimal mark, where a number such as 2.000 leaves\n"
"                         it in doubt; the other is then for thousands\n"
"  --network NAME         one of a Pajek project's networks, by name or by number\n"
"                         from 1\n"
"  --link-ends KEY        the key of the nodes that JSON links refer to, or\n"
"                         position\n"
"  --missing VALUE        the length or capacity of an edge that lacks one\n"
"  --directed             the rows of a file that states no direction are one-way\n"
"  --merge-arcs           ignore direction, and read two opposite arcs as one\n"
"                         edge, with the greater length and the smaller capacity\n"
"  --parallel-arcs        ignore direction, and read each arc as an edge of its\n"
"                         own\n"
"  --as-is                accept what looks like a slip, where a message says so\n"
"  --terminals-header yes|no\n"
"  --terminals-separator NAME\n"
"                         as --header and --separator, for the terminals file\n"
"\n"
"Examples:\n"
"  mader roads.csv --terminals depots.txt\n"
"  mader steiner.stp -o result.json\n"
"  mader steiner.stp --verify result.json\n"
"  mader roads.csv --from Mill --to Port --length km --routes 2\n"
"  mader roads.csv --from Mill --to Port --close works.txt --critical\n"
"  mader roads.csv --pairs sites.csv --length km --routes 2 -o routes.csv\n"
"  mader backbone.gml --all-pairs --disjoint edge\n"
"  mader roads.csv --terminals depots.txt --length km --shortest --time-limit 60\n"
"  mader roads.csv --terminals depots.txt --edge-capacity lanes\n"
"  mader roads.csv --terminals depots.txt --multiway-cut\n"
"  mader votes.csv --terminals members.txt --label against --modulus 2\n"
"  mader network.graphml --dot | dot -Tsvg > network.svg\n"
"\n"
"Ctrl-C stops the search and prints the paths found so far.\n"
"Exit status: 0 solved or verified, 1 bad input, 2 bad usage, 130 interrupted.\n";
// clang-format on

} // namespace

std::string help_text()
{
    return concat(usage, "Formats: ", format_names(), '\n');
}

boost::program_options::options_description all_flags()
{
    namespace po = boost::program_options;
    po::options_description flags;
    for (std::string_view rest = usage; !rest.empty();)
        if (std::string_view line = take_line(rest); take_prefix(line, "  --"))
        {
            std::string name(take_word(line));
            if (is_among(name, "output help"))
                name += { ',', name.front() };
            if (starts_with(line, "  "))
                flags.add_options()(name.c_str(), "");
            else if (ends_with(take_word(line), "..."))
                flags.add_options()(name.c_str(), po::value< text_list >());
            else
                flags.add_options()(name.c_str(), po::value< std::string >());
        }
    return flags;
}

} // namespace mader
