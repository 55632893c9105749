import { editScenario } from './store';

/** Puts a quantity first among the scenario's, and shows its history. */
export function chartQuantity(name: string): void {
  editScenario(
    (draft) => (draft.quantities = [name, ...(draft.quantities ?? []).filter((other) => other !== name)]),
    { quantity: 'quantities' },
  );
}
