export { importItems } from './transfer/import-job';
