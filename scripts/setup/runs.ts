export { firstRun } from './first-run/run';
export { laterRun } from './later-run';
