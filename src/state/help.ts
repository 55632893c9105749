/** What the help is asked to show. The help itself loads on demand. */
import { create } from 'zustand';

/** With neither field, the contents. */
export interface HelpRequest {
  study?: string;
  /** The id of one of the study's panels. */
  panel?: string;
}

export const useHelp = create<HelpRequest | undefined>(() => undefined);

export const openHelp = (request: HelpRequest = {}) => useHelp.setState(request, true);
