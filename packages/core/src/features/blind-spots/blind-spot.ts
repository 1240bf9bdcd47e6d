/** Something that an instance may fail to see. It holds no instance, so that it can speak after that has gone. */
export interface BlindSpot {
  /** A process hears of each topic once. */
  readonly topic: string;
  /** What is not seen as things stand, and the remedy. */
  gap(): string | undefined;
  /** Whether the gap is so sure and so wide that the developer must hear of it without asking. */
  isWorthSaying(isEnding: boolean): boolean;
}
