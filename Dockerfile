FROM node:24-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci
COPY . .

# These are fixed at build time: pass each with --build-arg. .env.example explains them.
ARG NEXT_PUBLIC_SUPABASE_URL
ARG NEXT_PUBLIC_SUPABASE_ANON_KEY
ARG NEXT_PUBLIC_WS_URL
ARG NEXT_PUBLIC_SHELL_ORIGINS
ARG NEXT_PUBLIC_OUTER_ORIGINS
ARG NEXT_PUBLIC_SHELL_URL
ARG NEXT_PUBLIC_SHELL_HOST
# #region host:nostr
ARG NEXT_PUBLIC_NOSTR_RELAYS
# #endregion
RUN mkdir -p public && NEXT_TELEMETRY_DISABLED=1 npm run build

FROM node:24-slim
WORKDIR /app
ENV NODE_ENV=production HOSTNAME=0.0.0.0 PORT=3010
COPY --from=build /app/.next/standalone ./
COPY --from=build /app/.next/static ./.next/static
COPY --from=build /app/public ./public
USER node
EXPOSE 3010
HEALTHCHECK --interval=30s --timeout=5s --start-period=10s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]
CMD ["node", "server.js"]
