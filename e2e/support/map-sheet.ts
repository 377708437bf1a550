import type { Locator, Page } from '@playwright/test';
import { plus } from '../../core/scenario/edits/map-geometry.ts';
import type { Point } from '../../core/scenario/map.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { fitted, viewportOf } from '../../renderer/map/camera.ts';
import { extentOf } from '../../renderer/map/view/spatial-index.ts';
import { expect } from './studio.ts';

/** The editor's map, worked with a real pointer at points given in metres. */
export interface MapSheet {
  map: Locator;
  screen(at: Point): Point;
  hover(at: Point): Promise<void>;
  click(at: Point, options?: { clickCount?: number; button?: 'right' }): Promise<void>;
  /** Leaves the button down. */
  hold(from: Point, to: Point): Promise<void>;
  drag(from: Point, to: Point): Promise<void>;
  /** Types into a field of the inspector. */
  fill(label: string, text: string): Promise<void>;
}

/** For a camera that has been fitted to `scenario`, and not moved since. */
export async function mapSheet(page: Page, scenario: Scenario): Promise<MapSheet> {
  await page.getByRole('tab', { name: 'Map' }).click();
  const map = page.getByRole('application', { name: 'Map' });
  await expect(map.locator('canvas').first()).toBeVisible();
  await page.keyboard.press('Shift+1');
  const box = await map.boundingBox();
  if (!box) throw new Error('The map is not on screen');
  const size = { width: Math.floor(box.width), height: Math.floor(box.height) };
  const view = viewportOf(fitted(extentOf(scenario), size), size);
  const screen = (at: Point): Point => plus(view.toScreen(at), [box.x, box.y]);
  const hover = (at: Point): Promise<void> => page.mouse.move(...screen(at));
  const hold = async (from: Point, to: Point): Promise<void> => {
    await hover(from);
    await page.mouse.down();
    await page.mouse.move(...screen(to), { steps: 2 });
  };
  return {
    map,
    screen,
    hover,
    hold,
    click: (at, options) => page.mouse.click(...screen(at), options),
    drag: (from, to) => hold(from, to).then(() => page.mouse.up()),
    async fill(label, text) {
      const field = page
        .getByRole('complementary', { name: 'Inspector' })
        .getByRole('textbox', { name: label, exact: true });
      await field.fill(text);
      await field.press('Enter');
      await map.focus();
    },
  };
}
