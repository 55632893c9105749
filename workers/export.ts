import { expose } from 'comlink';
import { exportService } from '../src/catalogue/export-service';

expose(exportService);
