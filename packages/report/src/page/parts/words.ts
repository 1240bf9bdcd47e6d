import { type Callsite, count } from "@queryd/core/browser";

export const UNKNOWN = "–";

const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: "medium", hourCycle: "h23" });
const DATE_AND_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "long", hourCycle: "h23" });

export const timeOf = (timestamp: number): string => TIME.format(timestamp);
export const dateAndTimeOf = (timestamp: number): string => DATE_AND_TIME.format(timestamp);
export const lineOf = ({ file, line }: Callsite): string => `${file}:${line}`;

/** An average of counts: 2.5, but 250. */
export function meanCount(value: number): string {
  return value < 100 ? String(Number(value.toFixed(1))) : count(value);
}

/** For CSS: from 0% to 100%. */
export function percent(part: number, whole: number): string {
  return `${whole > 0 ? Math.min(100, (100 * part) / whole) : 0}%`;
}

export function share(part: number, whole: number): string {
  return `${Math.round(Number.parseFloat(percent(part, whole)))}%`;
}
