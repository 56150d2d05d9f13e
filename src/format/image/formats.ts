// The image formats by name. They are apart from the others because they need Node.

import type { FormatEntry } from "../formats.js";
import type { Encoding } from "./options.js";

function imageEntry(name: Encoding, aliases: string[], extensions: string[]): FormatEntry {
  const load: FormatEntry["load"] = () => (require("./image.js") as typeof import("./image.js"))[name];
  return { name, summary: "a picture", aliases, extensions, load };
}

export const IMAGE_FORMATS: readonly FormatEntry[] = [
  imageEntry("png", ["img"], [".png"]),
  imageEntry("jpeg", ["jpg"], [".jpg", ".jpeg"]),
  imageEntry("webp", [], [".webp"]),
  imageEntry("gif", [], [".gif"]),
  imageEntry("bmp", ["bitmap"], [".bmp"]),
];
