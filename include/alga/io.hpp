#pragma once

#include <alga/io/file.hpp>
#include <alga/io/format.hpp>
#include <alga/io/read.hpp>
#include <alga/io/read_options.hpp>
#include <alga/io/save.hpp>
#include <alga/io/text.hpp>
#include <alga/io/vertex_data.hpp>
#include <alga/io/weighted.hpp>
#include <alga/io/write.hpp>
