import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { jsonFromBytes } from '../formats/json.ts';
import { LIMITS } from '../scenario/limits.ts';
import { parseScenario } from '../scenario/parse.ts';
import type { Scenario } from '../scenario/scenario.ts';

export const zippedJson = (value: unknown): Uint8Array => gzipSync(JSON.stringify(value), { level: 1 });

const unzipped = (blob: Uint8Array, mostBytes: number): Buffer => gunzipSync(blob, { maxOutputLength: mostBytes });

export const jsonIn = (blob: Uint8Array): unknown => JSON.parse(unzipped(blob, LIMITS.unpackedBytes / 2).toString());

export const scenarioIn = (blob: Uint8Array): Scenario =>
  parseScenario(jsonFromBytes(unzipped(blob, LIMITS.fileBytes)));

const hashes = new WeakMap<object, string>();

/** The same for equal scenarios. An edit costs only the hashing of the things that it changed. */
export function fingerprintOf(value: unknown, depth = 0): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? '';
  let hash = hashes.get(value);
  if (hash === undefined) {
    const isThing = depth > 0 && !Array.isArray(value) && ('id' in value || 'from' in value);
    const parts = isThing || depth > 3 ? [JSON.stringify(value)] : partsOf(value, depth);
    hash = createHash('sha1').update(parts.join()).digest('base64');
    hashes.set(value, hash);
  }
  return hash;
}

function partsOf(value: object, depth: number): string[] {
  return Object.entries(value)
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => `${key}:${fingerprintOf(part, depth + 1)}`);
}
