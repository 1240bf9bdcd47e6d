import { bulkWrite } from "./bulk-write.ts";
import { cacheCandidate } from "./cache-candidate.ts";
import { cartesianJoin } from "./cartesian-join.ts";
import { complexQuery } from "./complex-query.ts";
import { connectionLeak } from "./connection-leak.ts";
import { diskSort } from "./disk-sort.ts";
import { duplicateQuery } from "./duplicate-query.ts";
import { eventLoopBlocked } from "./event-loop-blocked.ts";
import { fanOut } from "./fan-out.ts";
import { highVariance } from "./high-variance.ts";
import { hotPath } from "./hot-path.ts";
import { idleTransaction } from "./idle-transaction.ts";
import { inlineLiterals } from "./inline-literals.ts";
import { joinExplosion } from "./join-explosion.ts";
import { largeOffset } from "./large-offset.ts";
import { largeResult } from "./large-result.ts";
import { longTransaction } from "./long-transaction.ts";
import { missingIndex } from "./missing-index.ts";
import { nPlusOne } from "./n-plus-one.ts";
import { outsideTransaction } from "./outside-transaction.ts";
import { overfetching } from "./overfetching.ts";
import { poolExhaustion } from "./pool-exhaustion.ts";
import { queryError } from "./query-error.ts";
import { retryLoop } from "./retry-loop.ts";
import { sequentialReads } from "./sequential-reads.ts";
import { slowQuery } from "./slow-query.ts";
import { staleStatistics } from "./stale-statistics.ts";
import { unboundedQuery } from "./unbounded-query.ts";
import { unexpectedEmpty } from "./unexpected-empty.ts";
import { unindexableFilter } from "./unindexable-filter.ts";
import { writeContention } from "./write-contention.ts";
import { writeLoop } from "./write-loop.ts";

/** The built-in signals, by the name that findings and options use. They look in this order. */
export const SIGNALS = {
  n_plus_one: nPlusOne,
  write_loop: writeLoop,
  duplicate_query: duplicateQuery,
  event_loop_blocked: eventLoopBlocked,
  write_contention: writeContention,
  slow_query: slowQuery,
  query_error: queryError,
  retry_loop: retryLoop,
  join_explosion: joinExplosion,
  unbounded_query: unboundedQuery,
  large_result: largeResult,
  overfetching: overfetching,
  large_offset: largeOffset,
  complex_query: complexQuery,
  inline_literals: inlineLiterals,
  unexpected_empty: unexpectedEmpty,
  cache_candidate: cacheCandidate,
  fan_out: fanOut,
  sequential_reads: sequentialReads,
  hot_path: hotPath,
  high_variance: highVariance,
  idle_transaction: idleTransaction,
  long_transaction: longTransaction,
  outside_transaction: outsideTransaction,
  pool_exhaustion: poolExhaustion,
  connection_leak: connectionLeak,
  bulk_write: bulkWrite,
  missing_index: missingIndex,
  unindexable_filter: unindexableFilter,
  disk_sort: diskSort,
  stale_statistics: staleStatistics,
  cartesian_join: cartesianJoin,
};
