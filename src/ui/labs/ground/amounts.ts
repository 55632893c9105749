/** Amounts in a sentence. A line never breaks before the unit. */
import { formatNumber } from '../../../scenario/numbers';

export const inG = (value: number) => `${formatNumber(value)}\u00a0g`;

export const inSeconds = (value: number) => `${formatNumber(value)}\u00a0s`;

export const percent = (ratio: number) => `${formatNumber(100 * ratio, 2)}\u00a0%`;
