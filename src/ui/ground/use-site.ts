/** The site and the motion of its rock. Samples stand in for what the scenario lacks, until the first edit. */
import { useMemo } from 'react';
import { studyOn } from '../../catalogue/screen';
import { siteIn, type Motion } from '../../records/site-samples';
import type { Runnable } from '../../scenario/examples/shorthand';
import { setView, useScenario, useStore } from '../../state/store';
import { setSettings } from '../../state/study';

export type SiteScenario = Runnable & ReturnType<typeof siteIn>;

/** The open scenario, with the `site` and the `bedrockMotion` that are in force. */
export function useSite(): SiteScenario {
  const scenario = useScenario();
  return useMemo(() => ({ ...scenario, ...siteIn(scenario) }), [scenario]);
}

/** Only what the ground's analyses read, so that no edit of the structure solves them again. */
export function useGround() {
  const { version, units, gravity, site, bedrockMotion, time } = useSite();
  return { version, units, gravity, site, bedrockMotion, time };
}

/** An edit in the open study. The rock gets a motion of its own, so the structure's `ground` stays as it is. */
export function editSite(change: (draft: SiteScenario) => unknown): void {
  const { bedrockMotion } = siteIn(useStore.getState().scenario);
  setSettings(studyOn(useStore.getState()), {}, (draft) => {
    draft.bedrockMotion ??= { ...bedrockMotion };
    change(draft as SiteScenario);
  });
}

/** A slope is not shaken, so from there the site's study opens to show the motion. */
export function shakeRock(motion: Motion): void {
  if (useStore.getState().view.ground === 'slope') setView({ ground: 'site' });
  editSite((draft) => (draft.bedrockMotion = motion));
}
