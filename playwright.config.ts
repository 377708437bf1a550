import { defineConfig } from '@playwright/test';

// The same tests run over both transports: see e2e/support/studio.ts.
export default defineConfig({
  testDir: 'e2e',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  fullyParallel: true,
  workers: process.env.CI ? 2 : 1,
  // A test that needs its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'browser', testIgnore: 'desktop/**' },
    // Windows share one display, where one that opens or closes ends a drag in another.
    { name: 'electron', workers: 1 },
  ],
});
