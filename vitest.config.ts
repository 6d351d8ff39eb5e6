import { defineConfig } from 'vitest/config';

/** It mocks modules that other test files would already have loaded. */
const MOCKING = 'test/main/files/windows-faults.test.ts';

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**', MOCKING],
          globalSetup: 'scripts/build-kernels.ts',
          isolate: false,
          maxWorkers: '100%',
          testTimeout: 120_000,
        },
      },
      { test: { name: 'isolated', include: [MOCKING], maxWorkers: '100%' } },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          globalSetup: 'test/e2e/support/setup.ts',
          sequence: { groupOrder: 1 },
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
