import { flushAddress } from './address';
import { saved } from './storage/autosave';

/** The address brings the scenario and the view back, so it must be up to date first. */
export async function reloadKeepingWork(): Promise<void> {
  await saved();
  flushAddress();
  location.reload();
}
