import { useMemo } from 'react';
import { newmarkFor } from '../../../engine/integrators/alpha-conventions';
import { integratorFor, SCHEMES } from '../../../engine/integrators/registry';
import { METHOD_COLORS } from '../../../scenario/schema/method-schema';
import { formatEditable } from '../../../scenario/numbers';
import { addMethod, replaceMethod } from '../../../state/methods';
import { useFocus, useStore } from '../../../state/store';
import { ChartCard } from '../../../ui/charts/ChartCard';
import type { Figure, Mark } from '../../../ui/charts/figure';
import { methodStyles } from '../../../ui/method-style';
import { presetMarks, regionName, REGIONS } from './map-marks';

const [LEFT, RIGHT, BOTTOM, TOP] = [0.2, 1, -0.04, 0.6];
const HHT = Array.from({ length: 21 }, (_, i) => newmarkFor(0, i / 60));
const NAMED = SCHEMES.newmark.presets;

const BACKDROP: Figure = {
  x: { title: 'γ', range: [LEFT, RIGHT] },
  y: { title: 'β', range: [BOTTOM, TOP] },
  areas: [
    { color: 'bad', x: [LEFT, 0.5, 0.5, LEFT], y: [BOTTOM, BOTTOM, TOP, TOP] },
    { color: 'caution', x: [0.5, RIGHT, RIGHT, 0.5], y: [BOTTOM, BOTTOM, RIGHT / 2, 0.25] },
    { color: 'good', x: [0.5, RIGHT, RIGHT, 0.5], y: [0.25, RIGHT / 2, TOP, TOP] },
  ],
  curves: [
    {
      name: 'HHT',
      color: 'ink-soft',
      width: 1.5,
      x: HHT.map(({ gamma }) => gamma),
      y: HHT.map(({ beta }) => beta),
    },
  ],
  marks: [
    regionName(0.35, 0.48, REGIONS.never),
    regionName(0.72, 0.48, REGIONS.always),
    regionName(0.8, 0.11, REGIONS.conditional),
    ...presetMarks(NAMED, 'gamma', 'beta'),
    { x: 5 / 6, y: 4 / 9, radius: 2, color: 'ink-soft', captions: ['HHT, to α = −1/3', 'HHT'], side: 'left' },
  ],
};

/** To a named method, to the lines γ = 1/2 and β = γ/2, or else to two decimals. */
function snap(x: number, y: number) {
  const near = (a: number, b: number) => Math.abs(a - b) < 0.014;
  const named = NAMED.find(({ values }) => near(values.gamma, x) && near(values.beta, y));
  const gamma = near(x, 0.5) ? 0.5 : Number(x.toFixed(2));
  return named?.values ?? { gamma, beta: near(y, gamma / 2) ? gamma / 2 : Math.max(0, Number(y.toFixed(2))) };
}

/** Moves the Newmark method in focus, or else the first, or else a new one. */
function moveTo(x: number, y: number): void {
  const {
    scenario: { methods },
    view,
  } = useStore.getState();
  const index =
    methods.at(view.focus)?.scheme === 'newmark'
      ? view.focus
      : methods.findIndex(({ scheme }) => scheme === 'newmark');
  const method = { scheme: 'newmark' as const, ...snap(x, y) };
  if (index >= 0 || methods.length >= METHOD_COLORS)
    replaceMethod(index >= 0 ? index : methods.length - 1, method);
  else addMethod(method);
}

export function BetaGammaPlane() {
  const methods = useStore(({ scenario }) => scenario.methods);
  const focus = useFocus();
  const figure = useMemo((): Figure => {
    const styles = methodStyles(methods);
    const points = methods.flatMap((method, i): Mark | [] => {
      const { beta, gamma } = integratorFor(method).values;
      return beta === undefined
        ? []
        : { x: gamma, y: beta, color: styles[i].color, radius: method.scheme === 'newmark' ? 7.5 : 4.5 };
    });
    return { ...BACKDROP, marks: [...(BACKDROP.marks ?? []), ...points] };
  }, [methods]);
  const { beta, gamma } = integratorFor(methods[focus]).values;
  const hint =
    methods[focus].scheme === 'newmark'
      ? `Drag the point: β = ${formatEditable(beta)}, γ = ${formatEditable(gamma)}`
      : 'Drag to move Newmark’s point.';
  return (
    <ChartCard
      className="plane"
      id="newmark-plane"
      title="The β–γ plane"
      figure={figure}
      onDrag={moveTo}
      hint={hint}
    />
  );
}
