#include "query/rows.hpp"

#include <alga/compress.hpp>
#include <alga/relation/simplify.hpp>

namespace alga::detail {
namespace {

void check_compress_options(CompressOptions options) {
    if (options.effort >= 1 && options.effort <= 1000) return;
    throw InvalidArgument("the effort of compression is " + std::to_string(options.effort) +
                          "; give a whole number from 1 to 1000");
}

}  // namespace

Expression compress(const Expression& g, CompressOptions options) {
    check_compress_options(options);
    return simplify(g);
}

BlockCover<Id> block_cover(const Expression& g, CompressOptions options) {
    check_compress_options(options);
    RowReader rows(dag_of(g));
    BlockCover<Id> cover;
    for (Id v = 0; v < rows.dag().vertex_count(); ++v) {
        Biclique<Id> star{{v}, {}};
        for_each_member(rows.ranks(v), [&](Id w) { star.right.push_back(w); });
        if (!star.right.empty()) cover.bicliques.push_back(std::move(star));
    }
    return cover;
}

}  // namespace alga::detail
