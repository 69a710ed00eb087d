import { AsyncLocalStorage } from 'node:async_hooks';

const isQuiet = new AsyncLocalStorage<true>();
const printError = console.error;

console.error = (...parts) => isQuiet.getStore() || printError(...parts);

/** Lite prints every refused query with its parameters, and has no setting for it. The response has the error anyway. */
export const quietly = <Result>(work: () => Result) => isQuiet.run(true, work);
