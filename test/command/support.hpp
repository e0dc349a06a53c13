// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_COMMAND_SUPPORT_HPP
#define MADER_TEST_COMMAND_SUPPORT_HPP

#include "formats/formats.hpp"
#include "formats/graph_file.hpp"
#include "text/strings.hpp"

#include <boost/test/unit_test.hpp>

#include <csignal>
#include <string>
#include <vector>

namespace mader_test
{

// What became of a file. `content` is "a-b b-c | a:red c:blue" for the edges
// and the terminals, or "error: " and the message.
struct reading
{
    std::string content;
    std::string notices;
};

reading read_graph(const std::string& bytes, const std::string& name = "g",
    const mader::graph_options& options = {}, const std::string& encoding = "");

// The options of --format NAME.
mader::graph_options as_format(const char* name);

// The options of --from and --to. A one-way edge is then shown as "a>b".
mader::graph_options along_arcs(mader::graph_options options = {});
reading read_directed(const std::string& bytes);

// The content is the labels or the lengths, then any capacities, as in "2.5|1".
reading edge_values(
    const std::string& bytes, const mader::graph_options& options);

// The content has only the terminals.
reading read_terminals(const std::vector< std::string >& vertices,
    const std::string& bytes, const mader::table_options& options = {});

// The reading has this content, and a notice that has `notice` in it. Without
// one, it has no notices.
void check_read(const reading& result, const std::string& content,
    const std::string& notice = "");

// The file was refused, with a message that starts with `place` and has
// `cause`.
void check_refused(
    const reading& result, const std::string& place, const std::string& cause);

void check_contains(const std::string& text, const std::string& part);

// The texts have the same value, whatever their layout.
void check_same_json(const std::string& text, const std::string& other);

struct outcome
{
    int status;
    std::string out;
    std::string err;
};

outcome run(const std::vector< std::string >& arguments,
    const std::string& standard_input = "");

// At a terminal where Ctrl-C is pressed as soon as it shows this progress.
outcome run_until(const std::string& progress,
    const std::vector< std::string >& arguments,
    const std::string& standard_input = "", void (*disposition)(int) = SIG_DFL);

// Without the hint that two terminals have one path, which is about no file.
std::string messages_on_files(const outcome& result);

// The run printed no result, and a message that has `cause`.
void check_failed(const outcome& result, int status, const std::string& cause);

// `text` with its last `from` changed to `to`.
std::string replaced(
    std::string text, const std::string& from, const std::string& to);

// A folder that is removed with all that is in it.
class scratch_folder
{
public:
    scratch_folder();
    scratch_folder(const scratch_folder&) = delete;
    scratch_folder& operator=(const scratch_folder&) = delete;
    ~scratch_folder();

    std::string path(const std::string& name) const
    {
        return m_path + '/' + name;
    }

    // Returns the file's path.
    std::string write(const std::string& name, const std::string& bytes) const;

private:
    std::string m_path;
};

std::string file_bytes(const std::string& name);

// The lines of a table below its header. There must be some.
std::vector< std::string > table_rows(const std::string& name);

std::string repeated(const std::string& text, std::size_t times);

} // namespace mader_test

#endif
