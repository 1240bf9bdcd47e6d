import { detach } from "../text/detach.ts";

/** The name that a word or a quoted name stands for. */
export function unquote(spelling: string): string {
  const last = spelling.charAt(spelling.length - 1);
  if (last === "]") return spelling.slice(1, -1);
  if (last !== '"' && last !== "`") return spelling;
  const inside = spelling.slice(spelling.indexOf(last) + 1, -1);
  const name = inside.includes(last) ? inside.replaceAll(last + last, last) : inside;
  return spelling.startsWith(last) ? name : decodeUnicodeEscapes(name);
}

/** Postgres's `U&"d\0061t\+000061"`. */
function decodeUnicodeEscapes(name: string): string {
  // On a copy, because the latest subject of any regular expression stays alive.
  return detach(name).replace(/\\(?:([\da-f]{4})|\+((?:0[\da-f]|10)[\da-f]{4})|\\)/gi, (_, short, long) =>
    (short ?? long) ? String.fromCodePoint(Number.parseInt(short ?? long, 16)) : "\\",
  );
}
