import type { Dialect } from "../../../records/dialect.ts";
import { analyse } from "../../../sql/analysis.ts";

/** The first word of a text is taken for a keyword, so an expression is given one. */
const VERB = "SELECT ";

/** An expression with its values hidden. It goes round the statement cache, which would keep them. */
export function normaliseExpression(expression: string, dialect: Dialect): string {
  return analyse(`${VERB}${expression}`, dialect).sql.slice(VERB.length);
}
