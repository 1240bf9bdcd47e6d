import type { Dialect } from "../../records/dialect.ts";
import { OPERATIONS, type Operation } from "./operations.ts";
import { derive, OF_ROW, toValue, type Value } from "./value.ts";

/** A filter, or a part of one, that waits for its parameters. */
export type Expression =
  | { readonly value: Value }
  /** Its index, or its name as written. */
  | { readonly parameter: number | string }
  | { readonly name: string; readonly operation: Operation | undefined; readonly operands: readonly Expression[] };

export function apply(name: string, operands: readonly Expression[], operation = OPERATIONS.get(name)): Expression {
  return { name, operation, operands };
}

/** Each part is worked out once, so the cost is linear. */
export function evaluate(expression: Expression, params: readonly unknown[], dialect: Dialect): Value {
  if ("value" in expression) return expression.value;
  if ("parameter" in expression) return parameterIn(params, expression.parameter);
  const operands: Value[] = [];
  for (const operand of expression.operands) operands.push(evaluate(operand, params, dialect));
  const result = expression.operation?.(operands, dialect);
  return result === undefined ? derive(expression.name, operands) : result;
}

function parameterIn(params: readonly unknown[], parameter: number | string): Value {
  if (typeof parameter === "number") return parameter < params.length ? toValue(params[parameter]) : OF_ROW;
  // Drivers take named values in one object, with or without their `:`, `@` or `$`.
  const named: Record<string, unknown> = Object(params[0]);
  const key = [parameter, parameter.slice(1)].find((name) => Object.hasOwn(named, name));
  return key === undefined ? OF_ROW : toValue(named[key]);
}
