import { ArrowDownUp, CopyPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Side } from '../../../core/service/answers/sides.ts';
import { duplicateVariant, showView, useProject } from '../../document/index.ts';
import { attempt, Checkbox, IconButton, promptText, Section } from '../../ui/index.ts';
import { useCompare } from '../state.ts';
import { SideBadge } from './side-badge.tsx';
import { isSameSide, MOST_SIDES, useSides } from './use-sides.ts';

export async function duplicateAndEdit(): Promise<void> {
  const name = await promptText({
    title: 'Duplicate the variant',
    label: 'Variant name',
    value: 'Proposal',
    action: 'Duplicate',
  });
  if (name === undefined) return;
  await duplicateVariant(name);
  useCompare.setState({ chosen: undefined });
  showView('map');
}

/** Variants and their finished runs. The others are compared with the one that was ticked first. */
export function SidePicker(): ReactElement {
  const [project, shown] = [useProject(), useSides()];
  const sides = shown.map(({ ticked }) => ticked);
  const choices = (project?.variants ?? []).flatMap(({ id: variant, name }): { side: Side; label: string }[] => [
    { side: { variant }, label: name },
    ...(project?.runs ?? [])
      .filter((run) => run.variant === variant && run.summary)
      .map((run) => ({ side: { variant, run: run.id }, label: `Run ${run.number}, seed ${run.seed}` })),
  ]);
  const choose = (chosen: Side[]): void => useCompare.setState({ chosen });
  const actions = (
    <>
      <IconButton
        icon={ArrowDownUp}
        size="small"
        label="Compare with the next instead"
        disabled={sides.length < 2}
        onClick={() => choose([...sides.slice(1), sides[0]])}
      />
      <IconButton
        icon={CopyPlus}
        size="small"
        label="Duplicate the variant"
        onClick={() => attempt(duplicateAndEdit)}
      />
    </>
  );
  return (
    <Section title="Variants and runs" actions={actions}>
      <ul className="compare-choices">
        {choices.map(({ side, label }) => {
          const own = shown.find((other) => isSameSide(other.ticked, side));
          return (
            <li key={side.run ?? side.variant} className="inline" data-run={side.run && true}>
              <Checkbox
                label={label}
                checked={Boolean(own)}
                disabled={sides.length === (own ? 1 : MOST_SIDES)}
                onChange={(on) => choose(on ? [...sides, side] : sides.filter((other) => !isSameSide(other, side)))}
              />
              {own && <SideBadge shown={own} />}
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
