// The programs that the linters, the tests and the benchmark need.

import { existsSync, readdirSync } from 'node:fs';
import { BUILD_TOOLS, MAKE_TOOLS, tool } from '../../wasm/toolchain/setup.mjs';
import { succeeds, which } from '../../wasm/toolchain/shell.mjs';

/** @returns {string | undefined} */
export function findChromium() {
  const mac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  return (
    process.env.CHROMIUM ??
    which('chromium', 'google-chrome', 'chromium-browser') ??
    (existsSync(mac) ? mac : undefined)
  );
}

/** @returns {string | undefined} */
export function findFirefox() {
  const mac = '/Applications/Firefox.app/Contents/MacOS/firefox';
  // Ubuntu's `firefox` starts a snap, which cannot read a test's profile, or asks to install one.
  const plain = which('snap') ? undefined : which('firefox');
  const paths = [which('firefox-esr'), plain, mac];
  return process.env.FIREFOX ?? paths.find((path) => path && succeeds([path, '--version']));
}

/**
 * Finds WebKitGTK's driver and browser, if there is also a virtual display to run them on.
 * @returns {{ driver: string, browser: string } | undefined}
 */
export function findWebKit() {
  const driver = which('WebKitWebDriver');
  if (!driver || !['xvfb-run', 'xauth', 'dbus-run-session'].every((name) => which(name))) return;
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)];
  const browser = folders.map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`).find(existsSync);
  return browser ? { driver, browser } : undefined;
}

const hasDoctest = () =>
  existsSync('/opt/homebrew/include/doctest') ||
  succeeds(['c++', '-E', '-x', 'c++', '-'], '#include <doctest/doctest.h>');

export const COMPILER = tool(() => which('c++'), 'g++', {
  brew: 'gcc',
  dnf: 'gcc-c++ libasan libubsan',
  pacman: 'gcc',
});

export const CORE_TOOLS = [
  ...MAKE_TOOLS,
  COMPILER,
  tool(hasDoctest, 'doctest-dev', { brew: 'doctest', dnf: 'doctest-devel', pacman: 'doctest' }),
];

export const PYTHON = tool(() => which('python3'), 'python3', { pacman: 'python' });

export const BROWSER = tool(findChromium, 'chromium', { brew: 'google-chrome' });

/** Firefox is optional, because Ubuntu has no such package. */
export const FIREFOX = { ...tool(findFirefox, 'firefox-esr'), optional: true };

/** WebKit is optional too, because its driver exists only for Linux. */
export const WEBKIT = {
  ...tool(findWebKit, 'webkit2gtk-driver xvfb xauth dbus-x11'),
  optional: true,
};

export const FORMAT_TOOLS = [
  tool(() => which('clang-format'), 'clang-format', { dnf: 'clang-tools-extra', pacman: 'clang' }),
  tool(() => which('black'), 'black', { pacman: 'python-black' }),
];

export const LINT_TOOLS = [
  ...BUILD_TOOLS,
  ...CORE_TOOLS,
  ...FORMAT_TOOLS,
  tool(() => which('clang-tidy'), 'clang-tidy', {
    brew: 'llvm',
    dnf: 'clang-tools-extra',
    pacman: 'clang',
  }),
  tool(() => which('flake8'), 'flake8', { dnf: 'python3-flake8', pacman: 'python-flake8' }),
  tool(() => which('mypy'), 'mypy', { dnf: 'python3-mypy' }),
];
