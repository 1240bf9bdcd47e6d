import { HIGH_SEED, LOW_SEED, stepHigh, stepLow } from "../statement/hash.ts";
import type { Shape } from "./shape.ts";

/** 16 hex digits over every token of the shape. Words count in upper case, whether they are keywords or not. */
export function fingerprintOf(shape: Shape): string {
  let high = HIGH_SEED;
  let low = LOW_SEED;
  for (let index = 0; index < shape.length; index++) {
    const lexeme = shape.lexeme(index);
    high = stepHigh(high, (shape.high(index) + lexeme) | 0);
    low = (stepLow(low, (shape.low(index) + lexeme) | 0) + high) | 0;
  }
  high = stepHigh(stepHigh(high, low), shape.length);
  low = stepLow(stepLow(low, high), shape.length);
  // biome-ignore format: a row for each half of a lane
  return String.fromCharCode(
    digit(high, 28), digit(high, 24), digit(high, 20), digit(high, 16),
    digit(high, 12), digit(high, 8), digit(high, 4), digit(high, 0),
    digit(low, 28), digit(low, 24), digit(low, 20), digit(low, 16),
    digit(low, 12), digit(low, 8), digit(low, 4), digit(low, 0),
  );
}

function digit(lane: number, shift: number): number {
  return "0123456789abcdef".charCodeAt((lane >>> shift) & 15);
}
