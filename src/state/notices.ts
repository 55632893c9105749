import { create } from 'zustand';

export interface Notice {
  tone: 'info' | 'error';
  text: string;
  action?: { label: string; run: () => void };
}

/** Messages above the page. They stay until they are dismissed or replaced. */
export const useNotices = create<Notice[]>(() => []);

export function showNotices(...notices: Notice[]): void {
  useNotices.setState(notices, true);
}

export function dismissNotice(notice: Notice): void {
  useNotices.setState((notices) => notices.filter((other) => other !== notice), true);
}

export function addNotice(notice: Notice): void {
  useNotices.setState((notices) => [...notices, notice], true);
}
