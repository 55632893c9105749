import { formatNumber, formatPercent } from '../../../scenario/numbers';
import { gravityOf, unitsOf } from '../../../scenario/units';
import { useScenario } from '../../../state/store';
import { Panel } from '../../../ui/charts/ChartCard';
import { Row, ScrollingTable } from '../../../ui/controls/Table';
import { dofUnits } from '../../../ui/dof-units';
import type { HarmonicResult } from '../analysis/harmonic';
import { ExcitationButtons } from './ExcitationControls';

type Line = [name: string, value: number | undefined, unit?: string];

/** The numbers at the operating point. */
export function SteadyState({ result: { point, oscillator } }: { result: HarmonicResult }) {
  const scenario = useScenario();
  const panel = { className: 'fitted', id: 'steady-state', title: 'Steady state' };
  if (!point) {
    return (
      <Panel {...panel}>
        <div className="stack">
          <p>A steady state needs a load or a ground motion whose history is a sine.</p>
          <ExcitationButtons oscillator={oscillator} />
        </div>
      </Panel>
    );
  }
  const { dof, isWhole, mode } = oscillator;
  const [{ force, length }, { u }] = [unitsOf(scenario), dofUnits(scenario, dof)];
  const isGround = point.groundDisplacement !== undefined;
  const along = scenario.model.kind === 'frame' ? ` along ${point.direction}` : '';
  const lines: Line[] = [
    [`${isGround ? 'Relative amplitude' : 'Amplitude'}${isWhole ? '' : ` of ${dof}`}`, point.amplitude, u],
    [
      `Phase lag behind the ${isGround ? 'ground’s displacement' : isWhole ? 'force' : 'modal force'}`,
      point.phase,
      '°',
    ],
    ['Magnification', point.magnification],
    ['Transmissibility', point.transmissibility],
    [`Transmitted force${along}`, point.transmittedForce, force],
    ['Total amplitude', point.totalDisplacement, u],
    ['Total acceleration', point.totalAcceleration && point.totalAcceleration / gravityOf(scenario), 'g'],
    isGround
      ? ['Amplitude of the ground', point.groundDisplacement, length]
      : ['Static displacement', point.staticDisplacement, u],
  ];
  return (
    <Panel
      {...panel}
      hint={`${isWhole ? '' : `Mode ${mode} alone, `}ω/ωₙ = ${formatNumber(point.frequencyRatio, 4)}`}
    >
      <ScrollingTable>
        {lines.map(
          ([name, value, unit = '']) =>
            value !== undefined && (
              <Row key={name} name={name}>
                <td className="answer">
                  {`${formatNumber(value, 4)}${unit === '°' ? '' : ' '}${unit}`.trim()}
                </td>
              </Row>
            ),
        )}
      </ScrollingTable>
    </Panel>
  );
}

/** Which oscillator the thick curve is. */
export function OscillatorNote({ oscillator }: Pick<HarmonicResult, 'oscillator'>) {
  const scenario = useScenario();
  const { isWhole, mode, modeCount, dof, mass, stiffness, damping, omega, dampingRatio } = oscillator;
  const { u, load } = dofUnits(scenario, dof);
  const massUnit = u === 'rad' ? `${load}·s²` : unitsOf(scenario).mass;
  const facts = [
    `m = ${formatNumber(mass, 4)} ${massUnit}`,
    `k = ${formatNumber(stiffness, 4)} ${load}/${u}`,
    `c = ${formatNumber(damping, 4)} ${load}·s/${u}`,
    `ωₙ = ${formatNumber(omega, 4)} rad/s`,
    `ζ = ${formatPercent(dampingRatio)}`,
  ];
  return (
    <p className="soft">
      {isWhole
        ? 'This oscillator has '
        : `The oscillator is mode ${mode} of ${modeCount} alone, without any other motion. Scaled to 1 at ${dof}, it has `}
      {facts.map((fact) => fact.replaceAll(' ', '\u00a0')).join(', ')}.
    </p>
  );
}
