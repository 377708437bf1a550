import { FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import { STUDY_LIMITS } from '../../../core/analysis/study/design.ts';
import { needsCrowd, SWEEP_KINDS, SWEEPS, type SweepKind } from '../../../core/analysis/study/sweep.ts';
import { readSweepValues } from '../../../core/analysis/study/sweep-values.ts';
import { publicPlaces } from '../../../core/analysis/visits.ts';
import { InputError } from '../../../core/common/input-error.ts';
import type { Named } from '../../../core/scenario/map.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { listOf, nameOf } from '../../../core/scenario/things.ts';
import { getCommittedScenario, getSeed, getVariantId, useCommittedScenario } from '../../document/index.ts';
import { runJob, useJobs } from '../../service/index.ts';
import {
  attempt,
  Button,
  Checkbox,
  Hint,
  NumberField,
  type Option,
  Row,
  Section,
  Select,
  TextField,
} from '../../ui/index.ts';
import { SidePicker } from '../sides/side-picker.tsx';
import { type ShownSide, useSides } from '../sides/use-sides.ts';
import { revisionsOf, type StudyForm, useCompare } from '../state.ts';

export const STUDY_JOB = 'Running the study';

const KINDS: Option<StudyForm['kind']>[] = [
  { value: 'variants', label: 'Variants' },
  ...SWEEP_KINDS.map((value) => ({ value, label: SWEEPS[value].label })),
];
const NOUNS = { place: 'Place', population: 'Population', door: 'Door' };
const EXAMPLES = { clock: '16:00 16:30 17:00', m: '1 1.5 2', people: '100 200 400' };

const change = (fields: Partial<StudyForm>): void =>
  useCompare.setState(({ studyForm }) => ({ studyForm: { ...studyForm, ...fields } }));

function targetsOf(scenario: Scenario, kind: SweepKind): Named[] {
  return SWEEPS[kind].of === 'place' ? publicPlaces(scenario) : listOf(scenario, SWEEPS[kind].of);
}

function targetIn(targets: Named[], { target }: StudyForm): string | undefined {
  return (targets.find(({ id }) => id === target) ?? targets.at(0))?.id;
}

async function runStudy(sides: ShownSide[]): Promise<void> {
  const form = useCompare.getState().studyForm;
  const { kind, crowd } = form;
  const variants = kind === 'variants' ? [...new Set(sides.map(({ side }) => side.variant))] : [getVariantId()];
  const sweepOf = (swept: SweepKind): { kind: SweepKind; id: string; values: number[] } => {
    const id = targetIn(targetsOf(getCommittedScenario(), swept), form);
    if (id === undefined) throw new InputError(`This variant has no ${SWEEPS[swept].of} to sweep.`);
    return { kind: swept, id, values: readSweepValues(swept, form.values) };
  };
  const sweep = kind === 'variants' ? undefined : sweepOf(kind);
  const seeds = Array.from({ length: form.seeds }, (_, index) => (getSeed() + index) % 2 ** 32);
  const revisions = revisionsOf(variants);
  const result = await runJob(STUDY_JOB, 'study', { variants, seeds, sweep, crowd });
  useCompare.setState({ study: { result, revisions } });
}

function RunStudyButton(): ReactElement {
  const sides = useSides();
  const isRunning = useJobs(({ jobs }) => jobs.some(({ label }) => label === STUDY_JOB));
  return (
    <Button variant="primary" icon={FlaskConical} disabled={isRunning} onClick={() => attempt(() => runStudy(sides))}>
      Run the study
    </Button>
  );
}

function SweepFields({ kind, form }: { kind: SweepKind; form: StudyForm }): ReactElement {
  const targets = targetsOf(useCommittedScenario(), kind);
  const { of, unit } = SWEEPS[kind];
  const options = targets.map((thing) => ({ value: thing.id, label: nameOf(thing) }));
  return (
    <>
      <Row label={NOUNS[of]} stacked>
        <Select
          label={NOUNS[of]}
          value={targetIn(targets, form)}
          options={options}
          placeholder="There is none"
          onChange={(target) => change({ target })}
        />
      </Row>
      <Row label={unit === 'm' ? 'Values, in metres' : 'Values'} stacked hint="The others are compared with the first.">
        <TextField
          label="Values"
          value={form.values}
          placeholder={EXAMPLES[unit]}
          onCommit={(values) => change({ values })}
        />
      </Row>
    </>
  );
}

export function StudyOutline(): ReactElement {
  const form = useCompare((state) => state.studyForm);
  const { kind } = form;
  const mustWalk = kind !== 'variants' && needsCrowd({ kind });
  return (
    <div className="compare-form">
      <Section title="Study">
        <Row label="What differs" stacked>
          <Select
            label="What differs"
            value={kind}
            options={KINDS}
            onChange={(next) => change({ kind: next, values: '' })}
          />
        </Row>
        {kind !== 'variants' && <SweepFields kind={kind} form={form} />}
        <Row label="Seeds" stacked hint="Each draws another set of people.">
          <NumberField
            label="Seeds"
            value={form.seeds}
            min={2}
            max={STUDY_LIMITS.seeds}
            onCommit={(seeds) => change({ seeds: Math.round(seeds) })}
          />
        </Row>
        <Checkbox
          label="Walk the crowd too"
          checked={form.crowd || mustWalk}
          disabled={mustWalk}
          onChange={(crowd) => change({ crowd })}
        />
        <Hint>
          {mustWalk ? 'Only a crowd feels this value.' : 'Compares what people live, queues and all. It takes longer.'}
        </Hint>
        <RunStudyButton />
      </Section>
      {kind === 'variants' && <SidePicker />}
    </div>
  );
}
