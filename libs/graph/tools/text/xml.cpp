// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/xml.hpp"

#include "model/names.hpp"

#include <boost/core/noncopyable.hpp>
#include <expat.h>

#include <exception>
#include <memory>
#include <new>
#include <vector>

namespace mader
{
namespace
{

// People leave a blank line or a title above the declaration.
std::string_view after_declaration(std::string_view text)
{
    const std::size_t start = text.substr(0, 1024).find("<?xml ");
    const std::size_t end = text.find("?>", start);
    take(text,
        end != std::string_view::npos && text.find("<graph") > start
            ? end + 2
            : text.find('<'));
    return text;
}

class xml_parser : boost::noncopyable
{
public:
    xml_parser(const input& in, xml_handler& handler)
        : m_in(in)
        , m_handler(handler)
    {
        if (!m_expat)
            throw std::bad_alloc();
        XML_SetUserData(m_expat, this);
        XML_SetElementHandler(
            m_expat, call< &xml_parser::start >, call< &xml_parser::end >);
        XML_SetCharacterDataHandler(m_expat, call< &xml_parser::text >);
        XML_SetEntityDeclHandler(m_expat, call< &xml_parser::declare_entity >);
        XML_SetParamEntityParsing(
            m_expat, XML_PARAM_ENTITY_PARSING_UNLESS_STANDALONE);
        // Nothing external is loaded. Only a part of the DTD, which has no
        // context, may be passed over.
        XML_SetExternalEntityRefHandler(m_expat,
            [](auto, auto context, auto, auto, auto) -> int
            { return context == nullptr; });
    }

    ~xml_parser() { XML_ParserFree(m_expat); }

    // Expat copies each part, and scans a token that is split again, so the
    // parts are a fixed share of the text.
    void parse()
    {
        std::string_view rest = m_text;
        for (std::string_view part = m_declaration;
             XML_Parse(m_expat, part.data(), static_cast< int >(part.size()),
                 part.empty())
             == XML_STATUS_OK;
             part = take(rest, m_text.size() / 64 + 1024))
            if (part.empty())
                return;
        if (m_thrown)
            std::rethrow_exception(m_thrown);
        const XML_Error code = XML_GetErrorCode(m_expat);
        if (m_namespace && m_open.empty() && !contains(place(), "<"))
            return; // only a remark follows the document
        if (code == XML_ERROR_NO_MEMORY)
            throw std::bad_alloc();
        if (code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN)
            m_in.unexpected(m_in.end(), "more XML");
        m_in.fail(place(), "this XML cannot be read: ", XML_ErrorString(code),
            code <= XML_ERROR_JUNK_AFTER_DOC_ELEMENT
                ? ""
                : ". External entities are never loaded. Undeclared prefixes, "
                  "and "
                  "parameter entities, need --as-is");
    }

private:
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
            XML_StopParser(self.m_expat, XML_FALSE);
        }
    }

    std::string_view place() const
    {
        std::string_view rest = m_text;
        take(rest,
            static_cast< std::size_t >(XML_GetCurrentByteIndex(m_expat))
                - m_declaration.size());
        return rest;
    }

    // A DOCTYPE's default attributes are left out: one could be of any length,
    // and would be met at every element.
    void start(std::string_view name, const char** attributes)
    {
        const std::string_view space = take(name, name.rfind(' ') + 1);
        take(name, name.find(':') + 1);
        if (!m_namespace)
            m_namespace = space;
        auto& wanted = m_open.emplace_back();
        if (m_handler.start({ name, !space.empty() && space != *m_namespace,
                place(), attributes,
                attributes + XML_GetSpecifiedAttributeCount(m_expat) }))
            wanted.emplace();
    }

    void text(const char* part, int size)
    {
        if (auto& wanted = m_open.back())
            wanted->append(part, part + size);
    }

    void end(const char*)
    {
        m_handler.end(trim(m_open.back().value_or("")));
        m_open.pop_back();
    }

    void declare_entity(const char*, int, const char*, int, const char*,
        const char*, const char*, const char*)
    {
        // Before 2.7, Expat follows a chain of entities by recursion.
        if (++m_entities > 5000)
            m_in.fail(place(), "the file passes the limit of 5000 entities");
    }

    const input& m_in;
    xml_handler& m_handler;
    std::string_view m_text = after_declaration(m_in.text());

    // In place of the file's own. Unless a document stands alone, Expat drops
    // an unknown entity from an attribute without a word.
    std::string_view m_declaration = m_in.is_trusted()
        ? "<?xml version='1.0'?>"
        : "<?xml version='1.0' standalone='yes'?>";

    // Without namespaces, any prefix will do.
    XML_Parser m_expat = XML_ParserCreate_MM(
        "UTF-8", nullptr, m_in.is_trusted() ? nullptr : " ");
    std::exception_ptr m_thrown;
    optional_text m_namespace; // the root's
    std::vector< optional_text > m_open; // each element's text
    std::size_t m_entities = 0;
};

} // namespace

std::string_view xml_tag::operator[](std::string_view keyword) const
{
    for (const char* const* each = attributes; each != attributes_end;
         each += 2)
        if (is_keyword(each[0], keyword))
            return each[1];
    return {};
}

void parse_xml(const input& in, xml_handler& handler)
{
    xml_parser(in, handler).parse();
}

} // namespace mader
