import { setFlagsFromString } from 'node:v8';

/** For a command that asks PGlite a few things and ends. Optimizing its WebAssembly would take longer than they do. */
export function skipWasmOptimizing() {
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--no-wasm-dynamic-tiering');
}
