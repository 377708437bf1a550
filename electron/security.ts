import { app, protocol, session } from 'electron';
import { pageFile } from '../core/service/page-files.ts';

const SCHEME = 'footfall';
export const PAGE_URL = `${SCHEME}://studio/`;

const LOCAL_URL = new RegExp(`^(${SCHEME}|data|blob|devtools):`);
const GRANTED = ['clipboard-read', 'clipboard-sanitized-write'];

/** Before the app is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event, url) => {
      if (url !== PAGE_URL) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** The page comes from our own scheme, not from `file:`, so it can read no other file; and nothing leaves the machine. */
export function serveOnlyThePage(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? await pageFile(new URL(url).pathname) : undefined;
    return file ? new Response(file.body as BodyInit, { headers: file.headers }) : new Response(null, { status: 404 });
  });
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !LOCAL_URL.test(url) }));
  defaultSession.setPermissionRequestHandler((_contents, permission, decide) => decide(GRANTED.includes(permission)));
  defaultSession.setPermissionCheckHandler((_contents, permission) => GRANTED.includes(permission));
  // The spell checker downloads dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}
