#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "core/base/named.hpp"
#include "show/figure/scene.hpp"

namespace fftrace {

enum class Theme { light, dark };
constexpr auto names_of(Theme /*tag*/) {
  using enum Theme;
  return std::to_array<Named<Theme>>({{light, "light"}, {dark, "dark"}});
}

constexpr auto names_of(Ink /*tag*/) {
  using enum Ink;
  return std::to_array<Named<Ink>>({{paper, "paper"},
                                    {text, "text"},
                                    {quiet, "quiet"},
                                    {wire, "wire"},
                                    {accent, "accent"},
                                    {lit, "lit"},
                                    {panel, "panel"},
                                    {lit_panel, "litpanel"},
                                    {accent_panel, "accentpanel"},
                                    {green_panel, "greenpanel"}});
}

/// 0xRRGGBB. Blue against orange survives every common colour blindness, and nothing is told by
/// colour alone.
constexpr std::uint32_t colour_of(Ink ink, Theme theme) {
  const bool light = theme == Theme::light;
  switch (ink) {
    case Ink::paper: return light ? 0xFFFFFF : 0x14171C;
    case Ink::text: return light ? 0x16191D : 0xF2F4F7;
    case Ink::quiet: return light ? 0x555D68 : 0xADB5C0;
    case Ink::wire: return light ? 0x78818C : 0x848E9A;
    case Ink::accent: return light ? 0x005F9E : 0x6EC1F5;
    case Ink::lit: return light ? 0xB84A00 : 0xFFAE42;
    case Ink::panel: return light ? 0xEDF1F5 : 0x262C35;
    case Ink::accent_panel: return light ? 0xC3E0F7 : 0x17456B;
    case Ink::green_panel: return light ? 0xCDEBC5 : 0x24512B;
    case Ink::lit_panel: break;
  }
  return light ? 0xFFDDB8 : 0x63400F;
}

}  // namespace fftrace
