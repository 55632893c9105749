import { expose } from 'comlink';
import { createService } from '../src/analyses/service';

expose(createService());
