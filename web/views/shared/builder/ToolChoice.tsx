import type { JSX } from 'preact';
import { Segmented } from '../../../ui/Segmented.js';
import type { Tool } from './hints.js';

const TOOLS = { exchange: 'Exchange', move: 'Move' };

export function ToolChoice(props: { value: Tool; onChange(tool: Tool): void }): JSX.Element {
  return <Segmented label="What to do with two nodes" options={TOOLS} {...props} />;
}
