import { findChromium } from '../runner/tools.mjs';
import { QUIET_FLAGS } from './flags.js';

export default {
  outputDir: '../../.build/playwright',
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 900 },
    launchOptions: { executablePath: findChromium(), args: QUIET_FLAGS },
  },
};
