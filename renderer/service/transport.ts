import { pack, unpack } from '../../core/common/packed-data.ts';
import type { DesktopBridge, ServiceMessage, WindowMessage } from '../../core/service/protocol.ts';

/** Absent in a browser. */
export const desktop = (globalThis as { footfallDesktop?: DesktopBridge }).footfallDesktop;

export interface Listeners {
  onMessage(message: ServiceMessage): void;
  onLost(reason: string): void;
}

export type Send = (message: WindowMessage) => void;

const HOST_GONE = 'The connection to Footfall is lost. Start it again, and open the address that it prints.';

function openSocket({ onMessage, onLost }: Listeners): Promise<Send> {
  const socket = new WebSocket(new URL('service', location.href).href.replace(/^http/, 'ws'));
  socket.binaryType = 'arraybuffer';
  socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => onMessage(unpack(new Uint8Array(data)) as ServiceMessage);
  return new Promise((resolve, reject) => {
    socket.onopen = () => resolve((message) => socket.send(pack(message) as Uint8Array<ArrayBuffer>));
    socket.onclose = ({ reason }) => {
      reject(new Error(reason || HOST_GONE));
      onLost(reason || HOST_GONE);
    };
  });
}

export async function openTransport(listeners: Listeners): Promise<Send> {
  if (!desktop) return openSocket(listeners);
  desktop.onMessage(listeners.onMessage);
  return desktop.send;
}
