import { pathToFileURL } from 'node:url';
import { street } from '../../core/scenario/testing/street.ts';
import { expect, test } from '../support/studio.ts';

test('the page is confined, and has native menus', async ({ studio }) => {
  const page = await studio.start(street());
  await expect(page.getByRole('button', { name: /^Project: Street/ })).toBeVisible();
  const { app } = studio.host;
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
  });

  const outside = pathToFileURL(studio.write('outside.html', 'outside')).href;
  const reach = await page.evaluate((url) => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ranInline = true' }));
    return { node: typeof require + typeof process, inline: 'ranInline' in window, opened: window.open(url) !== null };
  }, outside);
  expect(reach).toEqual({ node: 'undefinedundefined', inline: false, opened: false });

  const clickMenu = (label: string) =>
    app.evaluate(({ Menu }, wanted) => {
      const item = Menu.getApplicationMenu()
        .items.flatMap(({ submenu }) => submenu.items)
        .find(({ label }) => label.includes(wanted));
      item?.click();
      return item !== undefined;
    }, label);
  await expect.poll(() => clickMenu('About')).toBe(true);
  await expect(page.getByRole('dialog')).toContainText('opening_hours');

  const shownAfterLeaving = await app.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const refused = new Promise((resolve) =>
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    );
    void webContents.executeJavaScript('location.href = "footfall://studio/elsewhere.html"');
    return [await refused, webContents.getURL()];
  });
  expect(shownAfterLeaving).toEqual([true, 'footfall://studio/']);
});

test('a dead page comes back with its document, and the window is remembered', async ({ studio }) => {
  const page = await studio.start(street());
  await expect(page.getByRole('button', { name: /^Project: Street/ })).toBeVisible();
  const { app } = studio.host;
  const shownText = await app.evaluate(async ({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    window.setBounds({ x: 40, y: 50, width: 1300, height: 760 });
    const reloaded = new Promise((resolve) => window.webContents.once('did-finish-load', resolve));
    process.kill(window.webContents.getOSProcessId(), 'SIGKILL');
    await reloaded;
    return window.webContents.executeJavaScript(`new Promise((resolve) => {
      setInterval(() => document.querySelector('[role=tab]') && resolve(document.body.innerText), 50);
    })`);
  });
  expect(shownText).toContain('Street');

  await studio.start();
  const bounds = await studio.host.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
  expect(bounds).toMatchObject({ width: 1300, height: 760 });
});
