import base from './base.css?inline';
import builder from './builder.css?inline';
import code from './code.css?inline';
import compact from './compact.css?inline';
import controls from './controls.css?inline';
import importer from './importer.css?inline';
import layout from './layout.css?inline';
import learn from './learn.css?inline';
import learnPictures from './learnPictures.css?inline';
import panels from './panels.css?inline';
import practice from './practice.css?inline';
import practiceAnswers from './practiceAnswers.css?inline';
import print from './print.css?inline';
import puzzles from './puzzles.css?inline';
import results from './results.css?inline';
import stage from './stage.css?inline';
import steps from './steps.css?inline';
import tree from './tree.css?inline';

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet needs no inline style under a strict CSP, and shadow roots can share it. */
export function addStyles(root: Document | ShadowRoot): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(
      [
        base,
        layout,
        stage,
        controls,
        results,
        tree,
        panels,
        code,
        steps,
        builder,
        importer,
        puzzles,
        compact,
        practice,
        practiceAnswers,
        learn,
        learnPictures,
        print,
      ].join(''),
    );
  }
  root.adoptedStyleSheets = [sheet];
}
