import { useLayoutEffect } from 'react';
import { createStore, type StoreApi } from 'zustand';

/** A list that components join while they are shown, for another component to read or follow. */
export type Roster<T> = StoreApi<readonly T[]>;

export const createRoster = <T>(): Roster<T> => createStore<readonly T[]>(() => []);

/** Keeps a member on the roster for as long as the component gives it. */
export function useMembership<T>(roster: Roster<T> | undefined, member: T | undefined): void {
  useLayoutEffect(() => {
    if (!roster || member === undefined) return;
    roster.setState((members) => [...members, member], true);
    return () => roster.setState((members) => members.toSpliced(members.indexOf(member), 1), true);
  }, [roster, member]);
}
