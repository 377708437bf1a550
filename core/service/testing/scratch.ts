import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Gives paths in a folder that lasts as long as the test. */
export function scratch(): (name?: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'footfall-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '') => join(folder, name);
}
