import { useEffect, useRef, useState } from 'react';
import type { Entry } from '../../catalogue/course/listing';
import { restoreScenario } from '../../catalogue/restore';
import { makeRunnable } from '../../scenario/examples/runnable';
import type { Runnable } from '../../scenario/examples/shorthand';
import { ownersIn } from '../../scenario/links/named-records';
import { valueAt } from '../../scenario/parameters/paths';
import { readCourseJson } from '../../state/course';
import { Tile } from './Tile';

/** The file's scenario, or a lesson's first. A picture needs no records, so they are not fetched. */
async function pictured(name: string): Promise<Runnable> {
  const content = await readCourseJson(name);
  const scenario = valueAt(content, ['steps', 0, 'scenario']) ?? valueAt(content, ['scenario']) ?? content;
  for (const { owner, history } of ownersIn(scenario))
    if (history.kind === 'course') owner.history = { kind: 'constant' };
  return makeRunnable(restoreScenario(scenario));
}

/** Its file is fetched for the picture once the tile is in view. A fault in the file is told when the tile is opened. */
export function CourseTile({ name, title, summary = '', onOpen }: Entry & { onOpen: () => void }) {
  const tile = useRef<HTMLLIElement>(null);
  const [scenario, setScenario] = useState<Runnable>();
  useEffect(() => {
    const observer = new IntersectionObserver((changes) => {
      if (!changes.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      pictured(name).then(setScenario, () => setScenario(undefined));
    });
    if (tile.current) observer.observe(tile.current);
    return () => observer.disconnect();
  }, [name]);
  return <Tile ref={tile} {...{ title, summary, scenario, onOpen }} />;
}
