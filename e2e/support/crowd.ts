import { expect, type Page } from '@playwright/test';

/** Presses Run, waits for the run's end, and pauses. */
export async function runCrowd(page: Page) {
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Delete this run' })).toBeVisible({ timeout: 90_000 });
  await page.getByRole('button', { name: 'Pause' }).click();
}

export async function setClock(page: Page, time: string) {
  const field = page.getByRole('textbox', { name: 'Clock' });
  await field.fill(time);
  await field.press('Enter');
}

/** How much of the crowd's layer is painted, and the middle of that on the page. There must be no heat map. */
export function crowdDots(page: Page) {
  const layer = page.getByRole('application', { name: 'Crowd' }).locator('canvas').nth(1);
  return layer.evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let [pixels, x, y] = [0, 0, 0];
    for (let at = 0; at < data.length / 4; at++) {
      if (data[4 * at + 3] === 0) continue;
      pixels++;
      x += at % canvas.width;
      y += Math.floor(at / canvas.width);
    }
    const { left, top, width } = canvas.getBoundingClientRect();
    const scale = width / canvas.width / pixels;
    return { pixels, x: left + x * scale, y: top + y * scale };
  });
}
