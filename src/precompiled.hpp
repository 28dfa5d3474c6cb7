#pragma once

// Outside headers that nearly every unit needs. The build parses them once, and no file includes
// this one.
#include <fmt/format.h>

#include <algorithm>
#include <any>
#include <array>
#include <complex>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <nlohmann/json.hpp>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <variant>
#include <vector>
