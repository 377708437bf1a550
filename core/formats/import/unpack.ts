import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '../../common/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';

const CHUNK_BYTES = 2 ** 18;

/** A file's content, which can be read through more than once without ever being held whole. */
export interface Content {
  size: number;
  chunks(): AsyncIterable<Uint8Array>;
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export function refuseUnpackedSize(size: number, limit: number = LIMITS.unpackedBytes): void {
  if (size > limit) throw new InputError(`it unpacks to more than ${limit / 2 ** 20} MB, the limit`);
}

async function* gunzipped(bytes: Uint8Array): AsyncIterable<Uint8Array> {
  try {
    yield* createGunzip({ chunkSize: CHUNK_BYTES }).end(bytes);
  } catch (error) {
    throw new InputError(`the gzip data is damaged or cut short (${messageOf(error)})`);
  }
}

async function* sliced(bytes: Uint8Array): AsyncIterable<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

/** Measures gzip data first: unpacking is far quicker than parsing, so a bomb is refused in a moment. */
export async function contentOf(bytes: Uint8Array, limit?: number): Promise<Content> {
  if (!isGzip(bytes)) return { size: bytes.length, chunks: () => sliced(bytes) };
  let size = 0;
  for await (const chunk of gunzipped(bytes)) {
    size += chunk.length;
    refuseUnpackedSize(size, limit);
  }
  return { size, chunks: () => gunzipped(bytes) };
}
