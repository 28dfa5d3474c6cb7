#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "show/figure/scene.hpp"

namespace fftrace {

enum class Theme { light, dark };
constexpr auto names_of(Theme /*tag*/) {
  return std::to_array<std::string_view>({"light", "dark"});
}

constexpr auto names_of(Ink /*tag*/) {
  return std::to_array<std::string_view>(
      {"paper", "text", "quiet", "wire", "accent", "lit", "panel", "litpanel"});
}

/// 0xRRGGBB. Blue against orange survives every common colour blindness, and nothing is told by
/// colour alone.
constexpr std::uint32_t colour_of(Ink ink, Theme theme) {
  constexpr std::array<std::uint32_t, 8> light = {0xFFFFFF, 0x16191D, 0x555D68, 0x78818C,
                                                  0x005F9E, 0xB84A00, 0xEDF1F5, 0xFFDDB8};
  constexpr std::array<std::uint32_t, 8> dark = {0x14171C, 0xF2F4F7, 0xADB5C0, 0x848E9A,
                                                 0x6EC1F5, 0xFFAE42, 0x262C35, 0x63400F};
  return (theme == Theme::light ? light : dark).at(static_cast<std::size_t>(ink));
}

}  // namespace fftrace
