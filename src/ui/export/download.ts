import { fileName, titleOf, toJsonFile } from '../../scenario/files/file';
import type { Scenario } from '../../scenario/schema/schema';
import { written } from '../../scenario/parameters/expressions';

/** The browser may ask where to save before it reads the content. */
const KEEP_MS = 60_000;

export function download(title: string, extension: string, content: string | Blob): void {
  // Without a byte-order mark, Excel reads a CSV file in the local code page.
  const href = URL.createObjectURL(new Blob(extension === 'csv' ? ['\uFEFF', content] : [content]));
  Object.assign(document.createElement('a'), { href, download: fileName(title, extension) }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

export function downloadScenario(scenario: Scenario): void {
  download(titleOf(scenario), 'json', toJsonFile(written(scenario)));
}
