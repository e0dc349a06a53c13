// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_STOP_RELAY_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_STOP_RELAY_HPP

#include <boost/graph/mader/detail/core/model/observer.hpp>

namespace boost
{
namespace detail
{
namespace mader
{

inline interests with_stop(interests wanted, bool stop)
{
    wanted.stop = stop;
    return wanted;
}

/// Observes a run within another. The user sees nothing of it, but can stop
/// it.
class stop_relay : public observer
{
public:
    explicit stop_relay(observer& user)
        : observer(with_stop({}, user.wants().stop))
        , m_user(user)
    {
    }

    bool should_stop() override
    {
        m_is_stopped = m_is_stopped || m_user.should_stop();
        return m_is_stopped;
    }

    /// Whether the user has asked to stop.
    bool is_stopped() const { return m_is_stopped; }

private:
    observer& m_user;
    bool m_is_stopped = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
