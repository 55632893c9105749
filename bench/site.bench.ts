import { test } from '@playwright/test';
import { analyse } from '../src/catalogue/analyse';
import { Cache } from '../src/model/context';
import { sampleSite } from '../src/scenario/examples/sample-site';
import { SYNTHETIC_MOTIONS, synthesise } from '../src/records/synthetic';
import { UNIT_SYSTEMS } from '../src/scenario/units';
import { medianTime, report } from './measure';

test('a change of a layer of the sample site', () => {
  const [{ step, values }] = synthesise(SYNTHETIC_MOTIONS[0]).channels;
  const ground = { history: { kind: 'samples', step, values: Array.from(values) }, scale: 0.5 };
  const options = { cache: new Cache(), withDetail: true };
  const time = medianTime((run) => {
    const model = sampleSite(UNIT_SYSTEMS['N-m']);
    model.layers[0].shearVelocity += run;
    analyse({ version: 1, model, ground, analysis: { kind: 'site-response' } }, options);
  }, 21);
  report('Six layers under 2,500 points: iteration, profiles and spectrum', time, 'ms');
});
