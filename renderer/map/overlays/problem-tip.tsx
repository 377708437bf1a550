import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { isMidGesture, latestPointer, toolEvents } from '../editor/driver.ts';
import { problemAt } from './problem-markers.tsx';

export function ProblemTip(): ReactElement | undefined {
  const flagged = useStore(toolEvents, () => {
    const pointer = latestPointer();
    return pointer && !isMidGesture() ? problemAt(pointer.screen) : undefined;
  });
  return (
    flagged && (
      <p className="map-problem-tip floating" style={{ left: flagged.screen[0], top: flagged.screen[1] }}>
        {flagged.problem.message}
      </p>
    )
  );
}
