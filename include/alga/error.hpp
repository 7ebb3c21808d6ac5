#pragma once

#include <stdexcept>

namespace alga {

/// Base of the library's own exceptions.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// An index out of range, a wrong shape, or an operation that the callee cannot serve.
class InvalidArgument : public Error {
public:
    using Error::Error;
};

/// A vertex that is not in the graph. The message names it.
class UnknownVertex : public InvalidArgument {
public:
    using InvalidArgument::InvalidArgument;
};

/// A graph that must have no cycle has one. The message shows it, as does `topological_sort`.
class NotAcyclic : public InvalidArgument {
public:
    using InvalidArgument::InvalidArgument;
};

/// A graph that must have two sides has an odd cycle. The message shows it, as does
/// `two_colouring`.
class NotBipartite : public InvalidArgument {
public:
    using InvalidArgument::InvalidArgument;
};

/// The result would not fit in memory, in the node ids, or within a stated limit.
class TooLarge : public Error {
public:
    using Error::Error;
};

}  // namespace alga
