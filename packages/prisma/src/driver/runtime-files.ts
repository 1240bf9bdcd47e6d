// The prisma-client-js generator copies the runtime beside its output, which may lie outside node_modules.
const RUNTIME_FILE = /[\\/]runtime[\\/](?:client|library|wasm-compiler-edge)\.m?js$/;

export const isPrismaRuntime = (file: string): boolean => RUNTIME_FILE.test(file);
