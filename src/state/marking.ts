/** The files that a lecturer has given to be marked. Without a list, the dialog that marks them is closed. */
import { create } from 'zustand';

export const useMarking = create<File[] | undefined>(() => undefined);

export const addForMarking = (files: File[] = []) =>
  useMarking.setState((before = []) => [...before, ...files], true);

export const closeMarking = () => useMarking.setState(undefined, true);
