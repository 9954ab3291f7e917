// The tasks of a printed sheet, and the lines of its key.

import type { Engine } from '../../wasm/engine.js';
import type { TypedExercise } from '../../wasm/practice/records.js';
import { type Printed, sheetOf } from '../exports/sheet.js';
import { describeBestCode, describeCells, describePlacement } from '../model/exercises.js';
import { count, formatRange } from '../model/format.js';
import { freshProgress, requestOf, withTask } from '../model/progress.js';
import type { State } from '../state/state.js';
import { ownFor, taskSetOf } from '../state/taskSet.js';
import { exercise } from './practice.js';
import { eggsSolution, lengthsSolution } from './solutions.js';
import { newVariant } from './variants.js';

export interface SheetRequest {
  state: State;
  seed: number;
  variants: number;
}

function keyTo(core: Engine, task: TypedExercise): string {
  switch (task.type) {
    case 'huffman':
    case 'ones':
    case 'alphabetic': {
      const { codewords, cost } = core.solveCode(task, []);
      return describeBestCode(task.symbols, codewords, cost);
    }
    case 'lengths': {
      const { placed, shortfall } = lengthsSolution(core, { exercise: task });
      return describePlacement(task.symbols, placed, shortfall);
    }
    case 'table':
      return describeCells(task.blanks, core.solveTable(task));
    case 'decode':
      return core.solveDecode(task).join(' ');
    case 'eggs': {
      // Paper has no opponent, so the key gives the number of drops and every good first drop.
      const [{ needed, goodFrom, goodTo }] = eggsSolution(core, { exercise: task }).standings;
      const floors = goodFrom < goodTo ? 'any of floors' : 'floor';
      return `${count(needed, 'drop')}, the first from ${floors} ${formatRange(goodFrom, goodTo)}.`;
    }
  }
}

export async function sheet(core: Engine, { state, seed, variants }: SheetRequest): Promise<Blob> {
  const { types, level } = taskSetOf(state);
  let progress = freshProgress(types, level, seed);
  const printed: Printed[][] = [];
  while (printed.length < variants) {
    const tasks: Printed[] = [];
    for (const [at, { type, variant }] of progress.tasks.entries()) {
      const request = requestOf(progress, at);
      const task = await exercise(core, { ...request, own: ownFor(state, type) });
      tasks.push({ request, task, key: keyTo(core, task) });
      progress = withTask(progress, at, { variant: newVariant(core, { request, variant }) });
    }
    printed.push(tasks);
  }
  return new Blob([sheetOf(state.heading, printed)], { type: 'text/html' });
}
