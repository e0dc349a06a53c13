// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/arguments.hpp"

#include "run/help.hpp"
#include "run/input_flags.hpp"
#include "text/strings.hpp"

#include <filesystem>

namespace mader
{
namespace
{

// Each is a flag as a message names it, or empty if it was not given.
void refuse_both(const std::string& one, const std::string& other,
    const std::string& reason = "")
{
    if (!one.empty() && !other.empty())
        throw usage_error(one + " cannot be combined with " + other + reason);
}

// Returns the flag that lets paths share a vertex.
std::string read_disjoint(const flag_values& flags, question& asked)
{
    using kind = boost::mader_disjoint;
    if (const auto given = flags.choice< kind >("disjoint",
            { { "vertex", kind::vertex }, { "open", kind::open },
                { "edge", kind::edge } }))
    {
        asked.disjoint = *given;
        return *given == kind::vertex ? ""
                                      : "--disjoint " + *flags.text("disjoint");
    }
    if (flags.has("edge-capacity"))
    {
        asked.disjoint = kind::edge;
        return "--edge-capacity";
    }
    const std::string ends = flags.first_of("from pairs all-pairs");
    if (ends.empty() || flags.has("multiway-cut"))
        return {};
    asked.disjoint = kind::open;
    return "--disjoint open, which " + ends + " implies";
}

// The network answers any mix. The flags that it does not serve have solvers of
// their own, which take less.
void refuse_mixes(const flag_values& flags, const std::string& sharing)
{
    const auto refuse = [&](const std::string& group, const std::string& others,
                            const char* reason = "")
    { refuse_both(flags.first_of(group), flags.first_of(others), reason); };
    const std::string ends = " from to pairs all-pairs";
    const std::string capacities = " capacity capacities edge-capacity";
    const std::string lengths = " short shortest length vertex-lengths routes";
    const std::string labels = " odd label modulus";
    const std::string chosen_ends
        = flags.has("multiway-cut") ? " start cover" : " start cover weights";
    const std::string special = chosen_ends + " structure multiway-cut";

    refuse("verify",
        ends + capacities + lengths + labels + special
            + " disjoint counts hitting-set critical close",
        ": a saved result says which problem it answers");
    refuse("verify", "engine max-paths time-limit");
    refuse("json", "dot");
    refuse("pairs all-pairs", "from to dot" + special);
    refuse("all-pairs",
        "pairs counts hitting-set critical max-paths time-limit engine"
            + lengths);
    refuse(
        "from to pairs", "terminals block", ": both say where the paths end");
    refuse("routes", "max-paths hitting-set" + special);
    refuse("odd", "label modulus");
    refuse(labels, ends + capacities + lengths + special + " counts critical");
    refuse("multiway-cut",
        capacities + lengths + chosen_ends
            + " hitting-set critical structure max-paths");
    refuse("start", "cover weights");
    refuse("cover", "weights");
    refuse(chosen_ends, lengths);
    refuse_both(flags.first_of(labels + special),
        sharing.empty() ? flags.first_of(capacities) : sharing,
        ": it is for vertex-disjoint paths");
    if (flags.has("all-pairs") && sharing.empty())
        refuse_both("--all-pairs", "--disjoint vertex");

    for (const auto& [flag, needed] : { std::pair("label", "modulus"),
             { "modulus", "label" }, { "from", "to" }, { "to", "from" },
             { "routes", flags.has("pairs") ? "pairs" : "from" } })
        if (flags.has(flag) && !flags.has(needed))
            throw usage_error("--", flag, " needs --", needed);
}

void read_question_flags(const flag_values& flags, request& wanted)
{
    const auto has_any
        = [&](const char* group) { return !flags.first_of(group).empty(); };
    question& asked = wanted.asked;
    refuse_mixes(flags, read_disjoint(flags, asked));
    wanted.states_disjoint = flags.has("disjoint");
    wanted.from = flags.texts("from");
    wanted.to = flags.texts("to");
    wanted.all_pairs = flags.has("all-pairs");
    wanted.capacity = flags.whole("capacity", 0);
    wanted.multiway_cut = flags.has("multiway-cut");
    wanted.time_limit = parse_number(flags.text("time-limit").value_or(""));
    if (flags.has("time-limit") && wanted.time_limit.value_or(-1) < 0)
        flags.reject("time-limit", "a number of seconds, such as 30 or 0.5");

    graph_options& graph = wanted.graph;
    graph.label_attribute = flags.text("label");
    graph.modulus = flags.whole("modulus", 2).value_or(graph.modulus);
    graph.length_attribute = flags.text("length");
    graph.capacity_attribute = flags.text("edge-capacity");
    // Only the network follows directions.
    if (has_any("odd label multiway-cut start cover weights structure"))
        graph.ends = path_ends::blocks;
    else if (has_any("from pairs all-pairs"))
        graph.ends = path_ends::source_and_sink;
    else if (!has_any("terminals block"))
        graph.ends = path_ends::as_in_file;

    if (has_any("odd label"))
        asked.labels = flags.has("odd") ? labelling::odd : labelling::nonzero;
    asked.has_lengths = has_any("short shortest length vertex-lengths routes");
    asked.has_counts = has_any("counts edge-capacity multiway-cut");
    asked.edge_capacity_attribute = graph.capacity_attribute;
    asked.routes
        = static_cast< std::size_t >(flags.whole("routes", 1).value_or(0));

    solve_options& options = wanted.solving;
    options.must_be_shortest = has_any("shortest routes");
    options.hitting_set = flags.has("hitting-set");
    options.critical = flags.has("critical");
    options.structure = flags.has("structure");

    using engine = boost::mader_engine;
    boost::mader_options& library = options.library;
    library.engine = flags
                         .choice< engine >("engine",
                             { { "blossom", engine::blossom },
                                 { "parity", engine::matroid_parity } })
                         .value_or(library.engine);
    if (library.engine == engine::matroid_parity)
        refuse_both("--engine parity", flags.first_of("odd label"),
            ": only the blossom engine carries labels along a path");
    library.max_paths = flags.limit(
        flags.has("routes") ? "routes" : "max-paths", library.max_paths);
    library.memory_limit
        = flags.limit("memory-limit", library.memory_limit, true);
}

// Returns whether the output is to replace a saved result that is read.
bool read_file_flags(const flag_values& flags, request& wanted)
{
    const text_list files = flags.texts("");
    if (files.empty())
        throw usage_error("name a graph file, or - for standard input");
    if (files.size() > 1)
        throw usage_error("expected one graph file, but " + quote(files[1])
            + " is a second. A terminals file follows --terminals");
    if (flags.text("output") != "-")
        wanted.output_file = flags.text("output");

    int piped = 0;
    bool updates_result = false;
    const auto admit = [&](const char* flag, bool is_result = false)
    {
        optional_text name = flags.text(flag);
        if (name == "-" && ++piped > 1)
            throw usage_error("only one file can be standard input");
        std::error_code absent;
        if (name && wanted.output_file
            && std::filesystem::is_regular_file(*name, absent)
            && std::filesystem::equivalent(*name, *wanted.output_file, absent))
        {
            if (!is_result || flags.has("dot"))
                throw usage_error(
                    "--output would overwrite the input " + quote(*name));
            updates_result = true;
        }
        return name;
    };
    wanted.graph_file = *admit("");
    wanted.terminals_file = admit("terminals");
    wanted.pairs_file = admit("pairs");
    wanted.close_file = admit("close");
    wanted.capacities_file = admit("capacities");
    wanted.vertex_lengths_file = admit("vertex-lengths");
    wanted.cover_file = admit("cover");
    wanted.weights_file = admit("weights");
    wanted.start_file = admit("start", true);
    wanted.saved_file = admit("verify", true);
    return updates_result;
}

// An extension that names no format, as in run.1 or result.out, gets text.
output_format choose_format(
    const flag_values& flags, const std::string& file, bool updates_result)
{
    const std::string extension = std::filesystem::path(file).extension();
    const auto is
        = [&](const char* kinds) { return is_among(extension, kinds); };
    const std::string refusal = "cannot write " + quote(file) + ". ";
    if (updates_result)
        return output_format::json;
    if (is(".svg .png .pdf .jpg .jpeg .gif .eps .ps .bmp .tif .tiff .webp"))
        throw usage_error(refusal
            + "Graphviz makes it: mader ... --dot | dot -T"
            + extension.substr(1) + " -o " + quote(file));
    if (is(".jsonl .ndjson") && flags.first_of("pairs all-pairs").empty())
        throw usage_error(
            refusal + "Only pairs are written as lines. Name a .json file");
    if (is(".xlsx .xls .ods .gz .bz2 .xz .zst .zip .graphml .gml .gexf .xml "
           ".html .yaml .yml .geojson .gpkg .shp .kml .gpx .parquet .docx"))
        throw usage_error(refusal
            + "The forms are .json, .dot, plain text, and .csv or .tsv for a "
              "spreadsheet. To pack one: mader ... --json | gzip > "
              "NAME.json.gz");
    if (flags.has("dot") || (is(".dot .gv") && !flags.has("json")))
        return output_format::dot;
    if (flags.has("json") || is(".json .jsonl .ndjson"))
        return output_format::json;
    return is(".csv")     ? output_format::csv
        : is(".tsv .tab") ? output_format::tsv
                          : output_format::summary;
}

request interpret(const flag_values& flags)
{
    request wanted;
    if (flags.has("help") || flags.has("version"))
    {
        wanted.reply
            = flags.has("help") ? help_text() : "mader " MADER_VERSION "\n";
        return wanted;
    }
    const bool updates_result = read_file_flags(flags, wanted);
    wanted.graph = read_reading_flags(flags);
    read_question_flags(flags, wanted);
    const std::string file = wanted.output_file.value_or("");
    wanted.output = choose_format(flags, file, updates_result);
    // With a file, or --routes, a pair's row has room for its routes.
    wanted.solving.lists_paths = wanted.output != output_format::summary
        || flags.has("routes") || flags.first_of("pairs multiway-cut").empty();
    if (wanted.output == output_format::dot)
    {
        refuse_both(flags.first_of("pairs all-pairs"), quote(file),
            ", which names a drawing");
        wanted.graph.keep_positions = wanted.solving.is_drawn = true;
    }
    if (wanted.output >= output_format::csv && !wanted.pairs_file)
        refuse_both(
            flags.first_of("multiway-cut hitting-set critical structure"),
            quote(file), ", whose table holds only paths. Write a .json file");
    return wanted;
}

} // namespace

request parse_arguments(const text_list& arguments)
{
    try
    {
        return interpret(flag_values(arguments, all_flags()));
    }
    catch (const boost::program_options::error& error)
    {
        throw usage_error(printable(error.what()));
    }
}

} // namespace mader
