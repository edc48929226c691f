import { parseArgs } from 'node:util';
import { RECIPE_IDS } from '../../shared/library';
import type { OutputFormat } from '../results/format-rows';

export const USAGE = `Usage:
  file-sweeper [FOLDER...] [--sweep FILE | --recipe ID] [--against FOLDER]...
      Open the window with these loaded, ready to scan.
  file-sweeper list FOLDER... [--sweep FILE | --recipe ID] [--against FOLDER]... [--json | --csv | -0]
      Print what a scan finds, one absolute path a line. Changes nothing.
  file-sweeper --help | --version

Options:
  --sweep FILE   Use the rules of a sweep file. Without rules, every file is listed.
  --recipe ID    Use a built-in sweep.
  --against FOLDER
                 Compare with this folder, for only-here and also-elsewhere. May be repeated.
  --json         Print one JSON object a line: path, kind, size, diskSize, modified, type.
  --csv          Print path, kind, size, modified and type as CSV, under a header row.
  -0             End each path with a NUL byte instead of a newline.

Recipes:
${RECIPE_IDS.map((id) => `  ${id}`).join('\n')}

Exit status of list: 0 complete, 1 incomplete, 2 bad input, 130 interrupted.
`;

/** The folders and the rules that the arguments name. */
export interface Selection {
  folders: string[];
  sweepFile?: string;
  recipe?: string;
  /** The reference folders. */
  against?: string[];
}

export type Command =
  | { kind: 'help' | 'version' }
  | ({ kind: 'window' } & Selection)
  | ({ kind: 'list'; format: OutputFormat } & Selection);

const OPTIONS = {
  sweep: { type: 'string', multiple: true },
  recipe: { type: 'string', multiple: true },
  against: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  csv: { type: 'boolean' },
  '0': { type: 'boolean', short: '0' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

/** Throws with a message for the user. */
export function parseArguments(args: string[]): Command {
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true });
  if (values.help) return { kind: 'help' };
  if (values.version) return { kind: 'version' };

  const { sweep = [], recipe = [] } = values;
  if (sweep.length + recipe.length > 1) throw new Error('Give only one --sweep or --recipe');
  const formats = [values.json && 'json', values.csv && 'csv', values[0] && 'null-separated'] as const;
  const [format, another] = formats.filter((chosen) => typeof chosen === 'string');
  if (another) throw new Error('Give only one of --json, --csv and -0');

  // After "--", "list" is the name of a folder.
  const isList = positionals[0] === 'list' && tokens.find(({ kind }) => kind !== 'option')?.kind === 'positional';
  const selection = {
    folders: positionals.slice(isList ? 1 : 0),
    sweepFile: sweep[0],
    recipe: recipe[0],
    against: values.against,
  };
  if (isList && selection.folders.length === 0) throw new Error('list needs at least one folder');
  if (isList) return { kind: 'list', format: format ?? 'lines', ...selection };
  if (format) throw new Error('--json, --csv and -0 go with "file-sweeper list"');
  return { kind: 'window', ...selection };
}
