import { Lexeme } from "../../sql/lexeme.ts";
import { Lexer } from "../../sql/lexer.ts";
import { shapeOf } from "../../sql/shape-builder.ts";
import { effectsOf } from "../../sql/structure.ts";

/** SQLite takes a string for a name wherever only a name can stand. The result may hold values: never show it. */
export function writtenWithStringsAsNames(text: string): readonly string[] {
  if (!text.includes("'")) return [];
  const lexer = new Lexer(text, "sqlite");
  let rewritten = "";
  let copiedTo = 0;
  for (let lexeme = lexer.next(); lexeme !== Lexeme.End; lexeme = lexer.next()) {
    if (lexeme !== Lexeme.String || text[lexer.start] !== "'") continue;
    const name = text.slice(lexer.start + 1, lexer.end - 1).replaceAll("''", "'");
    rewritten += `${text.slice(copiedTo, lexer.start)} \`${name.replaceAll("`", "``")}\` `;
    copiedTo = lexer.end;
  }
  return effectsOf(shapeOf(new Lexer(rewritten + text.slice(copiedTo), "sqlite"))).written;
}
