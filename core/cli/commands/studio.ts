import type { Command } from 'commander';
import { InputError } from '../../common/input-error.ts';
import { Studio } from '../../service/studio.ts';
import { defaultDataFolder } from '../../service/user-data.ts';
import { serveToBrowser } from '../browser-host.ts';
import { runOnDesktop } from '../desktop.ts';
import { wholeNumber } from '../options.ts';
import { printLine, warn } from '../output.ts';

async function serve(file: string | undefined, port: number | undefined): Promise<void> {
  const studio = new Studio({ dataFolder: defaultDataFolder() });
  try {
    await studio.start(file);
    const { fault } = studio.state();
    if (fault) throw new InputError(fault);
    const host = await serveToBrowser(studio, { port }).catch((error: NodeJS.ErrnoException) => {
      throw error.syscall === 'listen'
        ? new InputError(`Port ${port} cannot be used (${error.code}). Choose another.`)
        : error;
    });
    const stopped = new Promise((resolve) =>
      process.on('SIGINT', resolve).on('SIGTERM', resolve).on('SIGHUP', resolve),
    );
    printLine(host.address);
    warn('Open this address in a browser. Ctrl+C stops the studio.');
    await stopped;
    await host.close();
  } finally {
    await studio.stop();
  }
}

export function define(command: Command): void {
  command
    .argument('[file]', 'a .footfall project or a .footfall.json scenario')
    .option('--browser', 'serve it to a browser on this machine, and print the address')
    .option('--port <n>', 'the port to serve on (default: a free one)', wholeNumber(1, 65_535))
    .action(async (file: string | undefined, { browser, port }: { browser?: boolean; port?: number }) => {
      if (!browser) {
        const obstacle = await runOnDesktop(file);
        if (!obstacle) return;
        warn(`${obstacle}, so the studio is served to a browser.`);
      }
      await serve(file, port);
    });
}
