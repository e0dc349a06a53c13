// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

#include "output/destination.hpp"

#include <filesystem>
#include <ostream>

#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

// What is printed, and where it goes.

using namespace mader_test;

BOOST_AUTO_TEST_SUITE(output)

BOOST_AUTO_TEST_CASE(no_hidden_character_is_printed)
{
    for (const char32_t c :
        { 0x1b, 0x7f, 0x9b, 0x61c, 0x200f, 0x2028, 0x202e, 0x2066, 0xffff })
    {
        std::string hidden;
        mader::append_utf8(hidden, c);
        std::string graph
            = R"(graph { "a?z" [block="b?z"] c [block=d] "a?z" -- c })";
        for (auto at = graph.find('?'); at != std::string::npos;
             at = graph.find('?'))
            graph.replace(at, 1, hidden);
        for (const char* form : { "--engine=blossom", "--json", "--dot" })
        {
            const outcome result = run({ "-", form }, graph);
            check_contains(result.out, 'a' + mader::printable(hidden) + 'z');
            BOOST_CHECK(!mader::contains(result.out + result.err, hidden));
        }
        BOOST_CHECK_EQUAL(
            run({ "-", "--json" }, run({ "-", "--dot" }, graph).out).out,
            run({ "-", "--json" }, graph).out);
    }
}

BOOST_AUTO_TEST_CASE(output_is_whole_or_untouched)
{
    namespace fs = std::filesystem;
    const std::string star = "test/command/data/star.dot";
    const scratch_folder folder;
    const std::string result = folder.path("r.json");
    BOOST_CHECK_EQUAL(run({ star, "--max-paths=0", "-o", result }).out, "");
    const std::string stopped = run({ star, "--max-paths=0", "--json" }).out;
    BOOST_CHECK_EQUAL(file_bytes(result), stopped);

    BOOST_CHECK_EQUAL(run({ "-", "-o", result }, "graph {").status, 1);
    BOOST_CHECK_EQUAL(
        run({ star, "--start", result, "--dot", "-o", result }).status, 2);
    BOOST_CHECK_EQUAL(run({ result, "-o", result }).status, 2);
    BOOST_CHECK_EQUAL(file_bytes(result), stopped);

    const std::string link = folder.path("link");
    fs::create_symlink("r.json", link);
    fs::permissions(result, fs::perms::owner_all);
    BOOST_CHECK_EQUAL(
        run({ star, "--start", result, "--output", link }).status, 0);
    check_contains(
        run({ star, "--verify", result, "-o", "-" }).out, "proves maximum");
    BOOST_CHECK(fs::is_symlink(link));
    BOOST_CHECK(fs::status(result).permissions() == fs::perms::owner_all);
    BOOST_CHECK_EQUAL(
        std::distance(fs::directory_iterator(folder.path("")), {}), 2);

    check_contains(
        run({ star, "-o", folder.path("no/r") }).err, "No such file");
    check_contains(run({ star, "-o", folder.path("") }).err, "Is a directory");
}

BOOST_AUTO_TEST_CASE(a_file_keeps_its_other_names_and_its_owner)
{
    const scratch_folder folder;
    const std::string file = folder.write("r", "old text");
    const auto replace = [&](const std::string& text)
    { mader::replace_file(file, [&](std::ostream& out) { out << text; }); };
    // Only root can give a file away.
    const uid_t owner = geteuid() == 0 ? 1 : geteuid();
    BOOST_REQUIRE(chown(file.c_str(), owner, getegid()) == 0);
    replace("first");
    struct stat status = {};
    BOOST_REQUIRE(stat(file.c_str(), &status) == 0);
    BOOST_CHECK_EQUAL(status.st_uid, owner);
    std::filesystem::create_hard_link(file, folder.path("twin"));
    for (const char* text : { "a longer text", "short" })
    {
        replace(text);
        BOOST_CHECK_EQUAL(file_bytes(folder.path("twin")), text);
    }
}

BOOST_AUTO_TEST_CASE(a_signal_leaves_no_temporary_file)
{
    const scratch_folder folder;
    const std::string file = folder.write("r", "old");
    const pid_t child = fork();
    BOOST_REQUIRE(child >= 0);
    if (child == 0)
    {
        std::signal(SIGTERM, SIG_DFL);
        mader::replace_file(file, [](std::ostream&) { std::raise(SIGTERM); });
        _exit(0);
    }
    int status = 0;
    waitpid(child, &status, 0);
    BOOST_CHECK(WIFSIGNALED(status));
    BOOST_CHECK_EQUAL(file_bytes(file), "old");
    BOOST_CHECK_EQUAL(
        std::distance(std::filesystem::directory_iterator(folder.path("")), {}),
        1);
}

BOOST_AUTO_TEST_CASE(an_ignored_interrupt_stays_ignored)
{
    const std::vector< std::string > star { "test/command/data/star.dot",
        "--engine=parity" };
    BOOST_CHECK_EQUAL(run_until("phase", star).status, 130);
    BOOST_CHECK_EQUAL(run_until("phase", star, "", SIG_IGN).status, 0);
}

BOOST_AUTO_TEST_SUITE_END()
