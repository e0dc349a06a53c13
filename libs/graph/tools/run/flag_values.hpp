// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_FLAG_VALUES_HPP
#define MADER_RUN_FLAG_VALUES_HPP

#include "run/arguments.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/variables_map.hpp>

#include <map>
#include <utility>

namespace mader
{

// The flags that were given, and their values in the types that they stand for.
class flag_values
{
public:
    flag_values(const text_list& arguments,
        const boost::program_options::options_description& flags)
    {
        namespace po = boost::program_options;
        // A flag that could be shortened today might be ambiguous tomorrow.
        constexpr int style = po::command_line_style::unix_style
            & ~po::command_line_style::allow_guessing;
        const po::parsed_options parsed = po::command_line_parser(arguments)
                                              .options(flags)
                                              .style(style)
                                              .run();
        po::variables_map refuses_repeats;
        po::store(parsed, refuses_repeats);
        for (const po::option& each : parsed.options)
            for (const std::string& value : each.value)
            {
                if (each.position_key < 0
                    && (value.empty() || starts_with(value, "--")))
                    throw usage_error(
                        "--" + each.string_key + " needs a value");
                m_values[each.string_key].push_back(value);
            }
        for (const auto& each : refuses_repeats)
            m_values[each.first];
    }

    bool has(const char* flag) const { return m_values.count(flag) != 0; }

    // Of a flag that may be repeated. The operands are under "".
    text_list texts(const char* flag) const
    {
        return has(flag) ? m_values.at(flag) : text_list();
    }

    optional_text text(const char* flag) const
    {
        return has(flag) ? std::optional(m_values.at(flag).at(0))
                         : std::nullopt;
    }

    template < typename T >
    std::optional< T > choice(const char* flag,
        std::initializer_list< std::pair< const char*, T > > choices) const
    {
        const optional_text given = text(flag);
        if (!given)
            return std::nullopt;
        for (const auto& [name, value] : choices)
            if (is_keyword(*given, name))
                return value;
        reject(flag,
            "one of "
                + join(choices.size(),
                    [&](auto i) { return choices.begin()[i].first; }));
    }

    // A limit too large to hold is no limit. One in `bytes` may have a unit.
    std::size_t limit(
        const char* flag, std::size_t usual, bool bytes = false) const
    {
        const optional_text given = text(flag);
        if (!given)
            return usual;
        std::string_view unit = *given;
        const auto number = parse_count(take_while(unit, is_digit));
        if (!number
            || !(unit.empty()
                || (bytes
                    && is_among(
                        unit, "b k m g t kb mb gb tb kib mib gib tib"))))
            reject(flag,
                bytes
                    ? "a whole number of bytes, or one followed by K, M, G or T"
                    : "a whole number");
        const std::size_t shift = unit.empty()
            ? 0
            : 10 * std::string_view("bkmgt").find(to_lower(unit.front()));
        return *number > SIZE_MAX >> shift
            ? SIZE_MAX
            : static_cast< std::size_t >(*number << shift);
    }

    // Unlike a limit, it must be held exactly.
    std::optional< std::int64_t > whole(
        const char* flag, std::uint64_t least) const
    {
        if (!has(flag))
            return std::nullopt;
        const std::optional< std::uint64_t > number = parse_count(*text(flag));
        if (!number || *number < least || *number > INT64_MAX)
            reject(
                flag, concat("a whole number from ", least, " to ", INT64_MAX));
        return static_cast< std::int64_t >(*number);
    }

    [[noreturn]] void reject(const char* flag, const std::string& wanted) const
    {
        throw usage_error(
            "--", flag, " takes ", wanted, ", not ", quote(*text(flag)));
    }

    // The first of the space-separated `group` that was given, with its dashes.
    // Empty if none was.
    std::string first_of(std::string_view group) const
    {
        while (!group.empty())
            if (const std::string flag(take_word(group)); has(flag.c_str()))
                return "--" + flag;
        return {};
    }

private:
    std::map< std::string, text_list > m_values;
};

} // namespace mader

#endif
