import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
};

/** Styles may be inline, because the libraries that place menus and panels write them. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "worker-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const PAGE_FOLDER = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../../dist/renderer' : '../renderer', import.meta.url),
);

export interface PageFile {
  body: Buffer;
  headers: Record<string, string>;
}

/** One of the built studio's own files, for either host. Undefined for anything else. */
export async function pageFile(urlPath: string, folder = PAGE_FOLDER): Promise<PageFile | undefined> {
  const path = join(folder, urlPath === '/' ? 'index.html' : urlPath);
  const mediaType = MEDIA_TYPES[extname(path)];
  const body = mediaType && path.startsWith(folder + sep) ? await readFile(path).catch(() => undefined) : undefined;
  if (!body) return undefined;
  const headers = {
    'Content-Type': mediaType,
    'Content-Security-Policy': CONTENT_POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-store',
  };
  return { body, headers };
}
