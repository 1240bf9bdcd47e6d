import { detach } from "../../text/detach.ts";

/** Larger parameters are not held while a plan waits for a connection. */
const MAX_BYTES = 256_000;
const MAX_DEPTH = 8;
const BYTES_PER_VALUE = 8;

/** The parameters to send with a plan, which keep nothing larger alive, or `undefined` if they weigh too much. */
export function holdParams(params: readonly unknown[]): unknown[] | undefined {
  let bytesLeft = MAX_BYTES;

  function fits(value: unknown, depth: number): boolean {
    bytesLeft -= BYTES_PER_VALUE;
    if (typeof value === "string") bytesLeft -= value.length;
    else if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) bytesLeft -= value.byteLength;
    else if (typeof value === "object" && value !== null) {
      const items = Array.isArray(value) ? value : Object.values(value);
      return depth < MAX_DEPTH && bytesLeft >= 0 && items.every((item) => fits(item, depth + 1));
    }
    return bytesLeft >= 0;
  }

  return fits(params, 0) ? params.map(copy) : undefined;
}

// Any other object goes to the driver as it is: only the driver knows how to send it.
function copy(value: unknown): unknown {
  if (typeof value === "string") return detach(value);
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value);
  return Array.isArray(value) && value.constructor === Array && !("type" in value) ? value.map(copy) : value;
}
