/**
 * Vite builds each worker on its own, so the page and the analysis worker would each carry every stepper, element and
 * law. This builds that worker as a second entry of the page, and puts what both need in one file.
 */
import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';

const idOf = (path) => normalizePath(fileURLToPath(new URL(`../${path}`, import.meta.url)));

const PAGE = idOf('src/app/main.tsx');
const WORKER = idOf('workers/analysis.ts');
/** The one analysis that loads Zod. */
const SWEEP = idOf('src/studies/sweep/analysis/sweep.ts');

const WORKER_URL = /new URL\('[./]+\/workers\/analysis\.ts', import\.meta\.url\)/;

/** The modules that an entry imports, directly or through others. */
function reachedFrom(entry, importsOf) {
  const reached = new Set(importsOf(entry));
  for (const id of reached) for (const next of importsOf(id)) reached.add(next);
  return reached;
}

export function sharedWorker() {
  /** The modules that each needs from its start, and those of all analyses but the sweep. */
  let page, worker, sweep, analyses;
  // A module goes to the first group that takes it. A few files compress better than many, and arrive sooner.
  const groups = [
    { name: 'shared', test: (id) => page.has(id) && analyses.has(id) },
    { name: 'schemas', test: (id) => page.has(id) && sweep.has(id) },
    { name: 'index', test: (id) => page.has(id) || id === PAGE },
    // No chunk may import a worker's entry, because Safari would run it a second time.
    { name: 'service', test: (id) => worker.has(id) },
    { name: 'core', test: (id) => analyses.has(id), minShareCount: 4 },
  ];
  return {
    name: 'shared-worker',
    apply: 'build',
    enforce: 'pre',
    config: () => ({ build: { rolldownOptions: { output: { codeSplitting: { groups } } } } }),
    transform: {
      filter: { code: WORKER_URL },
      handler(code) {
        const file = this.emitFile({ type: 'chunk', id: WORKER });
        return { code: code.replace(WORKER_URL, `import.meta.ROLLUP_FILE_URL_${file}`), map: null };
      },
    },
    buildEnd(error) {
      if (error) return;
      const atOnce = (id) => this.getModuleInfo(id).importedIds;
      const later = (id) => this.getModuleInfo(id).dynamicallyImportedIds.filter((other) => other !== SWEEP);
      [page, worker, sweep] = [PAGE, WORKER, SWEEP].map((entry) => reachedFrom(entry, atOnce));
      analyses = reachedFrom(WORKER, (id) => [...atOnce(id), ...later(id)]);
    },
  };
}
