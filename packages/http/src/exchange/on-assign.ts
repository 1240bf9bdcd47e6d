import { trapField } from "@queryd/core";

/** Calls `listener` after each assignment to a field. Routers keep a request's place only for as long as they need it. */
export function onAssign<Target extends object>(
  target: Target,
  key: keyof Target & string,
  listener: () => void,
): void {
  const before = Object.getOwnPropertyDescriptor(target, key);
  let value: unknown = target[key];
  const get = (): unknown => (before?.get ? before.get.call(target) : value);
  const set = (assigned: unknown): void => {
    value = assigned;
    before?.set?.call(target, assigned);
    listener();
  };
  trapField(target, key, { get, set }, before?.enumerable);
}
