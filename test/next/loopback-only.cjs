// `next dev` asks the npm registry for its newest version, and no setting stops that.
const { fetch } = globalThis;

globalThis.fetch = (input, init) => {
  const { hostname } = new URL(input.url ?? input);
  const isLocal = ["", "localhost", "127.0.0.1"].includes(hostname);
  return isLocal ? fetch(input, init) : Promise.reject(new TypeError(`${hostname} is not this machine`));
};
