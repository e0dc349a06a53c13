// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_PEERS_OUTSIDE_PROGRAM_HPP
#define MADER_BENCH_PEERS_OUTSIDE_PROGRAM_HPP

#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include <string>
#include <unistd.h>

namespace mader_bench
{

/// The files of a peer that is a program of its own: STEM.`ending` for its
/// input and STEM.out for its answer.
class outside_files
{
public:
    explicit outside_files(const std::string& ending)
    {
        char stem[] = "/tmp/mader-bench-XXXXXX";
        const int descriptor = mkstemp(stem);
        if (descriptor < 0)
            throw std::runtime_error("cannot make a temporary file");
        close(descriptor);
        m_stem = stem;
        m_input = m_stem + "." + ending;
    }
    outside_files(const outside_files&) = delete;
    outside_files& operator=(const outside_files&) = delete;
    ~outside_files() { remove(); }

    const std::string& input() const { return m_input; }
    std::string output() const { return m_stem + ".out"; }

    /// Returns the first line of the answer, and removes the files.
    std::string take_answer() const
    {
        std::string line;
        std::ifstream file(output());
        std::getline(file, line);
        remove();
        return line;
    }

private:
    void remove() const
    {
        for (const std::string& name : { m_stem, m_input, output() })
            std::remove(name.c_str());
    }

    std::string m_stem;
    std::string m_input;
};

/// `text` as one word for the shell.
inline std::string shell_word(const std::string& text)
{
    std::string word = "'";
    for (const char c : text)
        word += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return word + "'";
}

} // namespace mader_bench

#endif
