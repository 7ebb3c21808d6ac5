#pragma once

#include "measure.hpp"

extern "C" {
#include <GraphBLAS.h>
}

#include <utility>
#include <vector>

namespace bench {

inline void ok(GrB_Info info) {
    expect(info == GrB_SUCCESS, "GraphBLAS error " + std::to_string(info));
}

/// The explicit n x n Boolean matrix with an entry wherever `zeros` has none.
inline GrB_Matrix graphblas_complement(GrB_Index n, const std::vector<std::pair<int, int>>& zeros) {
    std::vector<GrB_Index> rows;
    std::vector<GrB_Index> columns;
    for (const auto& [row, column] : zeros) {
        rows.push_back(row);
        columns.push_back(column);
    }
    GrB_Scalar one = nullptr;
    GrB_Matrix missing = nullptr;
    GrB_Matrix present = nullptr;
    ok(GrB_Scalar_new(&one, GrB_BOOL));
    ok(GrB_Scalar_setElement_BOOL(one, true));
    ok(GrB_Matrix_new(&missing, GrB_BOOL, n, n));
    ok(GxB_Matrix_build_Scalar(missing, rows.data(), columns.data(), one, zeros.size()));
    ok(GrB_Matrix_new(&present, GrB_BOOL, n, n));
    // A byte an entry; left to itself it goes through a sparse form of sixteen.
    ok(GxB_Matrix_Option_set(present, GxB_SPARSITY_CONTROL, GxB_BITMAP));
    ok(GrB_Matrix_assign_BOOL(present, missing, nullptr, true, GrB_ALL, n, GrB_ALL, n,
                              GrB_DESC_SC));
    ok(GrB_Matrix_wait(present, GrB_MATERIALIZE));
    ok(GrB_Matrix_free(&missing));
    ok(GrB_Scalar_free(&one));
    return present;
}

}  // namespace bench
