import type { InspectionResult } from '../../analysis/inspection';
import type { WorkedLine } from '../../analysis/worked-line';
import Tex from '../../../../ui/controls/Tex';
import { typeset } from './typeset';

/** With more DOFs than this, the formulas are too wide to show with their numbers in them. */
const SUBSTITUTED_DOFS = 3;

export function Working({
  result: { givens, lines, dofs, isWhole, solvesSystem },
}: {
  result: InspectionResult;
}) {
  const all = [
    ...givens.filter(({ key }) => lines.every((line) => line.key !== key || line.formula?.includes(key))),
    ...lines,
  ];
  const groups: WorkedLine[][] = [];
  for (const line of all.filter(({ tex }) => tex)) {
    if (groups.at(-1)?.[0].stage === line.stage) groups.at(-1)?.push(line);
    else groups.push([line]);
  }
  const detail = !isWhole ? 'excerpt' : dofs.length <= SUBSTITUTED_DOFS ? 'substituted' : 'whole';

  return (
    <dl className="working scroll" tabIndex={0}>
      {groups.map((group, i) => (
        <div key={i}>
          <dt className="soft">
            {group[0].stage === 'Solve' && !solvesSystem ? 'Divide (no system to solve)' : group[0].stage}
          </dt>
          <dd>
            {group.map((line, place) => (
              <div key={place} className={line.formula ? 'chain worked' : 'chain'}>
                {typeset(line, all, detail).map((tex, j) => (
                  <Tex key={j}>{tex}</Tex>
                ))}
              </div>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
