/** How this screen shows the app. It is the viewer's own choice, so it is kept in the browser and not in links. */
import * as z from 'zod';
import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';

export const THEMES = ['auto', 'light', 'dark'] as const;

const displaySchema = z.object({
  theme: z.enum(THEMES).catch('auto'),
  isProjecting: z.boolean().catch(false),
  /** The ids of the panels that projector mode leaves out, by the id of their study. */
  panelsOff: z.record(z.string(), z.array(z.string())).catch({}),
});

const readDisplay = (stored: unknown) => displaySchema.parse(stored instanceof Object ? stored : {});

/** Where storage is blocked or full, a choice lasts until the page is closed. */
function withStorage<T>(action: (storage: Storage) => T): T | null {
  try {
    return action(localStorage);
  } catch {
    return null;
  }
}

const storage = createJSONStorage(() => ({
  getItem: (key) => withStorage((local) => local.getItem(key)),
  setItem: (key, value) => withStorage((local) => local.setItem(key, value)),
  removeItem: (key) => withStorage((local) => local.removeItem(key)),
}));

export const useDisplay = create<z.infer<typeof displaySchema>>()(
  persist(() => readDisplay({}), { name: 'timestep-lab-display', merge: readDisplay, storage }),
);

/** On a projector the charts and drawings are enlarged by this much, as the tokens enlarge the text. */
const PROJECTED_SCALE = 1.3;

export const useScale = () => useDisplay(({ isProjecting }) => (isProjecting ? PROJECTED_SCALE : 1));

/** While this is on, each chart keeps the curves that it had when it was switched on. */
export const useFrozen = create<boolean>(() => false);

export const toggleFrozen = () => useFrozen.setState((isFrozen) => !isFrozen, true);

export function setPanelsOff(study: string, ids: string[]): void {
  useDisplay.setState(({ panelsOff }) => ({ panelsOff: { ...panelsOff, [study]: ids } }));
}
