import type { ComponentProps } from 'react';
import type { Kind, ScenarioFor } from '../../../catalogue/analyse';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import type { EquationsResult } from '../analysis/equations';
import { SOLVER_KINDS, SOLVER_NAMES } from '../../../math/solvers/solver-kinds';
import { DEFAULT_MESH } from '../limits';
import { editScenario, useScenario } from '../../../state/store';
import { LabelledSelect, Segments } from '../../../ui/controls/Fields';
import { TimeControls } from '../../../ui/methods/TimeControls';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { MeshControls } from './MeshControls';
import { formatCount } from './solver-style';
import { Control } from '../../../ui/layout/parts';
import { useSettings } from '../../../state/study';
import type { Channel } from '../../../state/workers/channel';
import type { Study } from '../../../scenario/definition';
import type { SolverSettings } from '../study';

const IDEAS: Record<string, string> = {
  fill: 'Eliminating a DOF couples all its remaining neighbours, so the factor L has entries where the matrix has none: fill. A profile solver stores each row from its first entry to the diagonal.',
  tree: 'A separator cuts the mesh into parts that share no element. They are eliminated before it, so no fill joins them. The multifrontal solver climbs this tree, with one small dense matrix, a front, at each node.',
  iterations:
    'Conjugate gradients (CG) need only products with the matrix, and start afresh at every step. Jacobi scales by the diagonal. Algebraic multigrid (AMG) also solves on coarser copies of the problem.',
  cost: 'A linear run factorises once and solves at every step. A slope of 2 means that twice the equations cost four times as much. Each time is the best of up to four tries, without the ordering. Overheads flatten a slope on small meshes, and slower memory steepens it on large ones.',
};

const SUBJECTS = [
  ['mesh', 'A mesh'],
  ['model', 'This model'],
] as const;

const SOLVERS = [
  ['auto', 'Automatic'],
  ...SOLVER_KINDS.map((kind) => [kind, SOLVER_NAMES[kind]] as const),
] as const;

interface Props<K extends Kind, S extends ScenarioFor<K>> extends ComponentProps<typeof StudyFrame> {
  study: Study<SolverSettings>;
  result?: Pick<EquationsResult, 'equations' | 'automatic' | 'method' | 'refusal' | 'warnings'>;
  channel: Channel<K, S>;
  /** The study's sentence. */
  verdict: string;
}

function SolverChoice({ refusal }: { refusal?: string }) {
  const { solver } = useScenario();
  return (
    <>
      <LabelledSelect
        label="Solver for the model’s time steps"
        value={solver ?? 'auto'}
        options={SOLVERS}
        onChange={(next) =>
          editScenario((draft) => (next === 'auto' ? delete draft.solver : (draft.solver = next)))
        }
      />
      {refusal && (
        <p className="refusal" role="alert">
          {refusal}
        </p>
      )}
    </>
  );
}

export function SolverFrame<K extends Kind, S extends ScenarioFor<K>>(props: Props<K, S>) {
  const { study, result, channel, verdict, controls, children, ...frame } = props;
  const matrix = frame.isStale ? undefined : result;
  const [{ mesh }, edit] = useSettings(study);
  // A solver's refusal stands beside the choice of the solver.
  const warnings = result?.warnings.filter((warning) => warning !== result.refusal) ?? [];
  return (
    <StudyFrame
      {...frame}
      controls={
        <>
          <Segments
            id="matrix"
            label="Matrix of"
            value={mesh ? 'mesh' : 'model'}
            options={SUBJECTS}
            onChange={(next) => edit({ mesh: next === 'mesh' ? DEFAULT_MESH : undefined })}
          />
          {mesh ? (
            <MeshControls mesh={mesh} onChange={(next) => edit({ mesh: next })} />
          ) : (
            <Control id="dt" name="Δt">
              <TimeControls namesSolver={false} />
            </Control>
          )}
          {controls}
          {matrix && (
            <p className="soft">
              {matrix.method ? `The effective matrix of a step (${matrix.method})` : 'The matrix K + 4M/Δt²'}{' '}
              is {formatCount(matrix.equations)}&nbsp;×&nbsp;{formatCount(matrix.equations)}. For it the
              engine would pick: <strong>{SOLVER_NAMES[matrix.automatic]}</strong>.
            </p>
          )}
          <Control id="solver" name="Solver">
            <SolverChoice refusal={matrix?.refusal} />
          </Control>
          <p className="soft idea">{IDEAS[study.id]}</p>
        </>
      }
    >
      <ChannelStatus channel={channel}>
        <VerdictBanner tone={warnings.length > 0 ? 'caution' : 'info'}>
          {[verdict, ...warnings].join(' ')}
        </VerdictBanner>
      </ChannelStatus>
      {children}
    </StudyFrame>
  );
}
