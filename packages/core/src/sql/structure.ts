import type { StatementKind } from "../records/statement-kind.ts";
import type { Effects } from "./effects.ts";
import type { Shape } from "./shape.ts";
import { StructureReader } from "./structure-reader.ts";
import { MAX_TABLES } from "./table-set.ts";

export interface Structure {
  readonly kind: StatementKind;
  readonly tables: readonly string[];
  readonly mainTable: string | undefined;
  readonly written: readonly string[];
  readonly tablesOverflowed: boolean;
  readonly writes: boolean;
  readonly locks: boolean;
  readonly multiple: boolean;
}

export function structureOf(shape: Shape): Structure {
  return new StructureReader(shape, MAX_TABLES).read();
}

/** With no cap on the tables written, so the result is not one to keep. */
export function effectsOf(shape: Shape): Effects {
  const reader = new StructureReader(shape, Number.POSITIVE_INFINITY);
  reader.read();
  return reader.effects;
}
