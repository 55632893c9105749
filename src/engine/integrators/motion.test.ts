import { it } from 'vitest';
import { shearBuilding } from '../../scenario/examples/models';
import { expectSeries, solve } from '../../studies/tests/fixtures/helpers';
import { contributionOf } from './motion';

it('the first mode contributes what a run with that mode alone gives, and all modes the whole', () => {
  const { runs, detail } = solve(
    {
      model: shearBuilding(3, 1, 100),
      loads: [{ at: 'floor1', scale: 1 }],
      time: { step: 0.05, duration: 2 },
      methods: [1, 3].map((modes) => ({ scheme: 'modal', modes })),
      watch: ['floor3'],
    },
    { withDetail: true },
  );
  const { motion } = detail.methods[1].recorded;
  expectSeries(contributionOf(motion, [0], 2), runs[0].dofs.floor3.u, 1e-10);
  expectSeries(contributionOf(motion, [0, 1, 2], 2), runs[1].dofs.floor3.u, 1e-10);
});
