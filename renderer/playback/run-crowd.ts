import type { RunInfo } from '../../core/service/protocol.ts';
import {
  deleteRun,
  getProject,
  getScenario,
  getVariantId,
  pause,
  play,
  setClock,
  showRun,
  showView,
  startRun,
  useClock,
  useDocument,
} from '../document/index.ts';
import { confirm, formatNumber } from '../ui/index.ts';

const runUnderWay = (): RunInfo | undefined =>
  getProject()?.runs.find(({ summary, variant }) => !summary && variant === getVariantId());

export const hasPeople = (): boolean => getScenario().populations.some(({ count }) => count > 0);
export const canRun = (): boolean => runUnderWay() === undefined;

export const sizeInWords = ({ bytes }: RunInfo): string =>
  bytes < 1e6 ? `${formatNumber(Math.ceil(bytes / 1e3))} kB` : `${formatNumber(bytes / 1e6, 1)} MB`;

/** Plays from the first person's first step, and never past what has been worked out. */
function playAsItComes(): () => void {
  const earlier = new Set(getProject()?.runs.map(({ id }) => id));
  let started = false;
  const stopWatching = useDocument.subscribe(() => {
    // A short run has ended by the time that its first frames are announced.
    const spans = getProject()?.runs.find(
      ({ id, variant }) => !earlier.has(id) && variant === getVariantId(),
    )?.chunkSpans;
    if (!spans?.length) return;
    useClock.setState({ holdAtSeconds: spans[spans.length - 1][1] });
    if (started) return;
    started = true;
    setClock(spans[0][0]);
    play();
  });
  return () => {
    stopWatching();
    useClock.setState({ holdAtSeconds: undefined });
  };
}

export async function runCrowd(): Promise<void> {
  showView('crowd');
  // The view then says what is missing.
  if (!hasPeople()) return;
  pause();
  showRun(undefined);
  const stop = playAsItComes();
  try {
    await startRun();
  } catch (error) {
    pause();
    throw error;
  } finally {
    stop();
  }
}

export async function askToDeleteRun(run: RunInfo): Promise<void> {
  const message = `This wins back ${sizeInWords(run)}, and cannot be undone.`;
  if (await confirm({ title: `Delete run ${run.number}?`, message, action: 'Delete', danger: true }))
    await deleteRun(run.id);
}
