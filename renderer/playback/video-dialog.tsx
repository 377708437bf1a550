import { type ReactElement, useState } from 'react';
import { create } from 'zustand';
import { clockOf, durationInWords, secondsOf } from '../../core/common/clock.ts';
import type { RunInfo } from '../../core/service/protocol.ts';
import { daySpan, useActiveRun, useClock } from '../document/index.ts';
import { attempt, Button, ClockField, Dialog, Hint, NumberField, Row } from '../ui/index.ts';

const USUAL_VIDEO_SECONDS = 30;
/** A video is held in memory until it is written. */
const LONGEST_VIDEO_SECONDS = 300;

export const useVideoDialog = create<{ open: boolean }>(() => ({ open: false }));

const close = (): void => useVideoDialog.setState({ open: false });

function Form({ run }: { run: RunInfo }): ReactElement {
  const [speed, setSpeed] = useState(useClock.getState().speed);
  const [from, setFrom] = useState(Math.floor(useClock.getState().seconds / 60) * 60);
  const [to, setTo] = useState(Math.min(daySpan()[1], from + USUAL_VIDEO_SECONDS * speed));
  const videoSeconds = (to - from) / speed;
  const fault =
    (videoSeconds <= 0 && 'It must end after it starts.') ||
    (videoSeconds > LONGEST_VIDEO_SECONDS &&
      `A video lasts at most ${durationInWords(LONGEST_VIDEO_SECONDS)}. Raise the speed, or shorten the span.`);

  function start(): void {
    close();
    void attempt(async () => (await import('./video.ts')).exportVideo({ run: run.id, span: [from, to], speed }));
  }

  const footer = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button variant="primary" disabled={Boolean(fault)} onClick={start}>
        Export
      </Button>
    </>
  );
  return (
    <Dialog title="Export a video" description="It shows the map as it is framed now." onClose={close} footer={footer}>
      <Row label="Between">
        <ClockField label="Video from" value={clockOf(from)} onCommit={(time) => setFrom(secondsOf(time))} />
        <ClockField label="Video to" value={clockOf(to)} onCommit={(time) => setTo(secondsOf(time))} />
      </Row>
      <Row label="Speed">
        <NumberField label="Video speed" unit="× real time" value={speed} min={0.25} max={1000} onCommit={setSpeed} />
      </Row>
      <Hint>{fault || `The video will last ${durationInWords(videoSeconds)}.`}</Hint>
    </Dialog>
  );
}

export function VideoDialog(): ReactElement | null {
  const [open, run] = [useVideoDialog((state) => state.open), useActiveRun()];
  return open && run ? <Form run={run} /> : null;
}
