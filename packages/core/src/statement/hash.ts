// A 64-bit hash in two 32-bit lanes, which V8 keeps in registers. Fingerprints are made of it, so it never changes.
// It guards against accidents, not against someone who sets out to build a collision.

export const HIGH_SEED = 0x811c9dc5 | 0;
export const LOW_SEED = 0x2545f491;

export function stepHigh(state: number, input: number): number {
  const mixed = Math.imul(state ^ input, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function stepLow(state: number, input: number): number {
  const mixed = Math.imul(state ^ input, 0x85ebca77);
  return mixed ^ (mixed >>> 13);
}
