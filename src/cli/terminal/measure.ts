// What wrapping and tab stops need to know of the terminal.

import type { Screen } from "../../format/native/settings.js";
import { screenSize } from "./screen.js";

export async function measured(screen: Screen | undefined): Promise<Screen> {
  const { default: stringWidth } = await import("string-width");
  return { ...screen, columns: screen?.columns ?? screenSize().columns, measure: stringWidth };
}
