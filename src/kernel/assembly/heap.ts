// Memory is taken from the top and never given back: the host drops an instance that has grown large.

let top: i32 = 0;
let gapStart: i32 = 0;
let gapEnd: i32 = 0;

export function startHeapAt(address: i32): void {
  top = address;
}

/** Gives up every block. */
export function startHeap(): void {
  top = ((__heap_base as i32) + 15) & ~15;
}

/** No block will lie between these addresses. */
export function leaveGap(start: i32, end: i32): void {
  gapStart = start;
  gapEnd = end;
}

/** Makes the memory up to an address usable, and 64 bytes past it readable. */
export function reach(end: i32): void {
  const missingPages = ((end + 64) >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
}

/** Zeroed unless the heap was started anew. */
export function allocate(size: i32): i32 {
  const address = top < gapEnd && top + size > gapStart ? gapEnd : top;
  top = (address + size + 15) & ~15;
  reach(top);
  return address;
}

/** A block that can be enlarged, which moves it. */
@unmanaged
export class Region {
  start: i32;
  size: i32;

  enlarge(size: i32): void {
    const start = allocate(size);
    memory.copy(start, this.start, this.size);
    this.start = start;
    this.size = size;
  }
}

export function word(table: i32, index: i32): i32 {
  return load<i32>(table + (index << 2));
}

export function setWord(table: i32, index: i32, value: i32): void {
  store<i32>(table + (index << 2), value);
}
