// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/destination.hpp"

#include "output/temporary_file.hpp"
#include "text/strings.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <optional>
#include <sstream>
#include <stdexcept>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace mader
{
namespace
{

namespace fs = std::filesystem;

using file_status = struct stat;
using writer = std::function< void(std::ostream&) >;

std::optional< file_status > status_of(const fs::path& name)
{
    file_status status {};
    return stat(name.c_str(), &status) == 0 ? std::optional(status)
                                            : std::nullopt;
}

bool is_standard_stream(const file_status& file)
{
    for (const int descriptor : { STDOUT_FILENO, STDERR_FILENO })
        if (file_status open {}; fstat(descriptor, &open) == 0
            && open.st_dev == file.st_dev && open.st_ino == file.st_ino)
            return true;
    return false;
}

// The plain file that the name leads to, which may be yet to be made. So a link
// stays a link. Nothing for a device or a pipe, or for a file that is open
// already: as a standard stream, or as a descriptor that a link goes through.
std::optional< fs::path > file_to_replace(const std::string& name)
{
    const auto file = status_of(name);
    if (file && (!S_ISREG(file->st_mode) || is_standard_stream(*file)))
        return std::nullopt;
    constexpr int longest_chain = 40;
    const auto descriptors = status_of("/dev/fd");
    fs::path target = fs::absolute(name);
    for (int links = 0; links < longest_chain; ++links)
    {
        if (const auto folder = status_of(target.parent_path()); file && folder
            && descriptors && folder->st_dev == descriptors->st_dev)
            return std::nullopt;
        if (std::error_code absent; !fs::is_symlink(target, absent))
            break;
        target = target.parent_path() / fs::read_symlink(target);
    }
    return target;
}

void write_to(const std::string& file, std::ios::openmode mode,
    const writer& write, const std::string& name)
{
    errno = 0;
    std::ofstream out(file, mode | std::ios::binary);
    write(out);
    out.close();
    if (out.fail())
        fail_to_write(name);
}

// Returns false, with the old file untouched, if a new one cannot stand in for
// it.
bool write_beside(
    const fs::path& target, const writer& write, const std::string& name)
{
    const std::optional< file_status > old = status_of(target);
    if (old && old->st_nlink > 1)
        return false;
    temporary_file fresh(target.parent_path());
    if (fresh.descriptor < 0)
        return false;
    if (const auto made = status_of(fresh.name); old && made
        && (made->st_uid != old->st_uid || made->st_gid != old->st_gid)
        && fchown(fresh.descriptor, old->st_uid, old->st_gid) != 0)
        return false;
    write_to(fresh.name, std::ios::trunc, write, name);
    const mode_t mask = umask(0);
    umask(mask);
    // Not every file system has modes, and the result matters more.
    fchmod(fresh.descriptor, old ? old->st_mode & 0777U : 0666U & ~mask);
    if (fsync(fresh.descriptor) != 0)
        fail_to_write(name);
    fresh.is_moved = std::rename(fresh.name.c_str(), target.c_str()) == 0;
    return fresh.is_moved;
}

bool write_at(int descriptor, std::string_view bytes, std::size_t offset)
{
    while (!bytes.empty())
    {
        const ssize_t written = pwrite(descriptor, bytes.data(), bytes.size(),
            static_cast< off_t >(offset));
        if (written <= 0)
            return false;
        offset += take(bytes, static_cast< std::size_t >(written)).size();
    }
    return true;
}

// The end is written first. So a full disk or a limit on size is met before an
// old byte is lost.
void overwrite(
    const fs::path& target, const writer& write, const std::string& name)
{
    const std::optional< file_status > old = status_of(target);
    if (!old)
        fail_to_write(name);
    std::ostringstream buffer;
    buffer.exceptions(std::ios::badbit);
    write(buffer);
    const std::string text = buffer.str();
    const std::string_view bytes = text;
    const std::size_t split
        = (std::min)(static_cast< std::size_t >(old->st_size),
            bytes.size() - (bytes.empty() ? 0 : 1));
    const signal_pause pause;
    const int file = open(target.c_str(), O_WRONLY);
    if (file < 0)
        fail_to_write(name);
    const bool is_written = write_at(file, bytes.substr(split), split)
        && write_at(file, bytes.substr(0, split), 0);
    const bool is_done
        = ftruncate(file,
              is_written ? static_cast< off_t >(bytes.size()) : old->st_size)
            == 0
        && is_written && fsync(file) == 0;
    if (close(file) != 0 || !is_done)
        fail_to_write(name);
}

} // namespace

void fail_to_write(const std::string& name)
{
    const char* const cause
        = errno != 0 ? std::strerror(errno) : "the stream failed";
    throw std::runtime_error("cannot write " + printable(name) + ": " + cause);
}

void check_writable(const std::string& name)
{
    if (std::error_code absent; fs::is_directory(name, absent))
    {
        errno = EISDIR;
        fail_to_write(name);
    }
    // To open a pipe would be to wait for its reader.
    const std::optional< fs::path > target = file_to_replace(name);
    if (!target)
    {
        if (access(name.c_str(), W_OK) != 0)
            fail_to_write(name);
    }
    else if (const int file = open(target->c_str(), O_WRONLY); file >= 0)
        close(file);
    else if (errno != ENOENT
        || temporary_file(target->parent_path()).descriptor < 0)
        fail_to_write(name);
}

void replace_file(const std::string& name, const writer& write)
{
    const std::optional< fs::path > target = file_to_replace(name);
    if (!target)
        write_to(name, std::ios::app, write, name);
    else if (!write_beside(*target, write, name))
        overwrite(*target, write, name);
}

} // namespace mader
