import {
  type CompiledQuery,
  MysqlQueryCompiler,
  type QueryCompiler,
  type QueryId,
  type RawNode,
  type RootOperationNode,
} from "kysely";
import { QUICK_COMPILERS } from "./quick-compiler.ts";

/** Characters that decide where a value starts or ends, and that the dialects read differently. */
const DISPUTED = /["`\\#]/;
/** Stands for a string, or for what may be one. The guards know this spelling, and take it for any value or column. */
const HIDDEN = "'?'";

/**
 * Compiles for a database that nobody has named. The result is PostgreSQL text, without whatever raw SQL would be a
 * value on MySQL: there `"a"` is a string, `#` starts a comment and a backslash escapes a quote.
 */
export class PortableCompiler implements QueryCompiler {
  readonly #postgres = new DisputeSpotter();
  readonly #backticks = new BacktickCompiler();

  compileQuery(node: RootOperationNode, queryId: QueryId): CompiledQuery {
    this.#postgres.isDisputed = false;
    const compiled = this.#postgres.compileQuery(node, queryId);
    if (!this.#postgres.isDisputed) return compiled;
    return { ...compiled, sql: hideDisputed(this.#backticks.compileQuery(node, queryId).sql) };
  }
}

class DisputeSpotter extends QUICK_COMPILERS.postgres {
  isDisputed = false;

  protected override visitRaw(node: RawNode): void {
    this.isDisputed ||= node.sqlFragments.some((fragment) => DISPUTED.test(fragment));
    super.visitRaw(node);
  }
}

/** Quotes Kysely's own names with backticks, so that each double quote and backslash left comes from raw SQL. */
class BacktickCompiler extends MysqlQueryCompiler {
  protected override getCurrentParameterPlaceholder(): string {
    return `$${this.numParameters}`;
  }

  protected override appendStringLiteral(): void {
    this.append(HIDDEN);
  }
}

// A string, a quoted word, a name in backticks, a comment, a dollar-quoted string, or MySQL's comment. `#>` and `#-`
// are PostgreSQL's JSON operators. Each may be unfinished.
const TOKEN =
  /'[^']*'?|(?:"[^"]*"?)+|(?:`[^`]*`?)+|--.*|\/\*[\s\S]*?(?:\*\/|$)|(\$(?:[a-z_]\w*)?\$)[\s\S]*?(?:\1|$)|#(?!>|- ).*/gi;
const BEFORE_NAME = /(?:\.|\b(?:join|into|update|table)\s+)$/i;
const BEFORE_TABLE = /\bfrom\s+$/i;
const TAKES_VALUE_AFTER_FROM = /\b(?:trim|substr|substring|mid|extract|prepare)\b/i;
const LOOKBEHIND_CHARS = 32;

function hideDisputed(sql: string): string {
  const isFromTable = !TAKES_VALUE_AFTER_FROM.test(sql);
  let safe = "";
  let end = 0;
  for (const { 0: token, index } of sql.matchAll(TOKEN)) {
    safe += sql.slice(end, index);
    end = index + token.length;
    const opener = token[0];
    // The dialects disagree on where this string ends, so any of the rest may be inside one.
    if ((opener === "'" || opener === '"') && token.includes(`\\${opener}`)) return `${safe}${HIDDEN}`;
    if (opener === "`") {
      safe += `"${token.slice(1, -1).replaceAll("``", "`").replaceAll('"', '""')}"`;
    } else if (opener === '"') {
      // Kept only where MySQL allows no string.
      const before = sql.slice(Math.max(0, index - LOOKBEHIND_CHARS), index);
      const isName = sql[end] === "." || BEFORE_NAME.test(before) || (isFromTable && BEFORE_TABLE.test(before));
      safe += isName ? token : HIDDEN;
    } else {
      safe += opener === "'" || opener === "$" ? HIDDEN : " ";
    }
  }
  return safe + sql.slice(end);
}
