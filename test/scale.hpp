#pragma once

// A sanitizer makes a test ten to thirty times slower, so its builds run the slow cases with fewer
// seeds or on smaller graphs. A case that starts threads must stay large enough to start them.

#ifdef ALGA_SANITIZED
constexpr bool is_sanitized = true;
#else
constexpr bool is_sanitized = false;
#endif

/// The number of rounds for a seeded test that takes `full` rounds without a sanitizer.
constexpr int scaled(int full) { return is_sanitized ? full / 4 : full; }
