// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/json.hpp"

#include "text/strings.hpp"

#include <boost/iterator/transform_iterator.hpp>
#include <nlohmann/json.hpp>

#include <array>

namespace mader
{
namespace
{

// Python's json module writes these words, which are not JSON. Each becomes a
// string of the same length, so that places stay as they are.
std::string without_python_numbers(std::string_view original)
{
    std::string text(original);
    bool in_string = false;
    for (std::size_t i = 0; i < text.size(); ++i)
    {
        for (const auto& [word, string] :
            { std::pair< std::string_view, std::string_view >("NaN", R"("" )"),
                { "Infinity", R"("inf"   )" },
                { "-Infinity", R"("-inf"   )" } })
            if (!in_string && starts_with(original.substr(i), word))
                text.replace(i, word.size(), string);
        in_string = in_string != (text[i] == '"');
        i += text[i] == '\\' ? 1 : 0;
    }
    return text;
}

} // namespace

// Receives the events of nlohmann::json::sax_parse.
class json_document::recorder
{
public:
    recorder(json_document& document, std::string_view text)
        : m_document(document)
        , m_text(text)
        , m_last_read(text.data())
    {
    }

    void parse()
    {
        // A value takes some bytes, and room that is never used costs nothing.
        m_document.m_entries.reserve(m_text.size() / 8);

        // The library does not say how far it has read.
        const auto watch
            = [this](const char& c) { return *(m_last_read = &c); };
        nlohmann::json::sax_parse(
            boost::make_transform_iterator(m_text.data(), watch),
            boost::make_transform_iterator(
                m_text.data() + m_text.size(), watch),
            this);
        null();
    }

    bool null() { return add(json_kind::null, {}); }
    bool boolean(bool value)
    {
        return add(json_kind::boolean, value ? "true" : "false");
    }
    template < typename Integer > bool number_integer(Integer value)
    {
        return add(json_kind::number, std::to_string(value));
    }
    bool number_unsigned(std::uint64_t value) { return number_integer(value); }
    bool number_float(double, const std::string& text)
    {
        return add(json_kind::number, text);
    }
    bool binary(const nlohmann::json::binary_t&) { return null(); }
    bool start_object(std::size_t) { return open(json_kind::object); }
    bool start_array(std::size_t) { return open(json_kind::array); }
    bool end_object() { return end_array(); }

    bool end_array()
    {
        m_document.m_entries[m_open.back()].end = m_document.m_entries.size();
        m_open.pop_back();
        return true;
    }

    bool string(const std::string& text)
    {
        if (text.find('\0') != std::string::npos)
            m_document.m_in.fail(place(), "this string has a NUL character");
        return add(json_kind::string, text);
    }

    bool key(const std::string& text)
    {
        m_document.m_characters += text;
        m_key_size = static_cast< std::uint32_t >(text.size());
        return true;
    }

    bool parse_error(
        std::size_t read, const std::string&, const std::exception& error) const
    {
        const input& in = m_document.m_in;
        if (read > m_text.size())
            in.fail(in.end(), "the JSON ends early. Is it truncated?");
        // The library's message starts with its own codes, and may end with
        // any amount of the file.
        std::string_view cause = error.what();
        cause = cause.substr(0, cause.find("; last read"));
        const std::size_t dash = cause.find(" - ");
        take(cause,
            dash == std::string_view::npos ? cause.find("] ") + 2 : dash + 3);
        in.fail(place(),
            "this is not valid JSON: ", printable(cause.substr(0, 200)));
    }

private:
    std::string_view place() const
    {
        return { m_document.m_in.text().data() + (m_last_read - m_text.data()),
            1 };
    }

    bool add(json_kind kind, std::string_view text)
    {
        std::vector< entry >& entries = m_document.m_entries;
        entries.push_back(
            { place().data(), m_document.m_characters.size() - m_key_size,
                entries.size() + 1, m_key_size, kind });
        m_document.m_characters += text;
        m_key_size = 0;
        return true;
    }

    bool open(json_kind kind)
    {
        m_open.push_back(m_document.m_entries.size());
        return add(kind, {});
    }

    json_document& m_document;
    std::string_view m_text;
    const char* m_last_read;
    std::vector< std::size_t > m_open;
    std::uint32_t m_key_size = 0;
};

json_document::json_document(const input& in)
    : m_in(in)
{
    if (contains(in.text(), "NaN") || contains(in.text(), "Infinity"))
        recorder(*this, without_python_numbers(in.text())).parse();
    else
        recorder(*this, in.text()).parse();
}

json_value json_document::root() const { return { *this, 0 }; }

json_value json_value::as(json_kind wanted) const
{
    constexpr std::array< const char*, 6 > names = { "null", "true or false",
        "a number", "a string", "an array", "an object" };
    if (!is(wanted))
        fail("expected ", names.at(static_cast< std::size_t >(wanted)),
            ", but found ", names.at(static_cast< std::size_t >(kind())));
    return *this;
}

json_member json_value::find(std::string_view name) const
{
    json_member found;
    for (const json_value member : as(json_kind::object))
        if (member.key() == name)
        {
            if (found)
                member.fail("the key ", quote(name), " is repeated");
            found = member;
        }
    return found;
}

} // namespace mader
