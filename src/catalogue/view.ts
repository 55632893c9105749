/** How the page shows a scenario. Every field has a default or may be left out, so an older link lacks nothing. */
import * as z from 'zod';
import { LABS } from '../scenario/links/link';
import { nonNegative, positive } from '../scenario/schema/fields';
import { FOLDERS, studiesOf } from './studies';
import { recordOf } from '../math/lists';

const common = {
  /** The index of the method that is animated and explained. */
  focus: z.int().min(0).default(0),
  /** The index of the typed method whose editor is open. */
  writing: z.int().min(0).optional(),
  /** Whether the slips that its report card has found wait behind a button. */
  hidesSlips: z.boolean().optional(),
  speed: positive.default(1),
  /** The time at which playback stands still. Without it the structure moves. */
  pausedAt: nonNegative.optional(),
  /** The force diagram on a frame. */
  diagram: z.enum(['none', 'axial', 'shear', 'moment']).default('none'),
};

/** Under each lab's name, the id of its study that is open; without it, the first. */
const choices = recordOf(LABS, (lab) => z.enum(studiesOf(lab).map(({ id }) => id)).optional());

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

const ofStudies = Object.fromEntries(
  Object.values(FOLDERS).flatMap(({ view }) => Object.entries(view)),
) as Intersection<(typeof FOLDERS)[keyof typeof FOLDERS]['view']>;

export const viewSchema = z.object({ ...common, ...choices, ...ofStudies });

export type View = z.infer<typeof viewSchema>;

export const DEFAULT_VIEW: View = viewSchema.parse({});
