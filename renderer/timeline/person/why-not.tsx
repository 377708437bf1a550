import { Wrench } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Schedule } from '../../../core/planning/schedule.ts';
import { personName } from '../../../core/scenario/names.ts';
import type { Fix } from '../../../core/scenario/problem.ts';
import { editByPatches, undo, useCommittedScenario } from '../../document/index.ts';
import { useQuery } from '../../service/index.ts';
import { attempt, Button, Hint, Notice, toast } from '../../ui/index.ts';
import { selectPerson, useTrial, useVariantInput } from '../state.ts';
import './person.css';

function apply({ label, patches }: Fix): void {
  editByPatches(label, patches);
  toast(`Done: ${label}`, { tone: 'success', action: { label: 'Undo', run: undo } });
}

/** With `asExample`, the person stands for others who are stuck in the same way. */
export function WhyNot({
  schedule: { id, reason },
  asExample,
}: {
  schedule: Schedule;
  asExample?: boolean;
}): ReactElement {
  const { leave } = useTrial();
  const { data, stale, error } = useQuery('whyNot', { ...useVariantInput(), agent: id, leave });
  const scenario = useCommittedScenario();
  // A fix edits the document, in which the person does not leave at the time on trial.
  const fixes = data?.fix && leave === undefined ? [data.fix, ...data.otherFixes] : [];
  return (
    <>
      <Notice tone="warning">{reason}</Notice>
      {asExample && (
        <button type="button" className="person-line ui-hint" onClick={() => selectPerson(id)}>
          The times are those of {personName(scenario, id)}.
        </button>
      )}
      {!data && <Hint>{error ?? 'Looking for the least change…'}</Hint>}
      {data && data.clashes.length > 0 && (
        <div>
          <p className="muted">{data.clashes.length > 1 ? 'These cannot all hold:' : 'This cannot hold:'}</p>
          <ul className="clashes" aria-label="Constraints that clash">
            {data.clashes.map((clash) => (
              <li key={clash}>{clash}</li>
            ))}
          </ul>
        </div>
      )}
      {data && fixes.length === 0 && <p>{data.advice}</p>}
      {fixes.map((fix, index) => (
        <Button
          key={fix.label}
          className="person-fix"
          variant={index === 0 ? 'primary' : 'secondary'}
          icon={Wrench}
          disabled={stale}
          onClick={() => attempt(() => apply(fix))}
        >
          {fix.label}
        </Button>
      ))}
      {fixes.length > 0 && (
        <Hint>
          {fixes.length > 1 ? 'Any one of these' : 'This'} gives {personName(scenario, id)} a schedule. It changes the
          scenario for others too: a departure moves for the whole population.
        </Hint>
      )}
    </>
  );
}
