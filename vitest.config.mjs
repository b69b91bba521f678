import { defineConfig } from 'vitest/config';

const inBrowser = { globalSetup: 'test/browser/support/setup.js', testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/{geometry,formats,tools,plugin}/**/*.test.js'],
          setupFiles: 'test/support/seed.js',
          testTimeout: 60_000,
        },
      },
      { test: { name: 'browser', include: ['test/browser/**/*.test.js'], ...inBrowser } },
      { test: { name: 'conformance', include: ['test/conformance/**/*.test.js'], ...inBrowser } },
      {
        test: {
          name: 'install',
          include: ['test/install/*.test.js'],
          ...inBrowser,
          globalSetup: 'test/install/support/setup.js',
        },
      },
    ],
  },
});
