import type { ComponentType } from 'react';
import { FOLDERS } from '../../catalogue/studies';
import { useScenario } from '../../state/store';
import { useOpenStudy } from '../../state/study';
import ResponseScreen from '../../studies/response/view/ResponseScreen';
import { Boundary } from '../../ui/layout/Boundary';
import { Loading } from '../../ui/layout/Loading';
import { onDemand } from '../../ui/layout/on-demand';

const SCREENS = Object.entries(
  import.meta.glob<{ default: ComponentType }>([
    '../../studies/*/view/*Screen.tsx',
    '!**/ResponseScreen.tsx',
  ]),
);

/** By a study's id. The first screen comes with the page, and each other folder's when it is first shown. */
const VIEWS = Object.fromEntries(
  Object.entries(FOLDERS).flatMap(([folder, { studies }]) => {
    const [, load] = SCREENS.find(([path]) => path.includes(`/${folder}/view/`)) ?? [];
    if (!load && folder !== 'response')
      throw new Error(`The study folder ${folder} has no view/*Screen.tsx.`);
    const View = load ? onDemand(load, <Loading />) : ResponseScreen;
    return studies.map(({ id }) => [id, { folder, View }]);
  }),
);

/** Only this follows the scenario, so that a moving slider does not render the header again. */
export function OpenStudy() {
  const { folder, View } = VIEWS[useOpenStudy().id];
  return (
    <Boundary key={folder} resetKey={useScenario()}>
      <View />
    </Boundary>
  );
}
