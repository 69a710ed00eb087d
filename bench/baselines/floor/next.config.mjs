// Without a file of its own, Next would find the module's.
const config = {
  typescript: { ignoreBuildErrors: true },
  // In development it gets the module's settings.
  compress: process.env.NODE_ENV !== 'development',
  devIndicators: false,
};

export default config;
