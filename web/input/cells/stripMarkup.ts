// Takes off what Markdown, LaTeX and typed lists put around symbols and numbers.

const LATEX_RULE = /\\(?:hline|(?:top|mid|bottom)rule|cline\{[\d-]+\}|centering)/g;
const LATEX_FRAME = /^\s*\\(?:begin|end|caption|label)\b/;
/** A font command applies to what is in braces, or else to the character that follows. */
const LATEX_FONT =
  /\\(?:(?:text|math)?(?:rm|bf|it|tt|sf|sc|sl)|text|mathcal|mathbb|emph|mbox)(?![a-z]) *(?:\{([^{}]*)\}|(?=\S)([^{]))/g;

export const MARKDOWN_MARKUP = { cleanCell: cleanMarkdownCell };
export const LATEX_MARKUP = { cleanLine: cleanLatexLine, cleanCell: cleanLatexCell };
export const LIST_MARKUP = { cleanLine: cleanListLine };

function cleanMarkdownCell(cell: string): string {
  return cell.replace(/^(\*\*|`)(.+)\1$/, '$2').replaceAll('\\|', '|');
}

function cleanLatexLine(line: string): string {
  if (LATEX_FRAME.test(line) && !line.includes('&')) return '';
  return line
    .replace(/^\s*\\begin\{\w+\}\{[^}]*\}/, '')
    .replace(LATEX_RULE, '')
    .replace(/\\\\(?:\[\w+\])?\s*(?:%[^\\]*)?$/, '');
}

function cleanLatexCell(cell: string): string {
  return cell
    .replace(/^\$(.+)\$$/, '$1')
    .replace(/^\\(?:text\w*|math\w+|emph|num|mbox)\{(.*)\}$/, '$1')
    .replace(/^\{(\\[a-z]+ [^{}]+)\}$/, '$1')
    .replace(LATEX_FONT, '$1$2')
    .replace(/^\$(.+)\$$/, '$1')
    .replace(/(?<=[\d%])\$?\^\{?(?:\*|\\ast|\\dagger)\}?\$?$/, '*')
    .replace(/^\\[dt]?frac(?:\{(\d+)\}|(\d))(?:\{(\d+)\}|(\d))$/, '$1$2/$3$4')
    .replaceAll('{,}', ',')
    .replaceAll('\\,', ' ')
    .replaceAll('\\times', '×')
    .replace(/\\([%&#_${}])/g, '$1');
}

/** Drops a bullet, a comma or a comment after the weight, and the blanks in `1 / 2`. */
function cleanListLine(line: string): string {
  if (!/[-*•,;/#]/.test(line)) return line;
  return line
    .replace(/^\s*[-*•] (?=[\p{L}"']\S*(?::|\s+\S))/u, '')
    .replace(/([\d%]) +# \p{L}.*/u, '$1')
    .replace(/([:=>] ?[\d./%]{1,40})[,;]\s*$/, '$1')
    .replace(/(?<=\d) \/ (?=\d)/g, '/');
}

/** `symbols: a, b, c` over `weights: 4, 2, 1` is a table across whose labels end in a colon. */
export function labelsAsCells(text: string): string {
  if (text.length > 16_384) return text;
  const label = /^ *(\p{L}[\p{L} ]{0,40})[:=](?=[^,\r\n]*, )/gmu;
  const lines = text.match(/\S.*/g)?.length ?? 0;
  return lines > 1 && text.match(label)?.length === lines ? text.replace(label, '$1,') : text;
}
