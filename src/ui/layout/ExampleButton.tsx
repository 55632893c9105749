import { EXAMPLES } from '../../catalogue/examples';
import { openExample } from '../../state/open-example';
import { Button } from '../controls/Button';

/** Offers an example, where the current scenario does not fit a lab. */
export function ExampleButton({ id }: { id: string }) {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  return example && <Button onClick={() => openExample(example)}>Open “{example.scenario.title}”</Button>;
}
