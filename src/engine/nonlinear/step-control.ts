/** The length of the steps along an equilibrium path. It is kept from one step to the next. */
export function createStepControl(first: number) {
  let length = first;
  return {
    /** Halves the step until `attempt` finds an equilibrium, or fails at a length that `isLast`. */
    advance<T>(attempt: (length: number) => T | undefined, isLast: (length: number) => boolean) {
      for (; ; length /= 2) {
        const found = attempt(length);
        if (found || isLast(length)) return found;
      }
    },
    lengthen(factor: number, longest = Infinity): void {
      length = Math.min(factor * length, longest);
    },
  };
}
