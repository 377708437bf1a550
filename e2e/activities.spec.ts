import type { Page } from '@playwright/test';
import { afterWork } from '../core/scenario/edits/testing/after-work.ts';
import { expectAccessible } from './support/accessible.ts';
import { dragTo, pick, pointIn, sentenceIn, stepNamed } from './support/authoring.ts';
import { expect, test } from './support/studio.ts';
import { choose, showView } from './support/window.ts';

const FOOD = 'Either shop at the mall, or (get cash, then buy bread and buy meat in any order).';

async function reshapeByPointer(page: Page): Promise<void> {
  const [step, sentence] = [(name: string) => stepNamed(page, name), sentenceIn(page)];
  await expect(page.getByText('5 situations · 3 ways')).toBeVisible();

  await dragTo(page, await pointIn(step('Buy meat')), await pointIn(step('Get cash'), 0.5, 0.1));
  await page.mouse.up();
  await expect(sentence).toHaveText('Either shop at the mall, or (buy meat, then get cash, then buy bread).');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(sentence).toHaveText(FOOD);

  await dragTo(page, await pointIn(step('In this order')), await pointIn(step('In any order')));
  await expect(page.getByText('A step cannot go inside itself.')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  const plus = page.getByRole('button', { name: 'Add a step inside In any order' });
  await dragTo(page, await pointIn(plus), await pointIn(step('Shop at the mall')));
  await expect(page.getByText('A step belongs to one group only')).toBeVisible();
  await page.mouse.move(...(await pointIn(page.getByRole('application'), 0.1, 0.1)), { steps: 2 });
  await page.mouse.up();
  await expect(sentence).toHaveText(FOOD);
  await pick(page, 'Buy flowers', 'Florist');
  await expect(step('Buy flowers')).toContainText('Any florist');

  await page.getByRole('button', { name: 'Add a step before Get cash' }).click();
  await pick(page, 'Drop bags');
  await dragTo(page, await pointIn(page.getByRole('button', { name: 'Optional' })), await pointIn(step('One of')));
  await page.mouse.up();
  await page.getByRole('button', { name: 'Task', exact: true }).click();
  await pick(page, 'Go home');
  await expect(sentence).toHaveText(
    'Either shop at the mall, or (drop bags, then get cash, then (in any order: buy bread; buy meat; buy flowers)), or perhaps go home.',
  );
  await page.getByRole('button', { name: 'Activity', exact: true }).click();
  await expect(page.getByRole('option', { name: 'way-home' })).toBeDisabled();
  await page.keyboard.press('Escape');
}

async function reshapeByKeys(page: Page): Promise<void> {
  const sentence = sentenceIn(page);
  const press = async (...keys: string[]): Promise<void> => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByRole('application').focus();
  await press('ArrowRight', 'ArrowRight', 'Alt+ArrowDown', 'w');
  await pick(page, 'Repeat');
  await expect(sentence).toContainText('in any order), or shop at the mall 1 to 3 times.');
  await press('u', 'ControlOrMeta+x', 'f');
  await expect(stepNamed(page, 'In this order')).toContainText('4 steps folded');
  await press('ArrowRight', 'ArrowDown', 'c');
  await pick(page, 'One of');
  await press('ControlOrMeta+v', 'Alt+ArrowLeft', 'ArrowUp', 'ArrowRight', 'Delete', 'ControlOrMeta+d');
  await expect(sentence).toHaveText('Get cash, then either buy meat or buy meat, then shop at the mall.');
}

test('a tree is reshaped by keys and by pointer, and what cannot be is refused as it is tried', async ({ studio }) => {
  const page = await studio.start(afterWork());
  await showView(page, 'Activities');
  await test.step('by keys', () => reshapeByKeys(page));
  const undo = page.getByRole('button', { name: /^Undo/ });
  while (await undo.isEnabled()) await page.keyboard.press('ControlOrMeta+z');
  await expect(sentenceIn(page)).toHaveText(FOOD);
  await test.step('by pointer', () => reshapeByPointer(page));
});

test('shares and a person’s branch show on the tree; tasks are edited and deleted', async ({ studio }) => {
  const page = await studio.start(afterWork());
  await showView(page, 'People');
  await page.getByRole('button', { name: 'parents #1' }).click();
  await showView(page, 'Activities');
  await expect(stepNamed(page, 'Shop at the mall').locator('.step')).toHaveAttribute('data-taken', 'true');
  await expect(stepNamed(page, 'Shop at the mall')).toContainText('100%');
  await page.getByRole('treeitem', { name: 'way-home' }).click();

  await stepNamed(page, 'Collect the children').click();
  await page.getByRole('radio', { name: 'By the hour' }).click();
  const point = page.getByRole('img', { name: 'Duration over the day' }).locator('circle').nth(1);
  const [x, y] = await pointIn(point);
  await dragTo(page, [x, y], [x, y + 33]);
  await page.mouse.up();
  await expect
    .poll(async () => (await studio.stored()).tasks[4].duration)
    .toEqual([
      ['16:00', 60],
      ['17:30', 30],
      ['19:00', 60],
    ]);
  await expectAccessible(page, 'A step and its task');

  await page.getByRole('treeitem', { name: 'bank' }).click();
  await choose(page, 'Add a task done here', 'Buy bread');
  await page.getByRole('treeitem', { name: 'Get cash' }).click();
  await page.keyboard.press('Delete');
  await expect(page.getByRole('dialog')).toContainText(
    'The place type “bank” and the activity “Buy food” will no longer',
  );
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect.poll(async () => (await studio.stored()).placeTypes[1].tasks).toEqual(['bread']);
});
