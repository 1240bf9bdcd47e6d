/** Strings come first, so that a comment or bracket inside one is left alone. */
const TOKEN = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\/|@{0,2}[\p{L}\p{N}_.]+|\n|\S/gu;

/** The arguments of each attribute, such as `@map` or `@@id`, as tokens. */
export type Attributes = ReadonlyMap<string, readonly string[]>;

/** A field of a model, or a value of an enum. */
export interface Member {
  readonly name: string;
  /** The type, then `?` or `[` and `]`. */
  readonly type: readonly string[];
  readonly attributes: Attributes;
}

export interface Block {
  readonly keyword: string;
  readonly name: string;
  readonly members: Member[];
  readonly attributes: Map<string, readonly string[]>;
  /** The fields of `@@id` and of each `@@unique`, of which `attributes` has only the last. */
  readonly compoundKeys: string[][];
}

/** Reads a schema that Prisma has already found valid. */
export function readBlocks(source: string): Block[] {
  const blocks: Block[] = [];
  for (const line of linesOf(source)) {
    const [first, ...rest] = line;
    const block = blocks.at(-1);
    if (first === undefined || first === "}") continue;
    if (rest[1] === "{") {
      blocks.push({ keyword: first, name: rest[0] ?? "", members: [], attributes: new Map(), compoundKeys: [] });
    } else if (first.startsWith("@@")) {
      block?.attributes.set(first, rest);
      if (first === "@@id" || first === "@@unique") block?.compoundKeys.push(listIn(rest));
    } else {
      const attributes = new Map<string, string[]>();
      const type: string[] = [];
      let tokens = type;
      for (const token of rest) {
        if (token.startsWith("@")) {
          tokens = [];
          attributes.set(token, tokens);
        } else tokens.push(token);
      }
      block?.members.push({ name: first, type, attributes });
    }
  }
  return blocks;
}

function linesOf(source: string): string[][] {
  const lines: string[][] = [[]];
  for (const [token] of source.matchAll(TOKEN)) {
    if (token === "\n") lines.push([]);
    else if (!token.startsWith("/")) lines.at(-1)?.push(token);
  }
  return lines;
}

/** The string that an attribute takes first, or as `name:`. */
export function nameIn(tokens: readonly string[] = []): string | undefined {
  const isName = (token: string, at: number): boolean => token[0] === '"' && (at === 1 || tokens[at - 2] === "name");
  return tokens.find(isName)?.slice(1, -1).replace(/\\(.)/g, "$1");
}

/** The names in the list after `label:`, or else in the first list. */
export function listIn(tokens: readonly string[] = [], label?: string): string[] {
  const open = tokens.findIndex((token, at) => token === "[" && (label === undefined || tokens[at - 2] === label));
  if (open === -1) return [];
  const items = tokens.slice(open + 1, tokens.indexOf("]", open)).join("");
  return items
    .replace(/\(.*?\)/g, "")
    .split(",")
    .filter(Boolean);
}
