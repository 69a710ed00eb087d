// Without a file of its own, Next would find the module's.
const config = { typescript: { ignoreBuildErrors: true } };

export default config;
