// The steps allowed to rules whose outcomes cannot be remembered, such as those with backreferences.
//
// The budget grows with the text that has been passed and the text that has been read. Neither depends on how
// the input was cut into chunks, and an attempt that has to wait for more input is refunded.

import { Run } from "./run";

const OPENING_BALANCE = 1_000_000;
const NESTED_OPENING_BALANCE = 2000;
const PER_BYTE = 24;

let spent: i64 = 0;
let furthest: i64 = 0;
// Their values before the first attempt for the present token, which starts at `savedAt`.
let savedSpent: i64 = 0;
let savedFurthest: i64 = 0;
let savedAt: i64 = -1;

export function openBudget(): void {
  spent = Run.depth === 0 ? -OPENING_BALANCE : -NESTED_OPENING_BALANCE;
  furthest = 0;
  savedAt = -1;
}

export function beginAttempt(): void {
  if (savedAt === Run.toOffset + Run.position) return;
  savedAt = Run.toOffset + Run.position;
  savedSpent = spent;
  savedFurthest = furthest;
}

export function spend(steps: i64): void {
  spent += steps;
}

/** What is left, given that the text up to `reach` has been read. */
export function balance(reach: i32): i64 {
  furthest = max(furthest, Run.toOffset + reach);
  return PER_BYTE * (furthest + savedAt) - spent;
}

/** The attempts made for this token will be made again. */
export function refund(): void {
  if (savedAt !== Run.toOffset + Run.position) return;
  spent = savedSpent;
  furthest = savedFurthest;
}

export function settleBudget(): void {
  savedAt = -1;
}
