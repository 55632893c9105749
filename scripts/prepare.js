// Builds the package when npm packs it, or installs it from git into another project.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';

const { INIT_CWD = '.', npm_command: command, npm_config_ignore_scripts: ignoreScripts } = process.env;
const isRunFromHere = (realpathSync(INIT_CWD) + sep).startsWith(realpathSync('.') + sep);
// npm also runs this after it installs our own dependencies, and npm 10 does so in spite of --ignore-scripts.
const isOwnInstall = isRunFromHere && ['install', 'ci'].includes(command);

// The standard output belongs to `npm pack`, which prints the tarball's name there.
if (!isOwnInstall && ignoreScripts !== 'true') execSync('npm run -s build', { stdio: ['ignore', 2, 2] });
