// Matching with options in any order is NP-hard, so steps are counted.

class BudgetExceeded extends Error {}

export class Budget {
  private left: number;

  /** `size` is that of the input, so that a long but plain one never runs out. */
  constructor(size: number) {
    this.left = 8_000_000 + 80 * size;
  }

  /** Call it only inside `withinBudget`. */
  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new BudgetExceeded();
  }
}

/** Runs work that spends a budget, however deep in its calls, and makes a value of running out. */
export function withinBudget<Value>(work: () => Value): { kind: 'done'; value: Value } | { kind: 'too-complex' } {
  try {
    return { kind: 'done', value: work() };
  } catch (error) {
    if (error instanceof BudgetExceeded) return { kind: 'too-complex' };
    throw error;
  }
}
