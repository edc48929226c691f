import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts', 'scripts/**/*.test.mjs'],
    globalSetup: 'src/testing/confine.ts',
    setupFiles: 'src/testing/setup.ts',
    // Permission tests change the effective user, which only a process of its own may do.
    pool: 'forks',
    // Vitest would leave a core free, which on a machine with two doubles the time.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
