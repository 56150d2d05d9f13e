// A bar chart as SVG. Each group has its own scale.

import { milliseconds, type Section } from "./results.js";

const WIDTH = 680;
const LABELS = 110;
const LONGEST_BAR = 480;
const ROW = 22;

export function chart(groups: NonNullable<Section["bars"]>): string {
  const shapes: string[] = [];
  let y = 8;
  for (const [title, seconds] of groups) {
    y += ROW;
    shapes.push(`<text x="12" y="${y}" font-weight="bold">${title}, to HTML</text>`);
    const longest = Math.max(...Object.values(seconds));
    for (const [name, time] of Object.entries(seconds).sort((a, b) => a[1] - b[1])) {
      const length = Math.ceil((LONGEST_BAR * time) / longest);
      y += ROW;
      shapes.push(
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LABELS}" y="${y - 13}" width="${length}" height="16" fill="${name === "hl" ? "#0b6bcb" : "#a9b1ba"}"/>`,
        `<text x="${LABELS + length + 6}" y="${y}">${milliseconds(time)}</text>`,
      );
    }
    y += ROW / 2;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 8}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
