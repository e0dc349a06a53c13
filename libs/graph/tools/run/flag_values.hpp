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

#include <utility>

namespace mader
{

// The flags that were given, and their values in the types that they stand for.
class flag_values
{
public:
    flag_values(const std::vector< std::string >& arguments,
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
        po::store(parsed, m_values);
        m_operands
            = po::collect_unrecognized(parsed.options, po::include_positional);
    }

    const std::vector< std::string >& operands() const { return m_operands; }

    bool has(const char* flag) const { return m_values.count(flag) != 0; }

    std::optional< std::string > text(const char* flag) const
    {
        if (!has(flag))
            return std::nullopt;
        const auto& value = m_values[flag].as< std::string >();
        require_value(flag, value);
        return value;
    }

    // Of a flag that may be repeated.
    std::vector< std::string > texts(const char* flag) const
    {
        if (!has(flag))
            return {};
        const auto& values = m_values[flag].as< std::vector< std::string > >();
        for (const std::string& value : values)
            require_value(flag, value);
        return values;
    }

    std::optional< double > seconds(const char* flag) const
    {
        if (!has(flag))
            return std::nullopt;
        const std::optional< double > number = parse_number(*text(flag));
        if (!number || *number < 0)
            reject(flag, "a number of seconds, such as 30 or 0.5");
        return number;
    }

    template < typename T >
    std::optional< T > choice(const char* flag,
        std::initializer_list< std::pair< const char*, T > > choices) const
    {
        const std::optional< std::string > given = text(flag);
        if (!given)
            return std::nullopt;
        std::string names;
        for (const auto& [name, value] : choices)
        {
            if (is_keyword(*given, name))
                return value;
            names += names.empty() ? "one of " : ", ";
            names += name;
        }
        reject(flag, names);
    }

    std::optional< std::size_t > count(const char* flag) const
    {
        if (!has(flag))
            return std::nullopt;
        if (const auto number = parse_count(*text(flag)))
            return scaled(*number, 0);
        reject(flag, "a whole number");
    }

    // Unlike a limit, it must be held exactly.
    std::optional< std::int64_t > whole(
        const char* flag, std::uint64_t least) const
    {
        if (!has(flag))
            return std::nullopt;
        const std::optional< std::uint64_t > number = parse_count(*text(flag));
        if (!number || *number < least || *number > INT64_MAX)
            reject(flag,
                "a whole number from " + std::to_string(least) + " to "
                    + std::to_string(INT64_MAX));
        return static_cast< std::int64_t >(*number);
    }

    std::optional< std::size_t > bytes(const char* flag) const
    {
        const std::optional< std::string > given = text(flag);
        if (!given)
            return std::nullopt;
        std::string_view unit = *given;
        const auto number = parse_count(take_while(unit, is_digit));
        const std::size_t power = unit.empty()
            ? 0
            : std::string_view("bkmgt").find(to_lower(take(unit, 1).front()));
        if (!number || power == std::string_view::npos
            || !(unit.empty() || (power != 0 && is_among(unit, "b ib"))))
            reject(flag,
                "a whole number of bytes, or one followed by K, M, G or T");
        return scaled(*number, 10 * power);
    }

    [[noreturn]] void reject(const char* flag, const std::string& wanted) const
    {
        throw usage_error(std::string("--") + flag + " takes " + wanted
            + ", not " + quote(*text(flag)));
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
    static void require_value(const char* flag, const std::string& value)
    {
        if (value.empty() || starts_with(value, "--"))
            throw usage_error(std::string("--") + flag + " needs a value");
    }

    // A limit too large to hold is no limit.
    static std::size_t scaled(std::uint64_t number, std::size_t shift)
    {
        return number > std::uint64_t { SIZE_MAX } >> shift
            ? SIZE_MAX
            : static_cast< std::size_t >(number << shift);
    }

    boost::program_options::variables_map m_values;
    std::vector< std::string > m_operands;
};

} // namespace mader

#endif
