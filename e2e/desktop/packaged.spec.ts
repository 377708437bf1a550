import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCrowd } from '../support/crowd.ts';
import { ROOT } from '../support/hosts.ts';
import { expect, test } from '../support/studio.ts';

test.skip(process.platform !== 'linux', 'The path of the packaged app is known for Linux only');

/** Packs the Electron that the tests run on, where one is given in place of the download. */
function electronFlags() {
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  return folder
    ? [`-c.electronDist=${folder}`, `-c.electronVersion=${readFileSync(join(folder, 'version'), 'utf8').trim()}`]
    : [];
}

test('the packaged app runs an example', async ({ studio }) => {
  test.setTimeout(400_000);
  const flags = ['--linux', 'dir', `-c.directories.output=${studio.path('release')}`, ...electronFlags()];
  execFileSync('npm', ['run', '-s', 'package', '--', ...flags], { cwd: ROOT });
  const page = await studio.start(undefined, studio.path('release/linux-unpacked/footfall'));
  expect(await studio.host.app.evaluate(({ app }) => app.isPackaged)).toBe(true);
  await page.getByRole('button', { name: /^Market town/ }).click();
  await runCrowd(page);
  await expect(page.getByRole('complementary', { name: 'Inspector' })).toContainText(/Finished[1-9]\d\d/);
});
