// The host hands over valid UTF-8 only, in whole characters.

export const LINE_FEED = 10;

export function widthAt(at: i32): i32 {
  const lead: i32 = load<u8>(at);
  return lead < 0x80 ? 1 : clz(~(lead << 24));
}

export function codeAt(at: i32): i32 {
  const width = widthAt(at);
  let code: i32 = load<u8>(at);
  if (width === 1) return code;
  code &= 0x7f >> width;
  for (let i = 1; i < width; i++) code = (code << 6) | (load<u8>(at + i) & 0x3f);
  return code;
}

/** The start of the character that ends at `end`. */
export function stepBack(end: i32): i32 {
  let at = end - 1;
  while ((load<u8>(at) & 0xc0) === 0x80) at--;
  return at;
}
