import { count, duration, type PlanNode, plural, type QueryPlan } from "@queryd/core/browser";
import type { VNode } from "preact";

export function PlanTree({ plan }: { plan: QueryPlan }): VNode {
  return (
    <ul class="plan panel" aria-label="Plan">
      <Branch node={plan.root} />
    </ul>
  );
}

function Branch({ node }: { node: PlanNode }): VNode {
  const { operation, table, index, condition, children } = node;
  return (
    <li>
      <div class={node.costly ? "plan-node costly" : "plan-node"}>
        <span>
          <b>{operation}</b>
          {table && ` on ${table}`}
          {index && ` using ${index}`} {node.costly && <span class="badge warning">costliest</span>}{" "}
          {node.spilled && <span class="badge warning">on disk</span>}
          {condition && <code>{condition}</code>}
        </span>
        <span class="quiet">{figuresOf(node)}</span>
      </div>
      {children.length > 0 && (
        <ul>
          {children.map((child, position) => (
            <Branch key={position} node={child} />
          ))}
        </ul>
      )}
    </li>
  );
}

function figuresOf({ estimatedRows, actualRows, loops = 1, cost, durationMs }: PlanNode): string {
  return [
    actualRows !== undefined && plural(actualRows, "row"),
    estimatedRows !== undefined && `${plural(estimatedRows, "row")} planned`,
    loops > 1 && plural(loops, "loop"),
    durationMs === undefined ? cost !== undefined && `cost ${count(cost)}` : duration(durationMs),
  ]
    .filter(Boolean)
    .join(" · ");
}
