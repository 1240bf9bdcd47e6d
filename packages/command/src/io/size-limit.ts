import { MAX_SNAPSHOT_BYTES } from "@queryd/core";

export function refuseIfTooLarge(byteCount: number): void {
  if (byteCount > MAX_SNAPSHOT_BYTES)
    throw new Error(`it is over ${MAX_SNAPSHOT_BYTES / 1e6} MB, the limit for a snapshot`);
}

/** A pipe or a compressed response does not say its size beforehand, so reading stops at the limit. */
export async function readWithinLimit(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<Buffer> {
  const kept: Uint8Array[] = [];
  let byteCount = 0;
  for await (const chunk of chunks) {
    byteCount += chunk.length;
    refuseIfTooLarge(byteCount);
    kept.push(chunk);
  }
  return Buffer.concat(kept);
}
