import { expect, type Page } from '@playwright/test';

export async function runFromPalette(page: Page, title: string) {
  await page.getByRole('button', { name: 'Search the commands' }).click();
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
  await page.keyboard.type(title);
  await page.getByRole('option', { name: title }).first().click();
}

export async function chooseFromMenu(page: Page, menu: 'Project' | 'Variant', ...path: string[]) {
  await page.getByRole('button', { name: new RegExp(`^${menu}:`) }).click();
  for (const name of path)
    await page
      .locator('[role^="menuitem"]')
      .filter({ has: page.getByText(name, { exact: true }) })
      .click();
}

/** Types over what a field holds, and presses Enter. */
export async function typeInto(page: Page, label: string, text: string) {
  await page.getByRole('textbox', { name: label, exact: true }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

export const showView = (page: Page, name: string): Promise<void> =>
  page.getByRole('tab', { name, exact: true }).click();

export async function choose(page: Page, select: string, option: string | RegExp): Promise<void> {
  await page.getByRole('combobox', { name: select, exact: true }).click();
  const list = page.getByRole('listbox', { name: select, exact: true });
  await list.getByRole('option', { name: option }).click();
  await expect(list).toBeHidden();
}
