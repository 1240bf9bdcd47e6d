import type { Dialect as DialectName } from "@queryd/core";
import {
  type AndNode,
  type BinaryOperationNode,
  type DefaultQueryCompiler,
  type FromNode,
  type IdentifierNode,
  type LimitNode,
  MysqlQueryCompiler,
  type OperationNode,
  type OperatorNode,
  type OrderByItemNode,
  type OrderByNode,
  PostgresQueryCompiler,
  type ReferenceNode,
  type SelectionNode,
  SqliteQueryCompiler,
  type TableNode,
  type ValueNode,
  type WhereNode,
} from "kysely";

export const QUICK_COMPILERS: Readonly<Record<DialectName, typeof DefaultQueryCompiler>> = {
  postgres: withShortcuts(PostgresQueryCompiler),
  mysql: withShortcuts(MysqlQueryCompiler),
  sqlite: withShortcuts(SqliteQueryCompiler),
};

/**
 * Gives a compiler that writes the same text as `Base`, in less time, since the plugin compiles each query a second
 * time. Kysely looks up a visitor for each node, and a selected column alone is four nodes deep.
 */
function withShortcuts(Base: typeof DefaultQueryCompiler): typeof DefaultQueryCompiler {
  return class extends Base {
    readonly #lookUpAndVisit = this.visitNode;
    readonly #quote = this.getLeftIdentifierWrapper();

    constructor() {
      super();
      // A field in Kysely, so no method can override it.
      Object.assign(this, { visitNode: (node: OperationNode): void => this.#visit(node) });
    }

    // Kysely's own reads index -1 for the root, which V8 treats as a named property.
    protected override get parentNode(): OperationNode | undefined {
      return this.nodeStack.length < 2 ? undefined : super.parentNode;
    }

    protected override visitIdentifier(node: IdentifierNode): void {
      const quote = this.#quote;
      // Kysely's own runs a regular expression on each name.
      if (typeof node.name === "string" && !node.name.includes(quote)) this.append(quote + node.name + quote);
      else super.visitIdentifier(node);
    }

    #visit(node: OperationNode): void {
      const { kind } = node;
      if (kind === "ReferenceNode") this.#visitReference(node as ReferenceNode);
      else if (kind === "SelectionNode") this.#visitSelection(node as SelectionNode);
      else if (kind === "ValueNode") this.visitValue(node as ValueNode);
      else if (kind === "OperatorNode") this.visitOperator(node as OperatorNode);
      else if (kind === "TableNode") this.#visitTable(node as TableNode);
      else this.#visitBranch(node, kind);
    }

    /** A subquery reads its parent from the stack, so each node that may hold one is put there. */
    #visitBranch(node: OperationNode, kind: OperationNode["kind"]): void {
      this.nodeStack.push(node);
      if (kind === "BinaryOperationNode") this.visitBinaryOperation(node as BinaryOperationNode);
      else if (kind === "AndNode") this.visitAnd(node as AndNode);
      else if (kind === "FromNode") this.visitFrom(node as FromNode);
      else if (kind === "WhereNode") this.visitWhere(node as WhereNode);
      else if (kind === "OrderByNode") this.visitOrderBy(node as OrderByNode);
      else if (kind === "OrderByItemNode") this.visitOrderByItem(node as OrderByItemNode);
      else if (kind === "LimitNode") this.visitLimit(node as LimitNode);
      else {
        this.nodeStack.pop();
        this.#lookUpAndVisit(node);
        return;
      }
      this.nodeStack.pop();
    }

    #visitSelection(node: SelectionNode): void {
      if (node.selection.kind === "ReferenceNode") this.#visitReference(node.selection);
      else this.#lookUpAndVisit(node);
    }

    #visitReference(node: ReferenceNode): void {
      if (node.table === undefined && node.column.kind === "ColumnNode") this.visitIdentifier(node.column.column);
      else this.#lookUpAndVisit(node);
    }

    #visitTable(node: TableNode): void {
      if (node.table.schema === undefined) this.visitIdentifier(node.table.identifier);
      else this.#lookUpAndVisit(node);
    }
  };
}
