import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['e2e/windows/*.wine.ts'],
    globalSetup: ['src/testing/confine.ts', 'e2e/windows/support/prefix.ts'],
    maxConcurrency: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
