import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** The headless shell comes first: it starts in a fraction of the time. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function find(): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [process.env.FOOTFALL_CHROMIUM, ...onPath, chromium.executablePath()].find((path) => path && existsSync(path));
}

function attempt(command: string): string | undefined {
  spawnSync(command, { shell: true, stdio: 'inherit', timeout: 600_000 });
  return find();
}

export function findOrInstallChromium(): string {
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const aptInstall = 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium >/dev/null';
  const path = find() ?? attempt('playwright install chromium') ?? (canUseApt ? attempt(aptInstall) : undefined);
  if (path) return path;
  console.error('No Chromium was found. Install one, or set FOOTFALL_CHROMIUM to its path.');
  process.exit(1);
}
