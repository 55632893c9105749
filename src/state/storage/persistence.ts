/** A browser may erase what a site has stored, unless it has agreed to keep it. */

/** Safari, and the other browsers on an iPhone or iPad, erase it after seven days of use without a visit. */
export const isStorageShortLived = () => navigator.vendor.startsWith('Apple');

/** Firefox puts the request to the user. The others decide by themselves. */
export const doesRequestPrompt = () => navigator.userAgent.includes('Firefox/');

/** Undefined where it cannot be asked for: over plain HTTP there is no `navigator.storage`. */
async function callStorage(method: 'persist' | 'persisted'): Promise<boolean | undefined> {
  try {
    return await navigator.storage[method]();
  } catch {
    return undefined;
  }
}

export const isPersistent = () => callStorage('persisted');

export const requestPersistence = () => callStorage('persist');

let hasRequested = false;

/** For when something has been stored. It never raises a prompt, which would interrupt the first move of a slider. */
export function requestPersistenceQuietly(): void {
  if (hasRequested || doesRequestPrompt()) return;
  hasRequested = true;
  void requestPersistence();
}
