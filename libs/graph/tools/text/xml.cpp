// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/xml.hpp"

#include "model/names.hpp"
#include "text/strings.hpp"

#include <exception>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include <expat.h>

namespace mader
{
namespace
{

// Expat allows nothing before the declaration, but people leave a blank line
// or a title there.
std::string_view without_preamble(std::string_view text)
{
    std::size_t start = text.substr(0, 1024).find("<?xml ");
    if (start == std::string_view::npos
        || contains(text.substr(0, start), "<graph"))
        start = text.find('<');
    take(text, start);
    return text;
}

class xml_parser
{
public:
    xml_parser(const input& in, xml_handler& handler)
        : m_in(in)
        , m_handler(handler)
        , m_text(without_preamble(in.text()))
        , m_expat(XML_ParserCreate("UTF-8"), XML_ParserFree)
    {
        if (!m_expat)
            throw std::bad_alloc();
        for (const char* name : { "amp", "lt", "gt", "quot", "apos" })
            m_entities.add(name);
        m_unchecked.resize(m_entities.size());
        XML_SetUserData(expat(), this);
        XML_SetElementHandler(
            expat(), call< &xml_parser::start >, call< &xml_parser::end >);
        XML_SetCharacterDataHandler(expat(), call< &xml_parser::text >);
        XML_SetEntityDeclHandler(expat(), call< &xml_parser::declare_entity >);
        XML_SetSkippedEntityHandler(expat(), call< &xml_parser::skip_entity >);
        XML_SetStartDoctypeDeclHandler(
            expat(), call< &xml_parser::start_doctype >);
        XML_SetParamEntityParsing(expat(), XML_PARAM_ENTITY_PARSING_ALWAYS);
        // An external part of the DTD, which has no context, is passed over.
        XML_SetExternalEntityRefHandler(expat(),
            [](XML_Parser, const char* context, const char*, const char*,
                const char*) -> int
            { return context ? XML_STATUS_ERROR : XML_STATUS_OK; });
    }

    void parse()
    {
        // Expat copies each part, so they are small. It also scans a split
        // token again, so they grow with the text since the latest tag.
        constexpr std::size_t least_part = 1U << 18U;
        constexpr std::size_t most_part = 1U << 29U;
        std::string_view rest = m_text;
        do
        {
            const auto pending
                = static_cast< std::size_t >(rest.data() - m_latest_tag);
            const std::string_view part
                = take(rest, std::clamp(pending, least_part, most_part));
            if (XML_Parse(expat(), part.data(), static_cast< int >(part.size()),
                    rest.empty())
                != XML_STATUS_OK)
                return explain_failure();
        } while (!rest.empty());
    }

private:
    XML_Parser expat() const { return m_expat.get(); }

    // An exception must not pass through Expat, which is C.
    template < auto Member, typename... Arguments >
    static void call(void* data, Arguments... arguments)
    {
        xml_parser& self = *static_cast< xml_parser* >(data);
        try
        {
            if (!self.m_thrown)
                (self.*Member)(arguments...);
        }
        catch (...)
        {
            self.m_thrown = std::current_exception();
            XML_StopParser(self.expat(), XML_FALSE);
        }
    }

    std::string_view place() const
    {
        const auto offset
            = static_cast< std::size_t >(XML_GetCurrentByteIndex(expat()));
        return m_text.substr((std::min)(offset, m_text.size()));
    }

    void start(const char* qualified, const char** attributes)
    {
        std::string_view name = qualified;
        name.remove_prefix(name.find(':') + 1);
        const std::string_view here = place();
        m_latest_tag = here.data();
        // A tag that comes out of an entity has the place of its reference.
        if (m_has_doctype)
            check_entities(here.substr(0,
                starts_with(here, "&") ? here.find(';')
                                       : static_cast< std::size_t >(
                                           XML_GetCurrentByteCount(expat()))));
        ++m_depth;
        // A DOCTYPE's default attributes are left out: one could be of any
        // length, and would be met at every element.
        m_handler.start({ name, here, attributes,
            attributes + XML_GetSpecifiedAttributeCount(expat()) });
    }

    void end(const char*)
    {
        m_is_complete = --m_depth == 0;
        m_handler.end();
    }

    void text(const char* part, int size)
    {
        m_handler.text({ part, static_cast< std::size_t >(size) });
    }

    void start_doctype(const char*, const char*, const char*, int)
    {
        m_has_doctype = true;
    }

    void declare_entity(const char* name, int is_parameter, const char* value,
        int size, const char*, const char*, const char*, const char*)
    {
        // Before 2.7, Expat follows a chain of entities by recursion.
        constexpr std::size_t most_entities = 5000;
        if (++m_declarations > most_entities)
            m_in.fail(place(),
                "the file passes the limit of " + std::to_string(most_entities)
                    + " entity declarations");
        if (is_parameter == 0 && m_entities.add(name) == m_unchecked.size())
            m_unchecked.emplace_back(value
                    ? std::string(value, static_cast< std::size_t >(size))
                    : "");
    }

    void skip_entity(const char* name, int is_parameter) const
    {
        if (is_parameter == 0)
            fail_undeclared(name);
    }

    // Expat drops an unknown entity from an attribute without a word, if an
    // external DTD might have declared it. It may be inside another's value.
    void check_entities(std::string_view tag)
    {
        std::vector< std::string > pending { std::string(tag) };
        while (!pending.empty())
        {
            const std::string value = std::move(pending.back());
            pending.pop_back();
            std::string_view rest = value;
            for (take(rest, rest.find('&')); take_prefix(rest, "&");
                 take(rest, rest.find('&')))
            {
                const std::string_view name = take(rest, rest.find(';'));
                if (const auto known = m_entities.find(name))
                    pending.push_back(std::exchange(m_unchecked[*known], {}));
                else if (!starts_with(name, "#"))
                    fail_undeclared(name);
            }
        }
    }

    [[noreturn]] void fail_undeclared(std::string_view name) const
    {
        m_in.fail(place(),
            "the entity " + quote(name)
                + " is not declared in this file, or only after an external "
                  "entity, and those are never loaded");
    }

    void explain_failure() const
    {
        if (m_thrown)
            std::rethrow_exception(m_thrown);
        if (m_is_complete && !contains(place(), "<"))
            return; // only a remark follows the document
        switch (const XML_Error code = XML_GetErrorCode(expat()))
        {
        case XML_ERROR_NO_MEMORY:
            throw std::bad_alloc();
        case XML_ERROR_NO_ELEMENTS:
        case XML_ERROR_UNCLOSED_TOKEN:
        case XML_ERROR_UNCLOSED_CDATA_SECTION:
            m_in.fail(m_in.end(), "the XML ends early. Is it truncated?");
        case XML_ERROR_EXTERNAL_ENTITY_HANDLING:
        case XML_ERROR_ATTRIBUTE_EXTERNAL_ENTITY_REF:
            m_in.fail(place(), "external entities are never loaded");
        case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
            m_in.fail(place(),
                "the entities expand past the limit of 8 MiB and a hundred "
                "times the text before them");
        case XML_ERROR_INVALID_TOKEN:
            m_in.fail(place(),
                "this is not well-formed XML. Is a quote missing, or does a "
                "value have a control character, or & or < in place of &amp; "
                "or &lt;?");
        default:
            m_in.fail(place(),
                std::string("this is not well-formed XML: ")
                    + XML_ErrorString(code));
        }
    }

    const input& m_in;
    xml_handler& m_handler;
    std::string_view m_text;
    const char* m_latest_tag = m_text.data();
    std::unique_ptr< XML_ParserStruct, void (*)(XML_Parser) > m_expat;
    std::exception_ptr m_thrown;
    name_table m_entities; // but not those that are parameters
    std::vector< std::string > m_unchecked; // their values, until first used
    std::size_t m_declarations = 0;
    std::size_t m_depth = 0;
    bool m_has_doctype = false;
    bool m_is_complete = false;
};

} // namespace

std::optional< std::string_view > xml_tag::attribute(
    std::string_view keyword) const
{
    for (const char* const* each = attributes; each != attributes_end;
         each += 2)
        if (to_lower(each[0][0]) == keyword.front()
            && is_keyword(each[0], keyword))
            return each[1];
    return std::nullopt;
}

void parse_xml(const input& in, xml_handler& handler)
{
    xml_parser(in, handler).parse();
}

} // namespace mader
