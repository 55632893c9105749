import { faultOf, type Fault } from '../math/errors';
import { toFragment } from '../scenario/links/link';
import { resultCsv } from './result-csv';
import { writeScript, type Language } from '../studies/response/script/script';

export type { Language };

export interface Exported {
  text: string;
  warnings: string[];
}

function answering<Inputs extends unknown[]>(write: (...inputs: Inputs) => Exported | Promise<Exported>) {
  return async (...inputs: Inputs): Promise<Exported | { fault: Fault }> => {
    try {
      return await write(...inputs);
    } catch (error) {
      return { fault: faultOf(error) };
    }
  };
}

/** What the export worker offers: texts that take too long to write on the page's own thread. */
export const exportService = { csv: answering(resultCsv), script: answering(writeScript), toFragment };

export type ExportService = typeof exportService;
