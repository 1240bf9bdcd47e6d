/** Gives `target` its own version of a method, and returns the function that takes it away again. */
export function replaceMethod<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  replace: (original: NonNullable<Target[Name]>) => Target[Name],
): () => void {
  const original = target[name];
  if (typeof original !== "function") return (): void => {};
  const own = Object.getOwnPropertyDescriptor(target, name);
  // Reflect, so that a frozen target is left as it is without a throw.
  Reflect.defineProperty(target, name, { configurable: true, writable: true, ...own, value: replace(original) });
  return (): void => {
    if (own) Reflect.defineProperty(target, name, own);
    else Reflect.deleteProperty(target, name);
  };
}

/** A view of `target` with some members replaced. Its other methods still run on `target`, for its #private fields. */
export function overlay<Target extends object>(
  target: Target,
  members: Partial<Target> & { [marker: symbol]: unknown },
): Target {
  // The proxy stands on an heir, since it could not answer differently from a frozen target.
  return new Proxy(Object.create(target) as Target, {
    get(_heir, key): unknown {
      if (Object.hasOwn(members, key)) return Reflect.get(members, key);
      const value: unknown = Reflect.get(target, key);
      return typeof value === "function" && key !== "constructor" ? value.bind(target) : value;
    },
  });
}
