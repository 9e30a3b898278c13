/** @type {import("next").NextConfig} */
export default {
  agentRules: false,
  poweredByHeader: false,
  turbopack: { root: import.meta.dirname },
  serverExternalPackages: ["bullmq", "ioredis", "rate-limiter-flexible"],
  // `npm run typecheck` does this, so that a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Nothing uses the image optimiser, so its route need not be open.
  images: { unoptimized: true },
  // The other limits on requests, and the security headers, are in server/limits/front-door.ts.
  experimental: { serverActions: { bodySizeLimit: 64_000 } },
};
