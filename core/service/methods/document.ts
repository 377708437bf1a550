import { z } from 'zod';
import { applyDelta, type Delta } from '../../scenario/delta.ts';
import { changing, reading } from '../method.ts';

const id = z.string();
const name = z.string().trim().min(1, 'a name cannot be empty').max(200);
/** What it leads to is checked, which says more than its own shape would. */
const delta = z.custom<Delta>((value) => typeof value === 'object' && value !== null);

export const documentMethods = {
  scenario: reading(
    z.object({ variant: id }),
    ({ variant }, { studio }) => studio.session.project.variant(variant).scenario,
  ),
  edit: changing(z.object({ variant: id, delta }), (input, { studio }) => {
    studio.preview = undefined;
    studio.session.project.edit(input.variant, input.delta);
  }),
  preview: reading(z.object({ variant: id, delta: delta.optional() }), ({ variant, delta: change }, { studio }) => {
    studio.preview = change && {
      variant,
      scenario: applyDelta(studio.session.project.variant(variant).scenario, change),
    };
  }),
  setSeed: changing(
    z.object({
      seed: z
        .int()
        .min(0)
        .max(2 ** 32 - 1),
    }),
    ({ seed }, { studio }) => studio.session.project.setSetting('seed', String(seed)),
  ),

  setActiveVariant: changing(z.object({ variant: id }), ({ variant }, { studio }) =>
    studio.session.project.setSetting('activeVariant', variant),
  ),
  duplicateVariant: changing(z.object({ variant: id, name: name.optional() }), (input, { studio }) => {
    const { project } = studio.session;
    const original = project.variant(input.variant);
    return project.addVariant(input.name ?? `${original.name} copy`, original.scenario).id;
  }),
  renameVariant: changing(z.object({ variant: id, name }), (input, { studio }) =>
    studio.session.project.renameVariant(input.variant, input.name),
  ),
  deleteVariant: changing(z.object({ variant: id }), ({ variant }, { studio }) =>
    studio.session.project.removeVariant(variant),
  ),

  nameRevision: changing(z.object({ variant: id, name }), (input, { studio }) => {
    const { project } = studio.session;
    project.write(() => project.stored.nameRevision(project.variant(input.variant), input.name));
  }),
  revisionScenario: reading(z.object({ id }), (input, { studio }) =>
    studio.session.project.stored.revisionScenario(input.id),
  ),
  deleteRevision: changing(z.object({ id }), (input, { studio }) => {
    const { project } = studio.session;
    project.writeAndShrink(() => project.stored.removeRevision(input.id));
  }),
};
