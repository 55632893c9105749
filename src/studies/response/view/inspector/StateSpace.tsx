import { useIsNonlinear } from '../../../../state/store';
import Tex from '../../../../ui/controls/Tex';
import { texMatrix } from '../../../../ui/controls/tex-format';
import type { InspectionResult } from '../../analysis/inspection';

const block = (body: string) => String.raw`\begin{bmatrix} ${body} \end{bmatrix}`;
const ACCELERATE = '-M^{-1}K & -M^{-1}C';

/** The equation of motion as a system of first order. Its matrices are set upright, to tell their C from the damping. */
export function StateSpace({ result: { stateSpace, hasMass, dofs } }: { result: InspectionResult }) {
  const isNonlinear = useIsNonlinear();
  const equation = (name: string, symbols: string, numbers?: number[][]) =>
    [`\\mathsf{${name}}`, symbols, ...(numbers ? [texMatrix(numbers, 4)] : [])].join(' = ');
  const rows = {
    Form: [
      String.raw`\dot x = \mathsf{A}x + \mathsf{B}f`,
      String.raw`y = \mathsf{C}x + \mathsf{D}f`,
      `x = ${block(String.raw`u \\ v`)}`,
    ],
    State: [
      equation('A', block(String.raw`0 & I \\ ${ACCELERATE}`), stateSpace?.A),
      equation('B', block(String.raw`0 \\ M^{-1}`), stateSpace?.B),
    ],
    'For y = u': [equation('C', block('I & 0'), stateSpace?.displacement.C), equation('D', '0')],
    'For y = a': [
      equation('C', block(ACCELERATE), stateSpace?.acceleration.C),
      equation('D', 'M^{-1}', stateSpace?.acceleration.D),
    ],
  };
  return (
    <>
      <p className="soft">
        {!hasMass
          ? 'This form divides by M, and some DOFs of this model have no mass. They must be condensed first.'
          : stateSpace
            ? `The state holds u and then v, each of ${dofs.join(', ')}.`
            : 'This model has too many DOFs to show the numbers.'}{' '}
        {isNonlinear && 'The model is linearised.'}
      </p>
      <dl className="working scroll" tabIndex={0}>
        {Object.entries(rows).map(([name, equations]) => (
          <div key={name}>
            <dt className="soft">{name}</dt>
            <dd>
              {equations.map((tex) => (
                <Tex key={tex}>{tex}</Tex>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
