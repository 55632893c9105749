import { useMemo } from 'react';
import { formatNumber } from '../../../scenario/numbers';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import { Legend } from '../../../ui/charts/Legend';
import { accelerationProfile, strainProfile, velocityProfile } from './profile-figures';
import { chooseLayer, useChosenLayer } from './site-state';
import type { Solved } from './solved';

function LayerTable({ solved: { layers, length } }: { solved: Solved }) {
  const chosen = useChosenLayer(layers.length);
  const headings = [
    'Layer',
    `Top (${length})`,
    'Peak at top (g)',
    'Peak strain (%)',
    'G/Gmax',
    'Damping (%)',
    `Vs (${length}/s)`,
  ];
  return (
    <div className="scroll" tabIndex={0} role="group" aria-label="Table of the layers">
      <table className="table site-table">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {layers.map(
            ({ top, peakAcceleration, peakStrain, modulusRatio, dampingRatio, shearVelocity }, m) => (
              <tr key={m} aria-current={m === chosen} onClick={() => chooseLayer(m)}>
                <th>{m + 1}</th>
                {[
                  top,
                  peakAcceleration,
                  100 * peakStrain,
                  modulusRatio,
                  100 * dampingRatio,
                  shearVelocity,
                ].map((value, i) => (
                  <td key={i}>{formatNumber(value)}</td>
                ))}
              </tr>
            ),
          )}
        </tbody>
      </table>
    </div>
  );
}

export function ProfilesView({ solved }: { solved: Solved }) {
  const figures = useMemo(
    () => [
      { id: 'acceleration', title: 'Acceleration', figure: accelerationProfile(solved) },
      { id: 'strain', title: 'Strain', figure: strainProfile(solved), detail: 'dots set the properties' },
      { id: 'stiffness', title: 'Stiffness', figure: velocityProfile(solved) },
    ],
    [solved],
  );
  return (
    <>
      <div className="panels site-lead">
        {figures.map(({ id, title, figure, detail }) => (
          <ChartCard key={id} {...{ id, title, figure }}>
            <Legend entries={figure.curves.map((curve) => ({ ...curve, detail }))} />
          </ChartCard>
        ))}
      </div>
      <div className="panels">
        <Panel id="strain-compatible-properties" title="Strain-compatible properties">
          <LayerTable solved={solved} />
        </Panel>
      </div>
    </>
  );
}
