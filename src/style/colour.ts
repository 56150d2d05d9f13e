// Colour arithmetic, and the nearest colour in a terminal's palette.

export type Rgb = readonly [red: number, green: number, blue: number];

export function toRgb(hex: string): Rgb {
  const value = Number.parseInt(hex.slice(1), 16);
  return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}

export function toHex(rgb: readonly number[]): string {
  return `#${rgb.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** The colour that lies `share` of the way from one to the other. */
export function mix(from: string, to: string, share: number): string {
  const target = toRgb(to);
  return toHex(toRgb(from).map((channel, i) => Math.round(channel + (target[i] - channel) * share)));
}

export function isDark(hex: string): boolean {
  const [red, green, blue] = toRgb(hex);
  return red + green + blue < 765 / 2;
}

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
/** Below this spread between channels, a colour reads as grey. */
const GREY_SPREAD = 24;
/** An error in hue is more visible than the same error in lightness. */
const HUE_WEIGHT = 2;

function distance(a: Rgb, b: Rgb): number {
  const red = a[0] - b[0];
  const green = a[1] - b[1];
  const blue = a[2] - b[2];
  const lightness = 0.3 * red + 0.59 * green + 0.11 * blue;
  const tint = ((red - lightness) ** 2 + (green - lightness) ** 2 + (blue - lightness) ** 2) / 3;
  return lightness ** 2 + HUE_WEIGHT * tint;
}

/** An index from 16 to 255. The first sixteen are left out, since every terminal redefines them. */
export function nearestOf256(hex: string): number {
  const rgb = toRgb(hex);
  const step = Math.min(23, Math.max(0, Math.round((0.3 * rgb[0] + 0.59 * rgb[1] + 0.11 * rgb[2] - 8) / 10)));
  const grey = 8 + 10 * step;
  let best = 232 + step;
  let least = distance(rgb, [grey, grey, grey]);
  // Trying only the corners of the cell around the colour keeps each channel within one step.
  const [red, green, blue] = rgb.map((channel) => (channel < 95 ? 0 : Math.min(4, Math.floor((channel - 55) / 40))));
  for (let corner = 0; corner < 8; corner++) {
    const r = red + (corner >> 2);
    const g = green + ((corner >> 1) & 1);
    const b = blue + (corner & 1);
    const away = distance(rgb, [CUBE_LEVELS[r], CUBE_LEVELS[g], CUBE_LEVELS[b]]);
    if (away < least) {
      least = away;
      best = 16 + 36 * r + 6 * g + b;
    }
  }
  return best;
}

/** Where each hue ends, in degrees, and its number: red, yellow, green, cyan, blue, magenta. */
const HUE_ENDS = [20, 70, 160, 200, 255, 335];
const HUE_NUMBERS = [1, 3, 2, 6, 4, 5];

/** An index from 0 to 15, chosen by hue: by distance, most pastel colours would come out grey. */
export function nearestOf16(hex: string): number {
  const [red, green, blue] = toRgb(hex);
  const high = Math.max(red, green, blue);
  const spread = high - Math.min(red, green, blue);
  if (spread < Math.max(GREY_SPREAD, high / 5)) return high < 64 ? 0 : high < 168 ? 8 : high < 232 ? 7 : 15;
  let sixths = 4 + (red - green) / spread;
  if (high === red) sixths = (6 + (green - blue) / spread) % 6;
  else if (high === green) sixths = 2 + (blue - red) / spread;
  const hue = HUE_NUMBERS[HUE_ENDS.findIndex((end) => sixths * 60 < end)] ?? 1;
  return high > 220 ? hue + 8 : hue;
}
