import { readFileSync } from 'node:fs';
import { street } from '../core/scenario/testing/street.ts';
import { expect, test } from './support/studio.ts';

test('a name without its ending replaces a file only after a question', async ({ studio }) => {
  const page = await studio.start(street());
  await expect(page.getByRole('button', { name: /^Project: Street/ })).toBeVisible();
  const file = studio.write('town.footfall', 'a week of work');
  const { app } = studio.host;
  const saveAs = () => page.keyboard.press('ControlOrMeta+Shift+s');

  async function saveAnswering(answer: 'Cancel' | 'Replace'): Promise<void> {
    if (!app) {
      await studio.answerDialog(studio.path('town'), saveAs);
      await page
        .getByRole('dialog', { name: 'Replace “town.footfall”?' })
        .getByRole('button', { name: answer })
        .click();
      if (answer === 'Cancel') await page.getByRole('dialog', { name: 'Save as' }).getByText('Cancel').click();
      return;
    }
    await app.evaluate(
      ({ dialog }, [filePath, button]) => {
        const asked = Object.assign(globalThis, { question: '' });
        dialog.showSaveDialog = async () => ({ canceled: asked.question !== '', filePath });
        dialog.showMessageBox = async (_, { message, buttons }) => {
          asked.question = message;
          return { response: buttons.indexOf(button), checkboxChecked: false };
        };
      },
      [studio.path('town'), answer],
    );
    await saveAs();
    await expect.poll(() => app.evaluate(() => globalThis.question)).toBe('Replace “town.footfall”?');
  }

  await saveAnswering('Cancel');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(readFileSync(file, 'utf8')).toBe('a week of work');

  await saveAnswering('Replace');
  await expect(page.getByRole('button', { name: /^Project: town/ })).toBeVisible();
  expect(readFileSync(file, 'utf8')).toMatch(/^SQLite/);
});
