import { create } from 'zustand';
import { secondsOf, type TimeSpan } from '../../core/common/clock.ts';
import { clamp } from '../../core/common/numbers.ts';
import { getCommittedScenario } from './document-store.ts';

export interface ClockState {
  /** Since midnight. It changes every frame while playing: canvases should subscribe, not render. */
  seconds: number;
  playing: boolean;
  /** Seconds of the day in one real second. */
  speed: number;
  /** While a run is being made, play waits here for more of it. */
  holdAtSeconds?: number;
}

/** The one clock of the whole studio. */
export const useClock = create<ClockState>(() => ({ seconds: 0, playing: false, speed: 10 }));

/** A hidden window gets no frames; the clock should not leap when it is shown again. */
const LONGEST_FRAME_SECONDS = 0.25;

let frameRequest = 0;

export function daySpan(): TimeSpan {
  const { day } = getCommittedScenario();
  return [secondsOf(day.start), Math.max(secondsOf(day.start), secondsOf(day.end))];
}

export function setClock(seconds: number): void {
  const [start, end] = daySpan();
  useClock.setState({ seconds: clamp(seconds, start, end) });
}

export function setSpeed(speed: number): void {
  useClock.setState({ speed });
}

function advance(lastMs: number): void {
  frameRequest = requestAnimationFrame(() => {
    const nowMs = performance.now();
    const { seconds, speed, holdAtSeconds = Infinity } = useClock.getState();
    const next = seconds + speed * Math.min(LONGEST_FRAME_SECONDS, (nowMs - lastMs) / 1000);
    advance(nowMs);
    setClock(Math.min(next, Math.max(seconds, holdAtSeconds)));
    if (useClock.getState().seconds >= daySpan()[1]) pause();
  });
}

export function play(): void {
  if (useClock.getState().playing) return;
  const [start, end] = daySpan();
  if (useClock.getState().seconds >= end) setClock(start);
  useClock.setState({ playing: true });
  advance(performance.now());
}

export function pause(): void {
  if (!useClock.getState().playing) return;
  cancelAnimationFrame(frameRequest);
  useClock.setState({ playing: false });
}

export function clampClock(): void {
  const [{ seconds }, [start, end]] = [useClock.getState(), daySpan()];
  if (seconds < start || seconds > end) setClock(start);
}

export function resetClock(): void {
  pause();
  useClock.setState({ seconds: daySpan()[0], holdAtSeconds: undefined });
}
