import { Pause, Play, SkipBack } from 'lucide-react';
import type { ReactElement } from 'react';
import { clockOf, minuteOf } from '../../../core/common/clock.ts';
import { readClock } from '../../../core/common/typed-values.ts';
import {
  daySpan,
  endOfRun,
  setClock,
  setSpeed,
  useActiveRun,
  useClock,
  useScenario,
  useWorkspace,
} from '../../document/index.ts';
import { ClockField, IconButton, runCommand, Select, Slider } from '../../ui/index.ts';

const SPEEDS = [0.5, 1, 2, 5, 10, 30, 60, 120, 300].map((speed) => ({ value: String(speed), label: `${speed}×` }));

const withSeconds = (seconds: number): string => clockOf(seconds).padEnd(8, ':00');

/** Apart from the rest of the bar, which need not render with every second. */
function Now(): ReactElement {
  const seconds = useClock((clock) => Math.floor(clock.seconds));
  useScenario((scenario) => scenario.day);
  const [start, dayEnd] = daySpan();
  const runEnd = endOfRun(useActiveRun());
  const isInCrowd = useWorkspace((state) => state.view === 'crowd');
  // A building empties in a minute, which would be a few pixels of a whole afternoon.
  const end = isInCrowd && runEnd !== undefined ? Math.min(dayEnd, 60 * Math.ceil(runEnd / 60)) : dayEnd;
  return (
    <>
      <ClockField
        label="Clock"
        className="clock-time"
        value={withSeconds(seconds)}
        onCommit={(clock) => setClock(readClock(clock) ?? start)}
      />
      <span className="clock-end">{minuteOf(start)}</span>
      <Slider
        label="Time of day"
        min={start}
        max={Math.max(end, start + 1)}
        value={Math.min(seconds, end)}
        valueText={clockOf(seconds)}
        onChange={setClock}
      />
      <span className="clock-end">{minuteOf(end)}</span>
    </>
  );
}

export function ClockBar(): ReactElement {
  const playing = useClock((clock) => clock.playing);
  const speed = useClock((clock) => clock.speed);
  return (
    <div className="clock" data-tour="clock">
      <IconButton
        icon={SkipBack}
        label="Back to the start"
        tooltipSide="top"
        onClick={() => runCommand('clock.rewind')}
      />
      <IconButton
        className="clock-play"
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        keys="K"
        tooltipSide="top"
        onClick={() => runCommand('clock.play')}
      />
      <Now />
      <Select
        label="Playback speed"
        className="clock-speed"
        value={String(speed)}
        placeholder={`${speed}×`}
        options={SPEEDS}
        onChange={(chosen) => setSpeed(Number(chosen))}
      />
    </div>
  );
}
