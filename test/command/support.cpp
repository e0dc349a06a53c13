// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

#include "text/strings.hpp"

#include "formats/side/vertex_files.hpp"
#include "output/writers.hpp"
#include "run/command.hpp"
#include "text/encoding.hpp"

#include <nlohmann/json.hpp>

#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <utility>

namespace mader_test
{
namespace
{

std::string describe(
    const mader::vertex_names& names, const mader::partition& terminals)
{
    std::string text;
    for (mader::vertex v = 0; v < names.size(); ++v)
        if (terminals.block_of.at(v) != mader::no_block)
            text.append(text.empty() ? "" : " ") += names[v] + ':'
                + std::string(terminals.name_of(terminals.block_of[v]));
    return text;
}

template < typename Read >
reading attempt(const std::string& bytes, const std::string& name,
    const std::string& encoding, Read read)
{
    reading result;
    const mader::notice_handler notify
        = [&](const std::string& notice) { result.notices += notice + '\n'; };
    try
    {
        const std::string text = mader::decode(bytes, name, encoding);
        result.content = read(mader::input(name, text, notify));
    }
    catch (const mader::input_error& error)
    {
        result.content = std::string("error: ") + error.what();
    }
    return result;
}

} // namespace

reading read_graph(const std::string& bytes, const std::string& name,
    const mader::graph_options& options, const std::string& encoding)
{
    return attempt(bytes, name, encoding,
        [&](const mader::input& in)
        {
            const mader::instance problem = mader::read_graph(in, options);
            std::string text;
            for (mader::edge_id e = 0; e < problem.edges.size(); ++e)
                text.append(text.empty() ? "" : " ")
                    += problem.vertices[problem.edges[e].source]
                    + (problem.is_directed() && problem.is_one_way[e] ? '>'
                                                                      : '-')
                    + problem.vertices[problem.edges[e].target];
            if (problem.terminals.terminal_count != 0)
                text += " | " + describe(problem.vertices, problem.terminals);
            return text;
        });
}

reading read_terminals(const std::vector< std::string >& vertices,
    const std::string& bytes, const mader::table_options& options)
{
    mader::instance problem;
    for (const std::string& name : vertices)
        problem.vertices.add(name);
    return attempt(bytes, "t", "",
        [&](const mader::input& in)
        {
            mader::graph_options all;
            all.terminals_table = options;
            mader::read_terminals(in, problem, all);
            return describe(problem.vertices, problem.terminals);
        });
}

mader::graph_options as_format(const char* name)
{
    mader::graph_options options;
    options.given_format = mader::find_format(name);
    BOOST_REQUIRE(options.given_format);
    return options;
}

mader::graph_options along_arcs(mader::graph_options options)
{
    options.ends = mader::path_ends::source_and_sink;
    return options;
}

reading read_directed(const std::string& bytes)
{
    return read_graph(bytes, "g", along_arcs());
}

reading edge_values(
    const std::string& bytes, const mader::graph_options& options)
{
    return attempt(bytes, "g", "",
        [&](const mader::input& in)
        {
            const mader::instance problem = mader::read_graph(in, options);
            std::string text;
            const auto append = [&](const auto& values)
            {
                for (const auto value : values)
                    text.append(text.empty() ? "" : "|")
                        += mader::exact_text(value);
            };
            append(problem.labels);
            std::visit(append, problem.lengths);
            append(problem.edge_capacities);
            return text;
        });
}

scratch_folder::scratch_folder()
    : m_path(std::filesystem::temp_directory_path() / "mader-test-XXXXXX")
{
    BOOST_REQUIRE(mkdtemp(m_path.data()));
}

scratch_folder::~scratch_folder()
{
    std::error_code ignored;
    std::filesystem::remove_all(m_path, ignored);
}

std::string scratch_folder::write(
    const std::string& name, const std::string& bytes) const
{
    std::ofstream(path(name), std::ios::binary) << bytes;
    return path(name);
}

void check_contains(const std::string& text, const std::string& part)
{
    BOOST_CHECK_MESSAGE(mader::contains(text, part),
        "<" << part << "> is not in <" << text << '>');
}

void check_same_json(const std::string& text, const std::string& other)
{
    BOOST_CHECK_MESSAGE(
        nlohmann::json::parse(text) == nlohmann::json::parse(other),
        text << " differs from " << other);
}

void check_read(const reading& result, const std::string& content,
    const std::string& notice)
{
    BOOST_CHECK_EQUAL(result.content, content);
    if (notice.empty())
        BOOST_CHECK_EQUAL(result.notices, "");
    else
        check_contains(result.notices, notice);
}

void check_refused(
    const reading& result, const std::string& place, const std::string& cause)
{
    check_contains(result.content, "error: " + place + ": ");
    check_contains(result.content, cause);
}

outcome run(const std::vector< std::string >& arguments,
    const std::string& standard_input)
{
    std::istringstream in(standard_input);
    std::ostringstream out;
    std::ostringstream err;
    const int status = mader::run(arguments, { in, out, err, std::nullopt });
    return { status, out.str(), err.str() };
}

std::string messages_on_files(const outcome& result)
{
    return result.err.substr(0, result.err.find("mader: hint: paths share no"));
}

void check_failed(const outcome& result, int status, const std::string& cause)
{
    BOOST_CHECK_EQUAL(result.status, status);
    BOOST_CHECK(result.out.empty());
    check_contains(result.err, cause);
}

std::string replaced(
    std::string text, const std::string& from, const std::string& to)
{
    const std::size_t at = text.rfind(from);
    BOOST_REQUIRE_MESSAGE(
        at != std::string::npos, from << " is not in " << text);
    return text.replace(at, from.size(), to);
}

namespace
{

class impatient_terminal : public std::stringbuf
{
public:
    explicit impatient_terminal(std::string awaited)
        : m_awaited(std::move(awaited))
    {
    }

private:
    int sync() override
    {
        return !mader::contains(str(), m_awaited)
                || std::exchange(m_pressed, true)
            ? 0
            : std::raise(SIGINT);
    }

    std::string m_awaited;
    bool m_pressed = false;
};

} // namespace

outcome run_until(const std::string& progress,
    const std::vector< std::string >& arguments,
    const std::string& standard_input, void (*disposition)(int))
{
    std::istringstream in(standard_input);
    std::ostringstream out;
    impatient_terminal terminal(progress);
    std::ostream err(&terminal);
    const auto handler = std::signal(SIGINT, disposition);
    const int status
        = mader::run(arguments, { in, out, err, std::chrono::seconds(0) });
    BOOST_CHECK(std::signal(SIGINT, handler) == disposition);
    return { status, out.str(), terminal.str() };
}

std::string file_bytes(const std::string& name)
{
    std::ifstream file(name, std::ios::binary);
    BOOST_REQUIRE_MESSAGE(file.is_open(), "cannot open " << name);
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

std::string repeated(const std::string& text, std::size_t times)
{
    std::string result;
    while (times-- != 0)
        result += text;
    return result;
}

std::vector< std::string > table_rows(const std::string& name)
{
    const std::string text = file_bytes(name);
    std::string_view rest = text;
    mader::take_line(rest);
    BOOST_REQUIRE(!rest.empty());
    std::vector< std::string > rows;
    while (!rest.empty())
        rows.emplace_back(mader::take_line(rest));
    return rows;
}

} // namespace mader_test
