// Counts line feeds.

import { allocate, startHeap } from "./heap";
import { LINE_FEED } from "./utf8";

/** Where the host is to put the text. */
export function reserveText(size: i32): i32 {
  startHeap();
  return allocate(size);
}

export function countLineFeeds(start: i32, end: i32): i32 {
  v128.store(end, i8x16.splat(0));
  let count = 0;
  for (let at = start; at < end; at += 16) {
    count += popcnt(i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(LINE_FEED as i8))));
  }
  return count;
}
