// Internal. The keys of a file that Rubato does not know: dropping them, and those that look like a slip.
#pragma once

#include "engine/model/error.h"
#include "engine/model/instance.h"

#include <string_view>

namespace rubato {

/// Ends the name of a key that meant nothing in version 1, and would mean something now.
constexpr std::string_view oldKeySuffix = "_v1";
/// The same up to version 2. Such files were always solved without the key, so it raises no doubt.
constexpr std::string_view version2Suffix = "_v2";

struct FieldInfo;
/// Whether a key with this name may be a slip for the field.
bool looksLike(std::string_view name, const FieldInfo& field);

/// For a copy that others will get: such keys may hold private remarks.
Instance withoutUnknownKeys(Instance instance);

/// An unknown key, and what it looks meant as.
struct DoubtfulKey {
    std::string name;
    std::string meant;    ///< Empty if it resembles no key.
    bool matters = false; ///< What was meant would change the problem or the answer.
    Place place;          ///< Of its first use.
    int uses = 1;

    /// What to call it if it is not meant so.
    std::string unusedName() const;
};

/// In the order of the file.
std::vector<DoubtfulKey> findUnknownKeys(const Instance& instance);

/// Those that matter. While there are any, the instance is not solved.
std::vector<DoubtfulKey> findDoubtfulKeys(const Instance& instance);

/// Says how to mend it.
Fault faultOf(const Instance& instance, const DoubtfulKey& key);

/// Wherever it is doubtful. A name that a reader knows takes effect only once the instance is read again.
void renameKey(Instance& instance, const DoubtfulKey& key, const std::string& name);

} // namespace rubato
