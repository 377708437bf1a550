import { execFileSync, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { officeIfc } from '../../core/formats/import/testing/ifc-office.ts';
import { runCrowd } from '../support/crowd.ts';
import { ELECTRON_FLAGS, end, ROOT } from '../support/hosts.ts';
import { expect, test } from '../support/studio.ts';

test.skip(process.platform !== 'linux', 'The path of the packaged app is known for Linux only');

/** Packs the Electron that the tests run on, where one is given in place of the download. */
function electronFlags() {
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  return folder
    ? [`-c.electronDist=${folder}`, `-c.electronVersion=${readFileSync(join(folder, 'version'), 'utf8').trim()}`]
    : [];
}

test('the packaged app runs an example, and reads IFC', async ({ studio }) => {
  test.setTimeout(300_000);
  const flags = ['--linux', 'dir', `-c.directories.output=${studio.path('release')}`, ...electronFlags()];
  execFileSync('npm', ['run', '-s', 'package', '--', ...flags], { cwd: ROOT });

  // Playwright cannot reach into a packaged main process, so it drives the page alone.
  const app = spawn(studio.path('release/linux-unpacked/footfall'), ['--remote-debugging-port=0', ...ELECTRON_FLAGS], {
    env: { ...process.env, FOOTFALL_DATA: studio.path('data') },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  try {
    let printed = '';
    app.stderr.on('data', (text) => {
      printed += text;
    });
    await expect.poll(() => printed).toMatch(/ws:\S+\s/);
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(printed)[0], { noDefaults: true });
    const [context] = browser.contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    page.setDefaultTimeout(45_000);
    await page.getByRole('button', { name: /^Market town/ }).click();
    await runCrowd(page);
    const inspector = page.getByRole('complementary', { name: 'Inspector' });
    await expect(inspector).toContainText(/Finished[1-9]\d\d/);
    await expect(inspector).toContainText('Out in the crowd');

    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'office.ifc'));
      return transfer;
    }, officeIfc());
    await page.dispatchEvent('body', 'drop', { dataTransfer });
    await expect(page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true })).toBeEnabled();
  } finally {
    await end(app, 'SIGKILL');
  }
});
