import { defineConfig } from "vitest/config";

const shared = { setupFiles: ["test/support/setup.ts"], testTimeout: 120_000, hookTimeout: 120_000 };

// `npm test` runs the first project. The others need more than Node: Python with Pygments, TeX, Chromium.
export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...shared,
          name: "main",
          include: ["test/**/*.test.ts"],
          exclude: ["test/peers", "test/browser", "test/package"],
          globalSetup: ["test/support/build.ts"],
        },
      },
      ...["peers", "browser", "package"].map((name) => ({
        test: { ...shared, name, include: [`test/${name}/**/*.test.ts`] },
      })),
    ],
  },
});
