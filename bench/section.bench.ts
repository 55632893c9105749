import { test } from '@playwright/test';
import { analyse } from '../src/catalogue/analyse';
import { Cache } from '../src/model/context';
import { EXAMPLES } from '../src/catalogue/examples';
import { medianTime, report } from './measure';

test('a building on a soil section', () => {
  const { scenario } = EXAMPLES.find(({ id }) => id === 'building-on-soil');
  const whole = medianTime(() => analyse(scenario), 3);
  report('A soil section with three kinds of side, from nothing', whole, 'ms');
  for (const iterate of [true, false]) {
    const cache = new Cache();
    const time = medianTime((run) => {
      const section = { structure: { ...scenario.section.structure, mass: 1500 + run } };
      analyse({ ...scenario, section, analysis: { kind: 'soil-structure', iterate } }, { cache });
    }, 5);
    report(`The same after a change of mass, ${iterate ? 'with' : 'without'} iteration`, time, 'ms');
  }
});
