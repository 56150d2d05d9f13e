// A filter from one of hl's pages to the code that it shows, for outputs too large to hold as a string.

const [LESS, GREATER, AMPERSAND, SEMICOLON, SLASH, A, C, G, L] = Buffer.from("<>&;/acgl");

/** `<` or `&`, while within a tag or an entity. */
let opener = 0;
let initial = 0;
let isEndTag = false;
let isShown = false;

/** Writes over the chunk. hl's only tags in a and c are `<a>`, around a line's number, and `<code>`. */
function textOf(chunk: Buffer): Buffer {
  let length = 0;
  for (let at = 0; at < chunk.length; at++) {
    const byte = chunk[at];
    if (opener === 0 && (byte === LESS || (byte === AMPERSAND && isShown))) {
      opener = byte;
      initial = 0;
      isEndTag = false;
    } else if (opener === 0) {
      if (isShown) chunk[length++] = byte;
    } else if (initial === 0) {
      if (byte === SLASH) isEndTag = true;
      else initial = byte;
    } else if (opener === AMPERSAND && byte === SEMICOLON) {
      chunk[length++] = initial === L ? LESS : initial === G ? GREATER : AMPERSAND;
      opener = 0;
    } else if (opener === LESS && byte === GREATER) {
      if (initial === A || initial === C) isShown = isEndTag === (initial === A);
      opener = 0;
    }
  }
  return chunk.subarray(0, length);
}

process.stdin.map(textOf).pipe(process.stdout);
