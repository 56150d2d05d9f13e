import { distance } from "fastest-levenshtein";

/** `; did you mean "x"?` for the nearest of `known`, or nothing if none is near. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  const wanted = typed.slice(0, 100).toLowerCase();
  let best = "";
  let least = Math.max(1, Math.round(wanted.length / 3)) + 0.5;
  for (const name of known) {
    const candidate = name.toLowerCase();
    const edits = distance(wanted, candidate);
    // Two swapped letters are two edits but one slip.
    const swapped = edits === 2 && [...wanted].sort().join() === [...candidate].sort().join();
    // Of equally near names, the longer wins: a letter left out is a likelier slip than a wrong one.
    const slips = (swapped ? 0.9 : edits) - (candidate.length > wanted.length ? 0.05 : 0);
    if (slips < least) [best, least] = [name, slips];
  }
  return best ? `; did you mean "${best}"?` : "";
}
