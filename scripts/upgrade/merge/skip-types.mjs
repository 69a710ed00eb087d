// Preloaded into a setup of any version. Most of its time goes into types, which an upgrade makes again anyway.
if (process.argv[1]?.endsWith('db-types.ts')) process.exit(0);
