import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import { pack, unpack } from '../common/packed-data.ts';
import { LIMITS } from '../scenario/limits.ts';
import { type Connection, connectWindow } from '../service/connection.ts';
import { pageFile } from '../service/page-files.ts';
import type { Studio } from '../service/studio.ts';

const LOOPBACK = '127.0.0.1';
const TAKEN_OVER = 4000;

export interface BrowserHost {
  /** With the token. */
  address: string;
  close(): Promise<void>;
}

/** What follows the token in the path, if the request is the user's own: from this page, to this host, with the token. */
function admittedPath({ url = '', headers }: IncomingMessage, host: string, token: string): string | undefined {
  const [, given = '', ...rest] = url.split('?')[0].split('/');
  const [offered, wanted] = [Buffer.from(given), Buffer.from(token)];
  const hasToken = offered.length === wanted.length && timingSafeEqual(offered, wanted);
  const isOwnPage = headers.origin === undefined || headers.origin === `http://${host}`;
  return hasToken && headers.host === host && isOwnPage && rest.length > 0 ? `/${rest.join('/')}` : undefined;
}

function serveSocket(studio: Studio, socket: WebSocket): Connection {
  const connection = connectWindow(studio, (message) => socket.send(pack(message)));
  socket.on('message', (data: Buffer) => {
    try {
      connection.receive(unpack(data));
    } catch {
      socket.close(1007, 'A message could not be read.');
    }
  });
  socket.on('close', () => connection.close());
  socket.on('error', () => socket.terminate());
  return connection;
}

/** Serves the studio to one browser tab on this machine. */
export async function serveToBrowser(
  studio: Studio,
  { port = 0, pageFolder }: { port?: number; pageFolder?: string } = {},
): Promise<BrowserHost> {
  const token = randomBytes(24).toString('base64url');
  const server = createServer().listen(port, LOOPBACK);
  await once(server, 'listening');
  const host = `${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.fileBytes + 2 ** 20 });
  let current: Connection | undefined;

  server.on('request', async (request, response) => {
    const path = admittedPath(request, host, token);
    const file = path !== undefined && request.method === 'GET' ? await pageFile(path, pageFolder) : undefined;
    if (file) response.writeHead(200, file.headers).end(file.body);
    else if (path === undefined) response.writeHead(403).end('Open the address that Footfall printed.');
    else response.writeHead(404).end();
  });
  server.on('upgrade', (request, socket, head) => {
    if (admittedPath(request, host, token) !== '/service' || request.headers.origin === undefined) {
      socket.on('error', () => socket.destroy()).end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    // Two tabs would each edit their own copy of the document.
    current?.close();
    for (const other of sockets.clients)
      other.close(TAKEN_OVER, 'The studio is now open in another tab. Reload to bring it back here.');
    sockets.handleUpgrade(request, socket, head, (client) => {
      current = serveSocket(studio, client);
    });
  });

  return {
    address: `http://${host}/${token}/`,
    async close() {
      for (const client of sockets.clients) client.terminate();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
