// Installs whatever a task needs and does not find.

import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, stop, succeeds, which } from './shell.mjs';

/** @typedef {'apt-get' | 'brew' | 'dnf' | 'pacman'} Manager */
/** @typedef {{ found: () => unknown, optional?: boolean } & Record<Manager, string>} Tool */

/**
 * @param {() => unknown} found
 * @param {string} name its Debian package; an optional tool may name several, with spaces between
 * @param {Partial<Record<Manager, string>>} [elsewhere] other names for it
 * @returns {Tool}
 */
export function tool(found, name, elsewhere = {}) {
  return { found, 'apt-get': name, brew: name, dnf: name, pacman: name, ...elsewhere };
}

export const MAKE_TOOLS = [tool(() => which('cmake'), 'cmake'), tool(() => which('make'), 'make')];

export const BUILD_TOOLS = [...MAKE_TOOLS, tool(() => which('emcc'), 'emscripten', { dnf: '' })];

/** @type {Record<Exclude<Manager, 'apt-get'>, string>} */
const INSTALL = { brew: 'brew install', dnf: 'sudo dnf install', pacman: 'sudo pacman -S' };
const EMSDK = [
  'git clone https://github.com/emscripten-core/emsdk.git ~/emsdk',
  '~/emsdk/emsdk install latest && ~/emsdk/emsdk activate latest && . ~/emsdk/emsdk_env.sh',
];

/**
 * What to type on a system without apt-get.
 * @param {Tool[]} missing
 * @returns {string}
 */
function instructions(missing) {
  const managers = /** @type {const} */ (['brew', 'dnf', 'pacman']);
  const manager = managers.find((name) => which(name));
  const names = missing.map((each) => each['apt-get']).join(', ');
  if (!manager && process.platform !== 'darwin') {
    const advice =
      process.platform === 'win32'
        ? 'Run `wsl --install -d Debian`, and build in there.'
        : "Install them with this system's package manager.";
    return `These are missing: ${names}. ${advice}`;
  }
  const using = manager ?? 'brew';
  const packages = [...new Set(missing.map((each) => each[using]))];
  const named = packages.filter(Boolean);
  const commands = [
    ...(named.length > 0 ? [`${INSTALL[using]} ${named.join(' ')}`] : []),
    ...(packages.includes('') ? EMSDK : []),
    ...(packages.includes('llvm') ? ['export PATH="$PATH:$(brew --prefix llvm)/bin"'] : []),
  ];
  return `These are missing: ${names}. Run this, then try again:\n\n  ${commands.join('\n  ')}\n`;
}

/**
 * Installs the tools that are missing, but for optional ones that apt-get cannot install.
 * @param {Tool[]} tools
 * @returns {void}
 */
function installSystemPackages(tools) {
  const missing = [...new Set(tools)].filter((each) => !each.found());
  const needed = missing.filter((each) => !each.optional);
  if (!which('apt-get')) return needed.length > 0 ? stop(instructions(needed)) : undefined;

  const sudo = process.getuid?.() === 0 ? [] : ['sudo'];
  const apt = [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  /** @type {(packages: string[], mayFail: boolean) => void} */
  const install = (packages, mayFail) => {
    console.error(`Installing with ${[...sudo, 'apt-get'].join(' ')}: ${packages.join(', ')}`);
    const options = { quiet: true, mayFail };
    run([...apt, 'update'], options);
    run([...apt, 'install', '-y', '--no-install-recommends', ...packages], options);
  };
  const names = needed.map((each) => each['apt-get']);
  if (names.length > 0) install(names, false);
  for (const { optional, 'apt-get': name } of missing) {
    const packages = name.split(' ');
    if (optional && succeeds(['apt-get', '--simulate', 'install', ...packages]))
      install(packages, true);
  }
}

/** @returns {void} */
function installNpmPackages() {
  const lock = readFileSync(join(root, 'package-lock.json'));
  const wanted = createHash('sha256').update(lock).digest('hex');
  const stamp = join(root, 'node_modules', '.few-ones-lock');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  // npm runs `prepare` right after it has installed the packages itself.
  if (
    process.env.npm_lifecycle_event !== 'prepare' ||
    !existsSync(join(root, 'node_modules/vite'))
  ) {
    console.error('Installing the npm packages in package-lock.json');
    run(['npm', 'ci', '--ignore-scripts', '--include=dev', '--dry-run=false'], { quiet: true });
  }
  writeFileSync(stamp, wanted);
}

/**
 * @param {Tool[]} tools
 * @returns {void}
 */
export function setUp(tools) {
  installSystemPackages(tools);
  installNpmPackages();
}

/**
 * Stops on a Node that Vite does not run on, whose own error would not name the cause.
 * @param {string} version
 * @returns {void}
 */
function requireNode(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  stop(`This is Node ${version}. Building Few Ones needs Node 20.19, or 22.12 or later.`);
}

/**
 * Runs the task that the command line names.
 * @param {Record<string, (args: string[]) => unknown>} tasks
 * @returns {Promise<void>}
 */
export async function runTask(tasks) {
  requireNode(process.versions.node);
  const [name = '', ...args] = process.argv.slice(2);
  await (tasks[name] ?? stop(`Choose a task: ${Object.keys(tasks).join(', ')}`))(args);
}
