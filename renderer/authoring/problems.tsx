import type { ReactElement } from 'react';
import { capitalised } from '../../core/common/words.ts';
import type { Problem } from '../../core/scenario/problem.ts';
import type { ThingRef } from '../../core/scenario/things.ts';
import { editByPatches } from '../document/index.ts';
import { useProblems } from '../shell/problems.ts';
import { Button, Notice, Section } from '../ui/index.ts';

export const useAllProblems = (): Problem[] => useProblems(({ problems }) => problems);

export function problemsOf(problems: Problem[], { kind, id }: ThingRef): Problem[] {
  return problems.filter(({ subject }) => subject?.kind === kind && subject.id === id);
}

export function worstOf(problems: Problem[]): Problem['severity'] | undefined {
  return problems.some(({ severity }) => severity === 'error') ? 'error' : problems[0]?.severity;
}

/** Beside the thing itself, its name need not be said again. */
export const causeOf = ({ message }: Problem): string => capitalised(message.replace(/^[A-Z][a-z ]+ ".*?": /, ''));

export function ProblemNotices({ problems }: { problems: Problem[] }): ReactElement | undefined {
  if (problems.length === 0) return undefined;
  return (
    <Section>
      {[...new Map(problems.map((problem) => [problem.message, problem])).values()].map((problem) => {
        const { fix } = problem;
        const action = fix && (
          <Button size="small" onClick={() => editByPatches(fix.label, fix.patches)}>
            {fix.label}
          </Button>
        );
        return (
          <Notice key={problem.message} tone={problem.severity} action={action}>
            {causeOf(problem)}
          </Notice>
        );
      })}
    </Section>
  );
}
