#pragma once

// This header includes everything for graphs with a weight on each edge.

#include <alga/weighted/communities.hpp>
#include <alga/weighted/from_weighted_edges.hpp>
#include <alga/weighted/operator.hpp>
#include <alga/weighted/paths.hpp>
#include <alga/weighted/projection.hpp>
#include <alga/weighted/query.hpp>
#include <alga/weighted/save.hpp>
#include <alga/weighted/select.hpp>
#include <alga/weighted/transform.hpp>
#include <alga/weighted/walks.hpp>
#include <alga/weighted/weighted.hpp>
