import { run } from './project';

// Exactly this one, so that a new release cannot change what is checked.
const NATIVE_COMPILER = 'typescript@7.1.2';

/**
 * Fails if a copy of the module has a type error. It takes a fifth of the time of `npm run typecheck`, whose compiler has to stay
 * below 7 for the linter.
 */
export const checkTypes = (directory: string, project = 'tsconfig.json') =>
  run(directory, `npx --yes --prefer-offline --package ${NATIVE_COMPILER} tsc --project ${project}`);

/** The same for what `next build` would check in a test's build: the author's code, and the shapes of pages and routes. */
export const checkBuiltTypes = (directory: string) => checkTypes(directory, 'tsconfig.build.json');
