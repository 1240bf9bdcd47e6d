/** A pattern under a mount path: `/pets` and `/` make `/pets`. */
export function joinPaths(mount: string, path: string): string {
  const prefix = mount.endsWith("/") ? mount.slice(0, -1) : mount;
  if (prefix === "") return path;
  if (path === "/" || path === "") return prefix;
  return path.startsWith("/") ? prefix + path : `${prefix}/${path}`;
}
