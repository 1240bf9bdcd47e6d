import type { ObservedClient } from "../../clients/observed-client.ts";
import { DIALECTS, type Dialect } from "../../records/dialect.ts";
import { SQL } from "../../sql/language/language.ts";
import { aFunction, aString, fields, oneOf } from "../../validate/checks.ts";
import { isEnabled, observeClient, resolveQueryd } from "../attach.ts";
import type { QuerydOptions } from "../options.ts";
import type { Queryd } from "../queryd.ts";
import { observeCall } from "./observe-call.ts";
import { extendOrigin } from "./template-origin.ts";

export interface WrapOptions {
  /** How to read the SQL. A wrong dialect can take a string for a name, and so not hide it. Default: "postgres". */
  dialect?: Dialect | undefined;
  /** The `source` of the records. Default: "sql". */
  source?: string | undefined;
}

const checkWrapOptions = fields({ dialect: oneOf(...DIALECTS), source: aString });
const RECORDED_BY = Symbol.for("queryd.recordedBy");

/**
 * Records the statements of any client's `(sql, params) => promise` function. Further arguments and `this` are passed
 * on, so bind a method first or call the result as one.
 *
 * @example
 * const query = wrapQueryFn(pool.query.bind(pool), queryd, { dialect: "mysql" });
 */
export function wrapQueryFn<Fn extends (sql: never, ...rest: never[]) => unknown>(
  fn: Fn & ((sql: string, params: never, ...rest: never[]) => unknown),
  queryd: Queryd | QuerydOptions,
  options: WrapOptions = {},
): Fn {
  aFunction(fn, "the first argument of wrapQueryFn");
  const instance = resolveQueryd(queryd);
  const client = clientFor(fn, instance, options);
  if (client === undefined) return fn;

  const recorded = function (this: unknown, ...args: unknown[]): unknown {
    // pg and mysql2 also take the statement as { text, values } or { sql, values }.
    const query = args[0] as string | { text?: unknown; sql?: unknown; values?: unknown } | undefined;
    const text = typeof query === "string" ? query : (query?.text ?? query?.sql);
    if (typeof text !== "string") return Reflect.apply(fn, this, args);
    const params = args[1] ?? (typeof query === "string" ? undefined : query?.values);
    return observeCall(client, text, toList(params), fn, this, args);
  };
  return Object.assign(recorded, { [RECORDED_BY]: instance }) as unknown as Fn;
}

/**
 * Records the statements of a tagged template. The tag keeps its properties, but they are not recorded, and a nested
 * fragment shows as `?`.
 *
 * @example
 * const sql = wrapTaggedTemplate(db.sql.bind(db), queryd, { dialect: "postgres" });
 */
export function wrapTaggedTemplate<Tag extends (strings: TemplateStringsArray, ...values: never[]) => unknown>(
  tag: Tag,
  queryd: Queryd | QuerydOptions,
  options: WrapOptions = {},
): Tag {
  aFunction(tag, "the first argument of wrapTaggedTemplate");
  const instance = resolveQueryd(queryd);
  const client = clientFor(tag, instance, options);
  if (client === undefined) return tag;

  const texts = new WeakMap<TemplateStringsArray, string>();
  const apply = (target: Tag, self: unknown, args: unknown[]): unknown => {
    const [strings, ...values] = args;
    if (!isTemplate(strings)) return Reflect.apply(target, self, args);
    const known = texts.get(strings);
    const text = known ?? withPlaceholders(strings, options.dialect ?? "postgres");
    const result = observeCall(client, text, values, target, self, args);
    if (known === undefined) {
      texts.set(strings, text);
      extendOrigin(result, apply);
    }
    return result;
  };
  return new Proxy(tag, { get: (target, key) => (key === RECORDED_BY ? instance : Reflect.get(target, key)), apply });
}

/** No client where there is nothing to add: the instance is off, or already records this function. */
function clientFor(fn: object, queryd: Queryd, options: WrapOptions): ObservedClient | undefined {
  checkWrapOptions(options, "options");
  if (!isEnabled(queryd) || Reflect.get(fn, RECORDED_BY) === queryd) return undefined;
  const language = SQL[options.dialect ?? "postgres"];
  // Each wrapping is a client of its own: one function may be wrapped for several databases.
  return observeClient({}, queryd, { source: options.source ?? "sql", language, layer: "wrapper" });
}

function toList(params: unknown): readonly unknown[] | undefined {
  if (Array.isArray(params)) return params;
  return params === undefined || typeof params === "function" ? undefined : [params];
}

function isTemplate(value: unknown): value is TemplateStringsArray {
  return Array.isArray(value) && "raw" in value;
}

function withPlaceholders(strings: TemplateStringsArray, dialect: Dialect): string {
  return strings.reduce((text, part, index) => `${text}${dialect === "postgres" ? `$${index}` : "?"}${part}`);
}
