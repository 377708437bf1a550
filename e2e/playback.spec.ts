import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { street } from '../core/scenario/testing/street.ts';
import { crowdDots, runCrowd, setClock } from './support/crowd.ts';
import { expect, test } from './support/studio.ts';

const inspector = (page: Page) => page.getByRole('complementary', { name: 'Inspector' });

test('a person is seen to walk, is followed on a click, and the run goes out of date and is deleted', async ({
  studio,
}) => {
  const scenario = street(1);
  scenario.populations[0].leave = '16:00';
  const page = await studio.start(scenario);
  await runCrowd(page);

  await setClock(page, '16:30');
  await expect(page.getByText('The run is over')).toBeVisible();
  await setClock(page, '16:00:05');
  await expect.poll(async () => (await crowdDots(page)).pixels).toBeGreaterThan(0);
  const early = await crowdDots(page);
  await setClock(page, '16:00:15');
  await expect.poll(async () => (await crowdDots(page)).x).toBeGreaterThan(early.x + 50);

  const { x, y } = await crowdDots(page);
  await page.mouse.click(x, y);
  await expect(page.getByText('Following all #1')).toBeVisible();
  await setClock(page, '16:00:08');
  const map = await page.getByRole('application', { name: 'Crowd' }).boundingBox();
  await expect.poll(async () => Math.abs((await crowdDots(page)).x - map.x - map.width / 2)).toBeLessThan(3);
  await page.keyboard.press('Escape');

  await page.getByRole('tab', { name: 'Map' }).click();
  await page.getByRole('treeitem', { name: /Café Größe/ }).click();
  await page.getByRole('application').first().press('ArrowRight');
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Crowd' }).click();
  await expect(page.getByText('Run 1 is out of date')).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(page.getByText('Run 1 is out of date')).toBeHidden();

  await inspector(page).getByRole('button', { name: 'Delete this run' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(page.getByText('See them walk')).toBeVisible();
});

test('a run is measured, and exported as a picture and a video', async ({ studio }) => {
  const scenario = street(40);
  scenario.places[1].capacity = 8;
  scenario.map.counters = [{ id: 'line', name: 'Half way', from: [20, 0], to: [20, 8] }];
  const page = await studio.start(scenario);
  await runCrowd(page);

  await page.getByRole('treeitem', { name: /Half way/ }).click();
  await expect(inspector(page)).toContainText('To east40');
  await page.getByRole('combobox', { name: 'Heat map' }).click();
  await page.getByRole('option', { name: 'Peak density' }).click();
  await expect(page.getByText('Peak density, people/m²')).toBeVisible();

  await studio.answerDialog(studio.path('view.png'), () =>
    page.getByRole('button', { name: 'Export the view as a picture' }).click(),
  );
  await expect(page.getByText(/Wrote .*view\.png/)).toBeVisible();
  const canvas = await page.getByRole('region', { name: 'Canvas' }).boundingBox();
  expect(readFileSync(studio.path('view.png')).readUInt32BE(16)).toBeCloseTo(2 * canvas.width, -1);

  await setClock(page, '16:02');
  await page.getByRole('button', { name: 'Export a video' }).click();
  await page.getByRole('textbox', { name: 'Video to' }).fill('16:02:10');
  await page.keyboard.press('Tab');
  await studio.answerDialog(studio.path('crowd'), () =>
    page.getByRole('button', { name: 'Export', exact: true }).click(),
  );
  const written = (await page.getByText(/Wrote .*crowd\./).innerText()).replace('Wrote ', '');
  const { ALL_FORMATS, BufferSource, Input } = await import('mediabunny');
  const track = await new Input({
    source: new BufferSource(readFileSync(written)),
    formats: ALL_FORMATS,
  }).getPrimaryVideoTrack();
  expect((await track.computePacketStats()).packetCount).toBe(30);
});
