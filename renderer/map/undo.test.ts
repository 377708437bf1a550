import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { checkScenario } from '../../core/scenario/checks/index.ts';
import type { Delta } from '../../core/scenario/delta.ts';
import { applyDelta } from '../../core/scenario/delta.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { emptyScenario } from '../../core/scenario/scenario.ts';
import {
  cancelPreview,
  commitPreview,
  editTo,
  getScenario,
  previewTo,
  redo,
  undo,
  useDocument,
} from '../document/index.ts';
import { randomEdit } from './testing/random-edits.ts';

/** The service's copy of the document, which gets only what would cross the wire. */
const service = vi.hoisted(() => ({ scenario: undefined as unknown }));

vi.mock('../service/calls.ts', async (original) => ({
  ...(await original<object>()),
  async call(method: string, { delta }: { delta: Delta }) {
    if (method === 'edit') service.scenario = applyDelta(service.scenario, structuredClone(delta));
  },
}));

vi.stubGlobal('reportError', expect.unreachable);

function open(scenario: Scenario): void {
  service.scenario = structuredClone(scenario);
  useDocument.setState({ scenarios: new Map([['main', scenario]]), variantId: 'main', past: [], future: [] });
}

function expectEverywhere(text: string): void {
  expect(JSON.stringify(getScenario())).toBe(text);
  expect(service.scenario).toEqual(JSON.parse(text));
}

it('undoes and redoes any sequence of edits exactly, and no edit breaks a reference', async () => {
  const gestures = fc.array(fc.tuple(randomEdit, fc.constantFrom('click', 'drag', 'cancelled drag')), {
    minLength: 4,
    maxLength: 24,
    size: 'max',
  });
  const property = fc.property(gestures, (steps) => {
    open(emptyScenario());
    const history = [JSON.stringify(getScenario())];
    for (const [{ name, apply }, gesture] of steps) {
      const after = apply(getScenario());
      if (gesture === 'click') editTo(name, after);
      else previewTo(after);
      if (gesture === 'drag') commitPreview(name);
      cancelPreview();
      if (useDocument.getState().past.length === history.length) history.push(JSON.stringify(getScenario()));
      expectEverywhere(history[history.length - 1]);
      expect(checkScenario(getScenario())).toEqual([]);
    }
    for (const earlier of history.slice(0, -1).reverse()) {
      undo();
      expectEverywhere(earlier);
    }
    for (const later of history.slice(1)) {
      redo();
      expectEverywhere(later);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
