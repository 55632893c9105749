import { useMemo } from 'react';
import { clamp, toDigits } from '../../../math/scalars';
import type { AmplificationResult } from '../analysis/accuracy';
import type { Roots } from '../../../engine/accuracy/roots';
import { magnitude, type Complex } from '../../../math/complex/complex';
import { positive } from '../../../scenario/schema/fields';
import { formatNumber } from '../../../scenario/numbers';
import { useAnalysis } from '../../../state/workers/channel';
import { setView, useStore } from '../../../state/store';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import type { Curve, Figure, Mark } from '../../../ui/charts/figure';
import { Select } from '../../../ui/controls/Fields';
import { NumberField } from '../../../ui/controls/NumberField';
import Tex from '../../../ui/controls/Tex';
import { texMatrix, texNumber } from '../../../ui/controls/tex-format';
import { EXACT_STYLE, type MethodStyle } from '../../../ui/method-style';
import type { StudyProps } from './study';
import { useChosenStep, useCurves } from './use-curves';
import { Button } from '../../../ui/controls/Button';
import { useSettings } from '../../../state/study';
import { ROOTS } from '../study';

const ANGLES = Array.from({ length: 121 }, (_, i) => (i * Math.PI) / 60);
const UNIT_CIRCLE: Curve = {
  name: 'Unit circle',
  color: 'line-strong',
  width: 1,
  loops: true,
  x: ANGLES.map(Math.cos),
  y: ANGLES.map(Math.sin),
};
const SPURIOUS = { dash: [2, 3], width: 1.5 };

/** One curve for each root of a method: the principal pair solid, and a spurious root dotted. */
function perRoot(
  path: Roots[],
  { name, color }: MethodStyle,
  trace: (roots: Complex[]) => Pick<Curve, 'x' | 'y'>,
): Curve[] {
  const principal = [0, 1].map((j) => ({
    name: `${name}, root ${j + 1}`,
    color,
    ...trace(path.map((roots) => roots.principal[j])),
  }));
  const spurious = path[0].spurious.map((_, j) => ({
    name: `${name}, spurious`,
    color,
    ...SPURIOUS,
    ...trace(path.map((roots) => roots.spurious[j] ?? { re: NaN, im: NaN })),
  }));
  return [...principal, ...spurious];
}

function texRoot({ re, im }: Complex): string {
  return im === 0
    ? texNumber(Math.abs(re) < 1e-12 ? 0 : re)
    : `${texNumber(re)} \\pm ${texNumber(Math.abs(im))}\\,i`;
}

const SCALED: Record<string, string> = { v: 'v/\\omega', a: 'a/\\omega^2' };

function Matrices({
  result: { exact, runs },
  index,
  name,
}: {
  result: AmplificationResult;
  index: number;
  name: string;
}) {
  const { state, matrix, firstStep, roots, spectralRadius } = runs[index];
  const listed = (all: Complex[]) =>
    all
      .filter(({ im }, i) => im === 0 || i === 0)
      .map(texRoot)
      .join(',\\; ');
  const clean = (rows: number[][]) =>
    texMatrix(
      rows.map((row) => row.map((entry) => (Math.abs(entry) < 1e-13 ? 0 : entry))),
      4,
    );
  const entries = [
    [
      `Amplification matrix of ${name}`,
      `A = ${clean(matrix)} \\text{ on } \\begin{bmatrix} ${state.map((s) => SCALED[s] ?? s).join('\\\\')} \\end{bmatrix}`,
    ],
    ['Exact transition matrix, on (u, v/ω)', `e^{F\\Delta t} = ${clean(exact.matrix)}`],
    ...(state.join() === 'u,v' ? [] : [['The method’s first step, on (u, v/ω)', clean(firstStep)]]),
    [
      'Roots of the method',
      `\\lambda = ${listed([...roots.principal, ...roots.spurious])}, \\quad \\rho = ${texNumber(spectralRadius)}`,
    ],
    ['Exact roots', `\\lambda = ${listed(exact.roots)}`],
  ];
  return (
    <div className="matrices scroll" tabIndex={0}>
      {entries.map(([caption, tex]) => (
        <figure key={caption}>
          <figcaption className="soft">{caption}</figcaption>
          <Tex>{tex}</Tex>
        </figure>
      ))}
    </div>
  );
}

export function RootsStudy(props: StudyProps) {
  const methods = useStore(({ scenario }) => scenario.methods);
  const [{ dampingRatio, fixedOmegaDt }, set] = useSettings(ROOTS);
  const { axis, scale, grid, runs, styles } = useCurves(true);
  const { modes, mode, focus, ...step } = useChosenStep(props);
  const omegaDt = fixedOmegaDt ?? step.omegaDt;
  const setOmegaDt = (next: number) =>
    fixedOmegaDt ? set({ fixedOmegaDt: clamp(next, 1e-8, 1e12) }) : step.setOmegaDt(next);
  const { result } = useAnalysis({
    version: 1,
    methods,
    analysis: { kind: 'amplification', omegaDt, dampingRatio },
  });
  const chosen = result?.runs.length === styles.length ? result : undefined;
  const index = Math.min(focus, styles.length - 1);

  const sizes = useMemo(
    (): Figure => ({
      x: axis,
      y: { title: 'Size of the root, |λ|', range: [-0.15, 1.3] },
      curves: runs.flatMap(({ roots = [] }, i) =>
        perRoot(roots, styles[i], (path) => ({ x: grid.x, y: path.map(magnitude) })),
      ),
      marks: [{ x: omegaDt * scale, color: 'ink-soft', caption: `ωΔt = ${formatNumber(omegaDt)}` }],
    }),
    [axis, scale, grid, runs, styles, omegaDt],
  );

  const plane = useMemo((): Figure => {
    // A root beyond the frame is drawn at its edge, with its size.
    const point = (root: Complex, look: Omit<Mark, 'x' | 'y'>): Mark => {
      const shrink = Math.min(1, 1.17 / magnitude(root));
      const size =
        shrink < 1 && root.im >= 0
          ? {
              caption: `|λ| = ${formatNumber(magnitude(root))}`,
              captionReading: 'chart-values' as const,
              side: 'above' as const,
            }
          : {};
      return { x: shrink * root.re, y: shrink * root.im, ...look, ...size };
    };
    const locus = runs.at(index)?.roots;
    const paths = locus
      ? perRoot(locus, styles[index], (path) => ({
          x: path.map(({ re }) => re),
          y: path.map(({ im }) => im),
        }))
      : [];
    return {
      x: { title: 'Real part', range: [-1.3, 1.3] },
      y: { title: 'Imaginary part', range: [-1.2, 1.2] },
      isSquare: true,
      curves: [UNIT_CIRCLE, ...paths.map((path) => ({ ...path, loops: true, width: 1.2 }))],
      marks: [
        ...(chosen?.runs.flatMap(({ roots }, i) => [
          ...roots.principal.map((root) => point(root, { color: styles[i].color })),
          ...roots.spurious.map((root) =>
            point(root, { color: styles[i].color, radius: 3.5, isHollow: true }),
          ),
        ]) ?? []),
        ...(chosen?.exact.roots.map((root, j) =>
          point(root, {
            color: 'exact',
            radius: 7,
            side: root.re < 0 ? 'left' : 'right',
            isHollow: true,
            caption: j === 0 ? EXACT_STYLE.name : undefined,
          }),
        ) ?? []),
      ],
    };
  }, [runs, styles, index, chosen]);

  const tools = (
    <>
      {fixedOmegaDt && <Button onClick={() => set({ fixedOmegaDt: undefined })}>Follow Δt</Button>}
      {!fixedOmegaDt && mode && modes.length > 1 && (
        <Select
          label="Mode"
          value={mode.mode}
          options={modes.map((m) => [m.mode, `Mode ${m.mode}`] as const)}
          onChange={(next) => setView({ mode: next })}
        />
      )}
      <label className="row parameter">
        ωΔt
        <NumberField label="ωΔt" value={omegaDt} rule={positive} onChange={setOmegaDt} />
      </label>
    </>
  );
  return (
    <>
      <ChartCard
        id="every-root"
        title="Every root"
        figure={sizes}
        onPick={(at) => setOmegaDt(toDigits(at / scale, 3))}
        hint="Click to choose the step."
        legend={[
          ...styles.map(({ name, color }) => ({ name, color })),
          { name: 'spurious root', color: 'ink-soft', ...SPURIOUS },
        ]}
      />
      <ChartCard
        className="narrow"
        id="roots-in-the-complex-plane"
        title="Roots in the complex plane"
        figure={plane}
        hint="Outside the circle they grow."
      />
      <Panel className="broad fitted" id="one-step-as-a-matrix" title="One step as a matrix" tools={tools}>
        {chosen && <Matrices result={chosen} index={index} name={styles[index].name} />}
      </Panel>
    </>
  );
}
