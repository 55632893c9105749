/** Files that a worker computes from the open scenario. */
import type { Remote } from 'comlink';
import type { ExportService, Language } from '../../catalogue/export-service';
import { asShown } from '../../catalogue/screen';
import { titleOf } from '../../scenario/files/file';
import type { Analysis } from '../../scenario/schema/schema';
import { PATIENCE_MS } from '../../state/workers/channel';
import { inExportWorker } from '../../state/workers/export-worker';
import { addNotice, dismissNotice, showNotices, type Notice } from '../../state/notices';
import { useStore } from '../../state/store';
import { download } from './download';

type Job = (service: Remote<ExportService>) => ReturnType<ExportService['csv']>;

const EXTENSIONS: Record<Language, string> = { numpy: 'py', matlab: 'm' };

async function exportFile(title: string, extension: string, job: Job): Promise<void> {
  const cancel = new AbortController();
  const waiting: Notice = {
    tone: 'info',
    text: 'Preparing the file…',
    action: { label: 'Cancel', run: () => cancel.abort() },
  };
  const fail = (cause: string) => showNotices({ tone: 'error', text: `No file was written. ${cause}` });
  const timer = setTimeout(() => addNotice(waiting), PATIENCE_MS);
  try {
    const answer = await inExportWorker(job, cancel.signal);
    if ('fault' in answer) return fail(answer.fault.message);
    download(title, extension, answer.text);
    const text = ['The file is ready.', ...answer.warnings].join(' ');
    if (answer.warnings.length > 0) showNotices({ tone: 'info', text });
  } catch (error) {
    if (!cancel.signal.aborted) fail(`The solver stopped: ${(error as Error).message}.`);
  } finally {
    clearTimeout(timer);
    dismissNotice(waiting);
  }
}

/** Downloads the CSV of the open study, or of another analysis of the open scenario. */
export function exportResult(other?: Analysis): void {
  const scenario = asShown(useStore.getState());
  const analysis = other ?? scenario.analysis;
  void exportFile(`${titleOf(scenario)} ${analysis.kind}`, 'csv', (service) =>
    service.csv({ ...scenario, analysis }),
  );
}

export function exportScript(language: Language, methodIndex: number): void {
  const { scenario } = useStore.getState();
  // A script named only "beta" or "random" would shadow a function or a module.
  void exportFile(`run ${titleOf(scenario)}`, EXTENSIONS[language], (service) =>
    service.script(scenario, methodIndex, language),
  );
}
