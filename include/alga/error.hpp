#pragma once

#include <stdexcept>

namespace alga {

/// Every exception that the library defines derives from this class.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Reports a bad argument, such as an index out of range, a wrong shape or an unsuitable operation.
class InvalidArgument : public Error {
public:
    using Error::Error;
};

/// Reports a vertex that is not in the graph. The message names it.
class UnknownVertex : public InvalidArgument {
public:
    using InvalidArgument::InvalidArgument;
};

/// Reports a cycle in a graph that must have none. The message shows the cycle, and
/// `topological_sort` returns it.
class NotAcyclic : public InvalidArgument {
public:
    using InvalidArgument::InvalidArgument;
};

/// Reports an odd cycle in a graph that must be bipartite. The message shows the cycle, and
/// `two_colouring` returns it.
class NotBipartite : public InvalidArgument {
public:
    using InvalidArgument::InvalidArgument;
};

/// Reports that a result would exceed the memory, the supply of node ids, or a stated limit.
class TooLarge : public Error {
public:
    using Error::Error;
};

}  // namespace alga
