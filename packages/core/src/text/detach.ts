/** V8 copies a slice shorter than this. A longer one points into the string that it came from. */
const MIN_SHARED_SLICE_LENGTH = 13;

/** A flat copy of `text`, which keeps no larger string alive. */
export function detach(text: string): string {
  return text.length < MIN_SHARED_SLICE_LENGTH ? text : [text.slice(0, 1), text.slice(1)].join("");
}
