import { setFlagsFromString } from 'node:v8';

/** For a command that asks PGlite a few things and ends. Optimizing its WebAssembly would take longer than they do. */
export function skipWasmOptimizing() {
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--no-wasm-dynamic-tiering');
}

/** For a server. Only what real work keeps running is optimized, and not all that a start happens to touch. */
export function delayWasmOptimizing() {
  setFlagsFromString('--wasm-tiering-budget=100000000');
}
