/** The outline, the maps and the inspector all show one answer, which the canvas asks for. */
import { useEffect } from 'react';
import { create } from 'zustand';
import { useSeed } from '../../document/index.ts';
import { type OutputOf, type QueryState, useQuery } from '../../service/index.ts';
import { isSameSide, type ShownSide } from './use-sides.ts';

type Answer = QueryState<OutputOf<'compareSides'>>;

const UNASKED: Answer = { data: undefined, error: undefined, stale: true, progress: undefined };

export const useComparison = create<Answer>(() => UNASKED);

export function useAskComparison(sides: ShownSide[]): void {
  const { data, error, stale, progress } = useQuery('compareSides', {
    sides: sides.map(({ side }) => side),
    seed: useSeed(),
  });
  // An answer from before an edit is shown dimmed; one about other sides would be wrong.
  const fits = data?.length === sides.length && data.every(({ side }, index) => isSameSide(side, sides[index].side));
  useEffect(() => {
    useComparison.setState({ data: fits ? data : undefined, error, stale, progress });
    return () => useComparison.setState(UNASKED);
  }, [data, fits, error, stale, progress]);
}
