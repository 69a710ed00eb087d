import { setFlagsFromString } from 'node:v8';

/**
 * For a command that somebody waits for. Optimizing PGlite's WebAssembly takes over a second of processor time at each
 * start, and saves a heavy query only about a fifth of its time.
 */
export function skipWasmOptimizing() {
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--no-wasm-dynamic-tiering');
}

/** For any other use. V8 then optimizes only the WebAssembly that stays hot, and not all that runs once at startup. */
export function delayWasmOptimizing() {
  setFlagsFromString('--wasm-tiering-budget=100000000');
}
