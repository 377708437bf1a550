import { useVirtualizer } from '@tanstack/react-virtual';
import { CircleCheck, Wrench } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import type { Problem } from '../../../core/scenario/problem.ts';
import { editByPatches, reveal } from '../../document/index.ts';
import { attempt, Button, EmptyState, ToneIcon } from '../../ui/index.ts';
import { useProblems } from '../problems.ts';
import { openDialog } from '../window-state.ts';

function jumpTo(problem: Problem): void {
  if (problem.subject || problem.location) reveal(problem);
  else if (/^(day|settings)\b/.test(problem.field ?? '')) openDialog('settings');
}

function ProblemRow({ problem, stale }: { problem: Problem; stale: boolean }): ReactElement {
  const { fix } = problem;
  return (
    <>
      <button type="button" className="problem-jump" onClick={() => jumpTo(problem)}>
        <ToneIcon tone={problem.severity} />
        {problem.message}
      </button>
      {fix && (
        // Its patches name places in the document that was checked, which an edit may have moved.
        <Button
          size="small"
          icon={Wrench}
          disabled={stale}
          onClick={() => attempt(() => editByPatches(fix.label, fix.patches))}
        >
          {fix.label}
        </Button>
      )}
    </>
  );
}

export function ProblemList(): ReactElement {
  const { problems, stale, fault } = useProblems();
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: problems.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 33,
    overscan: 8,
  });
  if (fault) return <EmptyState title="The checks could not run">{fault}</EmptyState>;
  if (problems.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title={stale ? 'Checking…' : 'No problems'}>
        The plan, the activities and the people are checked as you edit.
      </EmptyState>
    );
  }
  return (
    <div ref={scroller} className="problems">
      <ul aria-label="Problems" aria-busy={stale} style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, key, start }) => (
          <li key={key} ref={list.measureElement} data-index={index} style={{ top: start }}>
            <ProblemRow problem={problems[index]} stale={stale} />
          </li>
        ))}
      </ul>
    </div>
  );
}
