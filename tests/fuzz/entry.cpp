// libFuzzer's way into the target that RUBATO_FUZZ_TARGET names.
#include "tests/fuzz/targets.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rubato::fuzz;
    constexpr int keep = 0;
    constexpr int discard = -1;
    const char* name = std::getenv("RUBATO_FUZZ_TARGET");
    const auto target =
        std::ranges::find(targets(), std::string_view(name ? name : "anything"), &Target::name);
    if (target == targets().end())
        std::abort();
    return target->run({reinterpret_cast<const char*>(data), size}) ? keep : discard;
}
