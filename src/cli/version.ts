/** Set by the build. */
declare const HL_VERSION: string;

export const VERSION: string = HL_VERSION;
