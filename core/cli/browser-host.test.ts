import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { startStudio } from '../service/testing/client.ts';
import { scratch } from '../service/testing/scratch.ts';
import { serveToBrowser } from './browser-host.ts';

async function serve() {
  const at = scratch();
  mkdirSync(at('page'));
  writeFileSync(at('page/index.html'), 'studio');
  writeFileSync(at('private.txt'), 'private');
  const host = await serveToBrowser((await startStudio(at('data'))).studio, { pageFolder: at('page') });
  onTestFinished(() => host.close());
  return new URL(host.address);
}

async function get({ hostname, port }, path, headers = {}) {
  const [response] = await once(request({ hostname, port, path, headers }).end(), 'response');
  return response.resume();
}

function connect(url, path, options) {
  const socket = new WebSocket(`ws://${url.host}${path}`, options);
  return once(socket, 'open').then(() => socket);
}

it('serves the page on loopback, to the token only', async () => {
  const url = await serve();
  expect(url.hostname).toBe('127.0.0.1');
  const page = await get(url, url.pathname);
  expect(page.statusCode).toBe(200);
  expect(page.headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
  expect((await get(url, '/')).statusCode).toBe(403);
  expect((await get(url, `/${'x'.repeat(32)}/`)).statusCode).toBe(403);
  expect((await get(url, url.pathname, { Host: `other.invalid:${url.port}` })).statusCode).toBe(403);
  expect((await get(url, url.pathname, { Origin: 'http://other.invalid' })).statusCode).toBe(403);
  expect((await get(url, `${url.pathname}../private.txt`)).statusCode).toBe(404);
});

it('takes a socket only with the token, from its own page, and one at a time', async () => {
  const url = await serve();
  const [path, origin] = [`${url.pathname}service`, url.origin];
  await expect(connect(url, `/${'x'.repeat(32)}/service`, { origin })).rejects.toThrow('403');
  await expect(connect(url, path, { origin: 'http://other.invalid' })).rejects.toThrow('403');
  await expect(connect(url, path, {})).rejects.toThrow('403');
  await expect(connect(url, path, { origin, headers: { Host: 'other.invalid' } })).rejects.toThrow('403');
  const firstClosed = once(await connect(url, path, { origin }), 'close');
  await connect(url, path, { origin });
  expect(String((await firstClosed)[1])).toContain('another tab');
});
