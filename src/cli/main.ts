#!/usr/bin/env node
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { analyse } from '../catalogue/analyse';
import { InputError } from '../math/errors';
import { toCsv } from '../scenario/files/csv';
import { homeScreen } from '../catalogue/screen';
import { makeRunnable } from '../scenario/examples/runnable';
import { toFragment } from '../scenario/links/link';
import { listCourse, readCourseScenario, writeCourseIndex } from './course';
import { jsonPieces } from './json';
import { resultTable } from '../catalogue/analysers';
import { markFiles, readLesson, writeScorm } from './lessons';
import { describeRecord } from './record-file';
import { RECORD_FLAGS } from './record-options';
import { readScenarioFile } from './scenario-file';
import { serve } from './serve';

const USAGE = `Usage:
  timestep-lab [--port N]          Serve the app on this computer and print its URL
  timestep-lab solve FILE [--csv]  Print the result of a scenario as JSON, or as a table
  timestep-lab link FILE           Print the fragment (#…) that opens a scenario
  timestep-lab record FILE         Print a ground motion's step, count and peak (m/s²)
  timestep-lab mark LESSON HANDIN…
                                   Print the marks of the students' hand-ins as a table
  timestep-lab scorm LESSON OUT.zip
                                   Write a lesson as a SCORM 1.2 package
  timestep-lab course DIR          Write the index of a course folder

With a course folder:
  --course DIR                     Serve it with the app, or find the records that a file names in it

For a record that does not say it all:
  --unit U  --step SECONDS         U is g, m/s2, cm/s2, gal, in/s2, mm/s2, ft/s2, mg or %g
  --channel C  --sheet S           By number or by name
For a layout that is not recognised (lines and columns count from 1):
  --first-line N  --last-line N    Where the numbers start and end
  --time-column N                  Leave it out if there are no times
  --value-column N
  --layout columns|rows|pairs      Columns, one series along the rows, or time, value, time, value…
  --delimiter D  --field-width N   D is comma, semicolon, tab, bar or space`;

const OPTIONS = {
  port: { type: 'string' },
  csv: { type: 'boolean' },
  course: { type: 'string' },
  ...Object.fromEntries(RECORD_FLAGS.map((flag) => [flag, { type: 'string' } as const])),
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function readArguments() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new InputError(`${(error as Error).message.split('. ')[0]}.\n${USAGE}`);
  }
}

type Flags = ReturnType<typeof readArguments>['values'];

async function print(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}

const warn = (warnings: string[]) => warnings.forEach((warning) => console.error(`warning: ${warning}`));

const readScenario = (file: string, course?: string) =>
  course === undefined ? readScenarioFile(file) : readCourseScenario(course, file);

async function solve([file]: string[], { csv, course }: Flags): Promise<void> {
  const { scenario, warnings } = await readScenario(file, course);
  const result = analyse(scenario);
  result.warnings.unshift(...warnings);
  if (csv) {
    warn(result.warnings);
    await print([toCsv(resultTable(scenario, result))]);
  } else {
    await print(jsonPieces(result));
    await print(['\n']);
  }
}

async function link([file]: string[], { course }: Flags): Promise<void> {
  const { scenario, warnings } = await readScenario(file, course);
  warn(warnings);
  const { lab, view } = homeScreen(makeRunnable(scenario));
  console.log(toFragment(lab, { scenario, view }));
}

async function record([file]: string[], flags: Flags): Promise<void> {
  console.log(JSON.stringify(await describeRecord(file, flags)));
}

async function mark([lesson, ...handIns]: string[], { course }: Flags): Promise<void> {
  const { csv, warnings } = await markFiles(await readLesson(lesson, course), handIns);
  warn(warnings);
  if (!csv) throw new InputError('No hand-in could be marked.');
  await print([csv]);
}

async function scorm([lesson, out]: string[], { course }: Flags): Promise<void> {
  await writeScorm(await readLesson(lesson, course), out);
}

async function start({ port, course }: Flags): Promise<void> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
    throw new InputError(`Must be a whole number from 0 to 65535, not "${port}".`, '--port');
  }
  if (course !== undefined) warn((await listCourse(course)).warnings);
  const url = await serve(port === undefined ? undefined : Number(port), course);
  console.log(`Timestep Lab is running at ${url}`);
}

interface Command {
  flags?: string[];
  /** The fewest and the most files, and what they are. Without it, one file. */
  takes?: [least: number, most: number, text: string];
  run: (files: string[], flags: Flags) => unknown;
}

const COMMANDS = new Map<string, Command>([
  ['solve', { flags: ['csv', 'course'], run: solve }],
  ['link', { flags: ['course'], run: link }],
  ['record', { flags: RECORD_FLAGS, run: record }],
  ['mark', { flags: ['course'], takes: [2, Infinity, 'a lesson and at least one hand-in'], run: mark }],
  ['scorm', { flags: ['course'], takes: [2, 2, 'a lesson and the file to write'], run: scorm }],
  ['course', { takes: [1, 1, 'one folder'], run: ([folder]) => writeCourseIndex(folder) }],
]);

async function main(): Promise<unknown> {
  const { values, positionals } = readArguments();
  if (values.help) return console.log(USAGE);
  if (values.version) return console.log(version);
  const [name, ...files] = positionals;
  const command = COMMANDS.get(name);
  if (name !== undefined && !command) throw new InputError(`Unknown command "${name}".\n${USAGE}`);
  const stray = Object.keys(values).find(
    (flag) => !(command ? (command.flags ?? []) : ['port', 'course']).includes(flag),
  );
  if (stray) throw new InputError(`--${stray} does not go with this command.\n${USAGE}`);
  if (!command) return start(values);
  const [least, most, text] = command.takes ?? [1, 1, 'one file'];
  if (files.length < least || files.length > most) throw new InputError(`"${name}" takes ${text}.\n${USAGE}`);
  return await command.run(files, values);
}

// A reader such as `head` may close the pipe before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await main();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`timestep-lab: ${error.message}`);
  process.exitCode = 2;
}
