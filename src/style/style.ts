// A style with inheritance already applied: plain data, so the build can store it as JSON.

import type { TokenType } from "../token/types.js";

export interface Look {
  /** `#rrggbb`, in the letter case of the style's file: some formats print it as written. */
  color?: string;
  background?: string;
  border?: string;
  /** Set when the colour is one of the terminal's own sixteen, 0 to 15; `color` then stands in for it elsewhere. */
  ansiColor?: number;
  ansiBackground?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
}

export interface Style {
  name: string;
  /** The name of its light or dark twin. */
  counterpart?: string;
  dark: boolean;
  /**
   * Every type's look. `Background` holds the page's colours. The others inherit its foreground but have a
   * `background` only where the style gives them one.
   */
  looks: Record<TokenType, Look>;
  /** The types that the style's file names, in its order. The others are inherited or synthesised. */
  declared?: TokenType[];
  /** The WCAG ratio that its colours were lifted to, for formats that add backgrounds of their own. */
  minContrast?: number;
  /** For every nth line number, as Pygments' `linenospecial` marks them. */
  specialLineNumbers?: Look;
}
