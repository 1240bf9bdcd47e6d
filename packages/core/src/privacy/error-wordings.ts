/**
 * How PostgreSQL's and MySQL's own messages begin. `%` is a quoted name or value, `*` a bare name or type, and `...`
 * the rest. A missing wording costs only the words of one message, so add freely.
 */
const WORDINGS = `
  duplicate key value violates unique constraint %
  null value in column % of relation % violates not-null constraint
  null value in column % violates not-null constraint
  new row for relation % violates check constraint %
  new row violates row-level security policy for table %
  new row violates check option for view %
  insert or update on table % violates foreign key constraint %
  update or delete on table % violates foreign key constraint % on table %
  update or delete on table % violates RESTRICT setting of foreign key constraint % on table %
  conflicting key value violates exclusion constraint %
  check constraint % of relation % is violated by some row
  could not create unique index %
  value too long for type *
  value % is out of range for type *
  invalid input syntax for type *
  invalid input value for enum *
  invalid byte sequence for encoding
  malformed array literal
  date/time field value out of range
  numeric field overflow
  integer out of range
  smallint out of range
  bigint out of range
  division by zero
  LIMIT must not be negative
  OFFSET must not be negative
  more than one row returned by a subquery used as an expression
  query returned no rows
  query returned more than one row
  syntax error at or near
  syntax error at end of input
  unterminated quoted string at or near
  relation % does not exist
  relation % already exists
  table % does not exist
  schema % does not exist
  type % does not exist
  database % does not exist
  savepoint % does not exist
  prepared statement % does not exist
  prepared statement % already exists
  function *(...
  column % does not exist
  column * does not exist
  column % of relation % does not exist
  column % of relation % already exists
  column % is of type * but expression is of type *
  column % must appear in the GROUP BY clause or be used in an aggregate function
  column reference % is ambiguous
  missing FROM-clause entry for table %
  operator does not exist: ...
  cannot cast type * to *
  could not determine data type of parameter $
  there is no parameter $
  bind message supplies
  there is no unique or exclusion constraint matching the ON CONFLICT specification
  ON CONFLICT DO UPDATE command cannot
  INSERT has more expressions than target columns
  INSERT has more target columns than expressions
  cannot insert multiple commands into a prepared statement
  cannot execute * in a read-only transaction
  current transaction is aborted, commands ignored until end of transaction block
  could not serialize access due to concurrent update
  could not serialize access due to read/write dependencies among transactions
  could not obtain lock on row in relation %
  could not obtain lock on relation %
  deadlock detected
  canceling statement due to statement timeout
  canceling statement due to lock timeout
  canceling statement due to user request
  terminating connection due to administrator command
  terminating connection due to idle-in-transaction timeout
  permission denied for * *
  password authentication failed for user
  too many connections for
  out of memory

  Duplicate entry %
  Duplicate column name %
  Duplicate key name %
  Column % cannot be null
  Column % in * is ambiguous
  Column count doesn't match value count at row
  Field % doesn't have a default value
  CONSTRAINT % failed for %
  Check constraint % is violated
  Cannot add or update a child row: a foreign key constraint fails ...
  Cannot delete or update a parent row: a foreign key constraint fails ...
  Data too long for column % at row
  Data truncated for column % at row
  Out of range value for column % at row
  Incorrect * value: %
  Truncated incorrect * value: %
  Invalid JSON text
  Invalid use of group function
  Division by
  You have an error in your SQL syntax; check the manual that corresponds to your * server version for the right syntax to use near
  Table % doesn't exist
  Table % already exists
  Unknown column % in
  Unknown table %
  Unknown database %
  FUNCTION * does not exist
  SAVEPOINT * does not exist
  Subquery returns more than
  Operand should contain
  Deadlock found when trying to get lock; try restarting transaction
  Lock wait timeout exceeded; try restarting transaction
  Query execution was interrupted (max_statement_time exceeded)
  Query execution was interrupted
  Cannot execute statement in a READ ONLY transaction
  Access denied for user
  Too many connections
  Connection was killed
  pool timeout: failed to
  socket has unexpectedly been closed
  socket timeout`;

const QUOTED = "(?:\"[^\"]*\"|'[^']*'|`[^`]*`(?:\\.`[^`]*`)*)";
const BARE = String.raw`(?:character varying|double precision|time(?:stamp)? with(?:out)? time zone|[\w.]+)`;

let patterns: readonly RegExp[] | undefined;

/** How much of the start of `message` is worded as a database words it: 0 for none. */
export function knownLength(message: string): number {
  patterns ??= WORDINGS.trim().split(/\n\s*/).map(toPattern);
  return Math.max(...patterns.map((pattern) => pattern.exec(message)?.[0].length ?? 0));
}

function toPattern(wording: string): RegExp {
  const source = wording
    .replace(/[()$]/g, "\\$&")
    .replace(/%|\*|\.\.\./g, (slot) => (slot === "%" ? QUOTED : slot === "*" ? BARE : ".*"));
  return new RegExp(`^${source}`);
}
