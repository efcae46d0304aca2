/** Data can fill a cache, so it starts afresh once it holds about `budget` bytes. */
export class Cache<Value> extends Map<string, Value> {
  private spent = 0;

  constructor(private readonly budget: number) {
    super();
  }

  /** Counts something that is about to be kept. */
  spend(bytes: number): void {
    this.spent += bytes;
    if (this.spent > this.budget) {
      this.spent = bytes;
      this.clear();
    }
  }
}
