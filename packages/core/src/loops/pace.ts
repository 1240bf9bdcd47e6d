import { MIN_CHUNK_LENGTH, type Series } from "./series.ts";

/** A short list before a look-up by key is more often part of one item than a chunk of many. */
const MIN_CHUNK_LENGTH_BEFORE_LOOKUP = 20;
/** A list that follows a write is more often that row's children than a chunk. */
const MIN_CHUNK_LENGTH_AFTER_WRITE = 50;

/** Whether `series` runs once for each page, chunk or queue item of `other`, as a checkpoint or an acknowledgement does. */
export function setsPace(other: Series, series: Series): boolean {
  if (other === series || Math.abs(other.callCount - series.callCount) > 1) return false;
  const [theirs, ours] = [other.calls[0].lead.execution, series.calls[0].lead.execution];
  const takesTurns = ours.startedAt < (other.calls[2] ?? other.calls[0]).lead.execution.startedAt;
  if (!takesTurns) return false;
  const opensTurn = ours.startedAt < theirs.startedAt;
  // A lock on a row that the turn already has in hand takes nothing from a queue, and guards only what follows it.
  if (theirs.statement.locks) return !opensTurn || other.keys.length === 0;

  const isLookup = !ours.statement.writes && series.keys.length > 0;
  // What follows a look-up in each turn is the body of its loop, whatever that looks like.
  if (isLookup && opensTurn) return false;
  if (other.isPaged || drainsQueue(other)) return true;
  if (isLookup) return other.meanListLength >= MIN_CHUNK_LENGTH_BEFORE_LOOKUP;
  return other.meanListLength >= (opensTurn && ours.statement.writes ? MIN_CHUNK_LENGTH_AFTER_WRITE : MIN_CHUNK_LENGTH);
}

function drainsQueue({ keys, calls }: Series): boolean {
  const isRead = calls[0].lead.execution.statement.kind === "select";
  return isRead && keys.length === 0 && calls.filter(({ lead }) => lead.resultChanged).length > 1;
}
