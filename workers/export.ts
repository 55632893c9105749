import { expose } from 'comlink';
import { exportService } from '../src/analyses/export-service';

expose(exportService);
