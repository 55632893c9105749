import { valueOf, type Scalar } from './coefficients';
import { heldVector, isVector, type Term } from './terms';

/** Keeps the value of a line, so that it is worked out once a step. */
export interface Register {
  readonly entries: Float64Array;
  /** The kept value, for the lines that follow. */
  readonly held: Term;
  update(): void;
}

/** Overwrites `entries` with the term's value. */
export function evaluateInto(entries: Float64Array, term: Term): void {
  if (!isVector(term)) for (let i = 0; i < term.length; i++) entries[i] = valueOf(term[i]);
  else if (term.entries) entries.set(term.entries);
  else term.addTo(entries.fill(0), 1);
}

export function createRegister(term: Term, dofs: number): Register {
  const entries = new Float64Array(isVector(term) ? dofs : term.length);
  return {
    entries,
    held: isVector(term)
      ? heldVector(entries)
      : term.map(
          (_, i): Scalar =>
            () =>
              entries[i],
        ),
    update: () => evaluateInto(entries, term),
  };
}
