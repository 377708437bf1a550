import type { Locator, Page } from '@playwright/test';
import { expect } from './studio.ts';

export const stepNamed = (page: Page, name: string): Locator => page.getByRole('group', { name, exact: true });

export const sentenceIn = (page: Page): Locator => page.getByRole('region', { name: 'The activity as a sentence' });

/** Answers the open step picker's questions, one after the other. */
export async function pick(page: Page, ...answers: string[]): Promise<void> {
  const picker = page.getByRole('dialog', { name: 'Choose a step' });
  for (const answer of answers) {
    await expect(picker.getByRole('combobox')).toBeFocused();
    await page.keyboard.insertText(answer);
    await expect(picker.getByRole('option', { selected: true })).toContainText(answer);
    await page.keyboard.press('Enter');
  }
  await expect(picker).toBeHidden();
}

/** The point at a share of an element's width and height. */
export async function pointIn(target: Locator, across = 0.5, down = 0.5): Promise<[number, number]> {
  await expect(target).toBeVisible();
  const { x = 0, y = 0, width = 0, height = 0 } = (await target.boundingBox()) ?? {};
  return [x + across * width, y + down * height];
}

/** Leaves the button pressed. */
export async function dragTo(page: Page, from: [number, number], to: [number, number]): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
}
