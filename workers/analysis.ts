import { expose, transfer } from 'comlink';
import { createService } from '../src/catalogue/service';
import { createSender } from '../src/scenario/parcels';

const service = createService();
const send = createSender();

const api = {
  ...service,
  async analyse(compacted: unknown, withDetail: boolean) {
    const parcel = send(await service.analyse(compacted, withDetail));
    return transfer(
      parcel,
      [...parcel.series.values()].map(({ buffer }) => buffer),
    );
  },
};

export type AnalysisWorker = typeof api;

expose(api);
