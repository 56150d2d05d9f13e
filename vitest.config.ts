import { defineConfig } from "vitest/config";

const shared = { setupFiles: ["test/support/setup.ts"], testTimeout: 60_000, hookTimeout: 120_000 };

// `npm test` runs the first project. The others need more than Node: Python with Pygments, TeX, Chromium.
export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...shared,
          name: "main",
          include: ["test/**/*.test.ts"],
          exclude: ["test/peers", "test/browser", "test/package"],
          globalSetup: ["test/support/build.ts"],
          isolate: false,
        },
      },
      ...["peers", "browser", "package"].map((name) => ({
        test: { ...shared, name, include: [`test/${name}/**/*.test.ts`] },
      })),
    ],
  },
});
