import { expose } from 'comlink';
import { readRecordBlob } from '../src/records/read';

expose(readRecordBlob);
