// Memory is taken from the top and never given back: the host drops an instance that has grown large.

let top: i32 = 0;

export function startHeapAt(address: i32): void {
  top = address;
}

/** Zeroed unless the heap was started anew. 64 bytes past the end may be read. */
export function allocate(size: i32): i32 {
  const address = top;
  top = (top + size + 15) & ~15;
  const missingPages = ((top + 64) >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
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
