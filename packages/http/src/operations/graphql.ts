import { Batch, OperationScope } from "@queryd/core";
import { type Definition, OperationNames } from "./operation-names.ts";

interface ExecutionArgs {
  readonly document: { readonly definitions: readonly Definition[] };
  readonly operationName?: string | null | undefined;
  readonly contextValue?: unknown;
}

interface YogaExecution {
  readonly args: ExecutionArgs;
  executeFn(args: ExecutionArgs): unknown;
  setExecuteFn(execute: (args: ExecutionArgs) => unknown): void;
}

interface ApolloRequest {
  readonly operation?: Definition | undefined;
  readonly requestIsBatched: boolean;
  /** The operations of a batch share `http`. */
  readonly response: { readonly http: object };
}

/** Each server calls the hooks that it knows: the first two are Yoga's, and the last is Apollo's. */
export interface GraphqlPlugin {
  onRequestParse(event: { request: object }): {
    onRequestParseDone(event: { requestParserResult: unknown }): void;
  };
  onExecute(execution: YogaExecution): void;
  requestDidStart(): Promise<{
    executionDidStart(request: ApolloRequest): Promise<{ executionDidEnd(): Promise<void> } | undefined>;
  }>;
}

/**
 * A plugin for GraphQL Yoga and Apollo Server that makes each operation a route, such as `query Feed`.
 *
 * @example
 * createYoga({ schema, plugins: [graphqlContext()] });
 * new ApolloServer({ schema, plugins: [graphqlContext()] });
 */
export function graphqlContext(): GraphqlPlugin {
  OperationScope.prepare();
  const names = new OperationNames();
  const batches = new WeakMap<object, Batch>();

  return {
    onRequestParse: ({ request }) => ({
      onRequestParseDone({ requestParserResult }) {
        if (Array.isArray(requestParserResult)) batches.set(request, new Batch());
      },
    }),

    onExecute({ executeFn, setExecuteFn }) {
      setExecuteFn((args) => {
        const operation = operationOf(args);
        if (operation === undefined) return executeFn(args);
        const request = (args.contextValue as { request?: object } | undefined)?.request;
        return new OperationScope(names.routeOf(operation), request && batches.get(request)).run(() => executeFn(args));
      });
    },

    requestDidStart: async () => ({
      // Apollo calls this from the async function that goes on to execute, and after an await, so no caller shares it.
      async executionDidStart({ operation, requestIsBatched, response: { http } }) {
        if (operation === undefined) return undefined;
        if (requestIsBatched && !batches.has(http)) batches.set(http, new Batch());
        const scope = new OperationScope(names.routeOf(operation), batches.get(http));
        scope.enterHere();
        return { executionDidEnd: async () => scope.end() };
      },
    }),
  };
}

function operationOf({ document, operationName }: ExecutionArgs): Definition | undefined {
  return document.definitions.find(
    ({ kind, name }) => kind === "OperationDefinition" && (!operationName || name?.value === operationName),
  );
}
