import { EXAMPLES } from '../../catalogue/examples';
import { openPage } from '../../state/storage/autosave';
import { exampleDocument } from '../../state/open-link';
import { Button } from '../controls/Button';

/** Offers an example, where the current scenario does not fit a lab. */
export function ExampleButton({ id }: { id: string }) {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  return (
    example && (
      <Button onClick={() => openPage(exampleDocument(example))}>Open “{example.scenario.title}”</Button>
    )
  );
}
