// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/destination.hpp"

#include "text/strings.hpp"

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <stdexcept>

#include <sys/stat.h>
#include <unistd.h>

namespace mader
{
namespace
{

namespace fs = std::filesystem;

[[noreturn]] void fail_to_write(const std::string& name)
{
    const std::string cause
        = errno != 0 ? std::strerror(errno) : "the stream failed";
    throw std::runtime_error("cannot write " + printable(name) + ": " + cause);
}

// /dev/stdout may lead to a plain file, but one that is open already.
bool is_stream(const std::string& name)
{
    std::error_code absent;
    return fs::is_other(name, absent) || starts_with(name, "/dev/std")
        || starts_with(name, "/dev/fd/");
}

// A link stays a link, even if what it leads to is yet to be made.
fs::path follow_links(const std::string& name)
{
    constexpr int longest_chain = 40;
    fs::path target = fs::absolute(name);
    std::error_code absent;
    for (int links = 0; links < longest_chain && fs::is_symlink(target, absent);
         ++links)
        target = target.parent_path() / fs::read_symlink(target);
    return target;
}

mode_t mode_for(const fs::path& target)
{
    struct stat old
    {
    };
    if (stat(target.c_str(), &old) == 0)
        return old.st_mode & 0777U;
    const mode_t mask = umask(0);
    umask(mask);
    return 0666U & ~mask;
}

bool write_to(const std::string& name, std::ios::openmode mode,
    const std::function< void(std::ostream&) >& write)
{
    errno = 0;
    std::ofstream out(name, mode | std::ios::binary);
    write(out);
    out.close();
    return !out.fail();
}

// A new file that is removed again unless it is moved into place.
class temporary_file
{
public:
    explicit temporary_file(const fs::path& folder)
        : m_name((folder / ".mader-XXXXXX").string())
        , m_descriptor(mkstemp(m_name.data()))
    {
    }
    temporary_file(const temporary_file&) = delete;
    temporary_file& operator=(const temporary_file&) = delete;
    ~temporary_file()
    {
        if (!is_open())
            return;
        close(m_descriptor);
        if (!m_is_moved)
            unlink(m_name.c_str());
    }

    bool is_open() const { return m_descriptor >= 0; }
    const std::string& name() const { return m_name; }

    bool move_to(const fs::path& target)
    {
        // Not every file system has modes, and the result matters more.
        fchmod(m_descriptor, mode_for(target));
        m_is_moved = fsync(m_descriptor) == 0
            && std::rename(m_name.c_str(), target.c_str()) == 0;
        return m_is_moved;
    }

private:
    std::string m_name;
    int m_descriptor;
    bool m_is_moved = false;
};

} // namespace

void check_writable(const std::string& name)
{
    std::error_code absent;
    if (fs::is_directory(name, absent))
    {
        errno = EISDIR;
        fail_to_write(name);
    }
    if ((access(name.c_str(), W_OK) != 0 && errno != ENOENT)
        || (!is_stream(name)
            && access(follow_links(name).parent_path().c_str(), W_OK) != 0))
        fail_to_write(name);
}

void replace_file(
    const std::string& name, const std::function< void(std::ostream&) >& write)
{
    if (is_stream(name))
    {
        if (!write_to(name, std::ios::app, write))
            fail_to_write(name);
        return;
    }
    const fs::path target = follow_links(name);
    temporary_file fresh(target.parent_path());
    if (!fresh.is_open() || !write_to(fresh.name(), std::ios::trunc, write)
        || !fresh.move_to(target))
        fail_to_write(name);
}

} // namespace mader
