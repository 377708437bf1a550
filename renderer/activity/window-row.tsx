import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { isClock } from '../../core/common/clock.ts';
import type { ActivityNode } from '../../core/scenario/scenario.ts';
import { readWindowEnd, runsBackwards, shiftedWindowEnd, windowEndInShort } from '../../core/scenario/windows.ts';
import { useScenario } from '../document/index.ts';
import { IconButton, type Notation, Row, TypedField } from '../ui/index.ts';
import { changeStep } from './tree-actions.ts';

const WINDOW_END: Notation<string> = {
  write: windowEndInShort,
  read: readWindowEnd,
  unreadable: 'Type a time, such as 16:30, +20 min or slot -5 min',
  step: (end, steps) => shiftedWindowEnd(end, steps * 60),
};

/** An end that is left open is the day's. An end that would make the window run backwards takes the other along. */
export function WindowRow({ node }: { node: ActivityNode }): ReactElement {
  const day = useScenario((scenario) => scenario.day);
  const [from, to] = node.window ?? [day.start, day.end];
  const setFrom = (end: string): void => changeStep(node, { window: [end, runsBackwards([end, to]) ? end : to] });
  const setTo = (end: string): void => changeStep(node, { window: [runsBackwards([from, end]) ? end : from, end] });
  const clear = (): void => changeStep(node, { window: undefined });
  const inside = node.window && node.kind !== 'task' ? 'Every task inside it starts in this window. ' : '';
  return (
    <Row
      label="Starts between"
      stacked={node.window && !node.window.every(isClock)}
      hint={`${inside}A time, +20 min from setting off, or slot for their appointment.`}
    >
      <TypedField
        notation={WINDOW_END}
        label="Earliest start"
        placeholder="Any"
        value={node.window?.[0]}
        onCommit={setFrom}
        onClear={to === day.end ? clear : () => setFrom(day.start)}
      />
      <TypedField
        notation={WINDOW_END}
        label="Latest start"
        placeholder="Any"
        value={node.window?.[1]}
        onCommit={setTo}
        onClear={from === day.start ? clear : () => setTo(day.end)}
      />
      {node.window && <IconButton icon={X} size="small" label="Remove the window" onClick={clear} />}
    </Row>
  );
}
