import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, test as base, chromium, expect, type Page } from '@playwright/test';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { CLI, type Host, startInBrowser, startInElectron } from './hosts.ts';

export { expect };

const QUIET_CHROMIUM = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];

/** The studio under test, in a browser or in Electron, with a folder of its own. */
export class StudioUnderTest {
  readonly folder = mkdtempSync(join(tmpdir(), 'footfall-e2e-'));
  /** What the page threw, or asked the network for. The test fails if there is any. */
  readonly faults: string[] = [];
  host?: Host;
  private readonly browser?: Browser;

  constructor(browser?: Browser) {
    this.browser = browser;
  }

  get page(): Page {
    return this.running.page;
  }

  private get running(): Host {
    if (!this.host) throw new Error('The studio has not been started');
    return this.host;
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  /** Writes a file in the test's folder, and returns its path. */
  write(name: string, content: string | Uint8Array | object): string {
    writeFileSync(
      this.path(name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
    return this.path(name);
  }

  /** On the welcome page, or with a scenario or a file open. Quits the studio first if it is running. */
  async start(open?: Scenario | string): Promise<Page> {
    await this.quit();
    const args = open === undefined ? [] : [typeof open === 'string' ? open : this.write('start.footfall.json', open)];
    const env = { ...process.env, FOOTFALL_DATA: this.path('data') };
    this.host = await (this.browser ? startInBrowser(this.browser, env, args) : startInElectron(env, args));
    this.page.setDefaultTimeout(45_000);
    this.page.on('pageerror', (error) => this.faults.push(error.stack ?? error.message));
    this.page.on('request', (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|footfall:|data:|blob:)/.test(request.url()))
        this.faults.push(`Requested ${request.url()}`);
    });
    return this.page;
  }

  async quit(): Promise<void> {
    await this.host?.quit();
    this.host = undefined;
  }

  async crash(): Promise<void> {
    await this.running.crash();
    this.host = undefined;
  }

  /** For dialogs that give a path: Open, Save As and exports. */
  answerDialog(path: string, open: () => Promise<unknown>): Promise<void> {
    return this.running.answerDialog(path, open);
  }

  /** For dialogs that read a file into the page: imports. */
  async pickFile(path: string, open: () => Promise<unknown>): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), open()]);
    await chooser.setFiles(path);
  }

  /** Runs a command with `--json`. */
  footfall(...args: string[]) {
    return JSON.parse(
      execFileSync(process.execPath, [CLI, ...args, '--json'], { encoding: 'utf8', maxBuffer: 1 << 28 }),
    );
  }

  /** The file of the open project, untitled or not. */
  get projectPath(): string {
    return JSON.parse(readFileSync(this.path('data/projects.json'), 'utf8')).openPath;
  }

  /** The open project's first variant, or the one named, as it is on disk now. Use it in `expect.poll`. */
  async stored(variant?: string): Promise<Scenario> {
    const { readProject } = await import('../../core/store/project-reader.ts');
    return readProject(this.projectPath, (project) => project.variant(variant).scenario);
  }
}

export const test = base.extend<{ studio: StudioUnderTest }, { sharedBrowser: Browser | undefined }>({
  sharedBrowser: [
    async ({ playwright: _ }, use, { project }) => {
      const launch = { executablePath: process.env.FOOTFALL_CHROMIUM, args: QUIET_CHROMIUM };
      const browser = project.name === 'browser' ? await chromium.launch(launch) : undefined;
      await use(browser);
      await browser?.close();
    },
    { scope: 'worker' },
  ],
  studio: async ({ sharedBrowser }, use, testInfo) => {
    const studio = new StudioUnderTest(sharedBrowser);
    await use(studio);
    if (testInfo.status !== 'passed')
      await studio.host?.page.screenshot({ path: testInfo.outputPath('failure.png') }).catch(() => {});
    await studio.quit();
    rmSync(studio.folder, { recursive: true, force: true, maxRetries: 5 });
    expect(studio.faults).toEqual([]);
  },
  // The welcome page, for a test that asks for `page` rather than starting the studio itself.
  page: async ({ studio }, use) => use(await studio.start()),
});
