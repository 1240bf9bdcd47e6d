export { instrumentAdapter } from "./driver/instrument-adapter.ts";
export { createQuerydExtension, type QuerydExtension, querydExtension } from "./extension.ts";
