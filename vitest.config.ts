import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // A runtime keeps no state outside its instance, so test files can share one loaded engine.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 240_000,
  },
});
