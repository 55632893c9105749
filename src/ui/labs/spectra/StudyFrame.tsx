import type { ReactNode } from 'react';
import { setView, useStore } from '../../../state/store';
import { Segments } from '../../controls/Fields';
import { LabTitle } from '../../shell/LabTitle';
import './spectra.css';

const STUDIES = [
  ['frequency', 'Frequency response'],
  ['record', 'Response spectra'],
  ['analysis', 'Spectrum analysis'],
] as const;

export function StudyFrame({
  controls,
  tools,
  children,
}: {
  controls?: ReactNode;
  tools?: ReactNode;
  children: ReactNode;
}) {
  const study = useStore(({ view }) => view.spectra);
  return (
    <main className="lab spectra">
      <section className="card side stack" aria-label="Controls">
        <LabTitle />
        {controls}
      </section>
      <div className="results stack">
        <div className="card study-bar row wrap">
          <Segments
            label="Study"
            value={study}
            options={STUDIES}
            onChange={(next) => setView({ spectra: next })}
          />
          <span className="grow" />
          {tools}
        </div>
        {children}
      </div>
    </main>
  );
}
