/** What the application asks of one pool. Version 3 keeps its queues private. */
export class PoolUsage {
  /** Statements, transactions and reservations that have a connection or wait for one. */
  demand = 0;
  /** All there have been. */
  askCount = 0;

  ask(): void {
    this.demand++;
    this.askCount++;
  }

  giveBack(): void {
    this.demand--;
  }
}
