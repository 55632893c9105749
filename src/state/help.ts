/** What the help is asked to show. The help itself loads on demand. */
import { create } from 'zustand';

/** With no field, the contents. */
export interface HelpRequest {
  study?: string;
  /** The id of one of the study's panels. */
  panel?: string;
  /** A page under `docs`, as `theory/stability` or `theory/stability#the-critical-step`. */
  address?: string;
}

/** `visit` counts the requests, so that each starts afresh. */
export const useHelp = create<(HelpRequest & { visit: number }) | undefined>(() => undefined);

let visits = 0;

export const openHelp = (request: HelpRequest = {}) =>
  useHelp.setState({ ...request, visit: visits++ }, true);

export const closeHelp = () => useHelp.setState(undefined, true);

export const HELP_PARAMETER = 'help';

export function openLinkedHelp(parameters: URLSearchParams): void {
  const address = parameters.get(HELP_PARAMETER);
  if (address !== null) openHelp({ address });
}

/** Marks the app inside a figure of the help. A browser may also refuse a frame with its parent's own address. */
export const FIGURE_QUERY = '?figure';
