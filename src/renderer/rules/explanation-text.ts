import type { Presence, ScanSummary } from '../../shared/results';
import type { Explanation } from '../../shared/scan';
import { comparisonOf, type Sweep } from '../../shared/sweep';
import { counted } from '../../shared/text';
import { shortPath } from '../ui/format';

/** Why an item that meets the rules can still be missing from the list. `scan` is null unless it used those rules. */
function afterRules(sweep: Sweep, presence: Presence, scan: ScanSummary | null): string {
  if (!scan) return `It meets the rules. Scan to ${comparisonOf(sweep) ? 'compare' : 'see'} it.`;
  if (presence === 'shown') return 'It is listed.';
  if (presence === 'hidden') return 'It was found, but the filter above the results hides it.';
  if (presence === 'kept') return 'It was found, but it is on the keep list.';
  if (presence === 'swept') return 'It was found, and left the list after an action.';
  const { end } = scan;
  if (!end) return 'It meets the rules, but the scan has not reached it yet.';
  if (end.state === 'stopped' && end.cause !== 'stopWhen')
    return 'It meets the rules, but the scan reached its result limit first.';
  if (end.state === 'stopped') return `It meets the rules, but the scan stopped first, at ${shortPath(end.path)}.`;
  if (end.state !== 'finished')
    return `It meets the rules, but the scan ${end.state === 'failed' ? 'failed' : 'was cancelled'} before it got there.`;
  if (sweep.duplicates)
    return 'It meets the rules, but only duplicates are listed, and it has no identical twin. Empty files and hard links to one file do not count.';
  if (sweep.duplicateFolders)
    return 'It meets the rules, but it has no identical twin, or lies inside a twin that is listed. A folder with no bytes, or with something unreadable, has no twin.';
  if (sweep.elsewhere === true)
    return 'It meets the rules, but no reference folder has a copy that counts. Empty files, links, and copies in a trash, a cache or a build artefact do not.';
  if (sweep.elsewhere === false)
    return 'It meets the rules, but a reference folder has the same content, or it is empty or not a regular file.';
  return 'It meets the rules now, so it is new or has changed since the scan.';
}

export function explanationText(
  explanation: Explanation,
  sweep: Sweep,
  presence: Presence,
  scan: ScanSummary | null,
): string {
  const path = shortPath(explanation.path);
  switch (explanation.verdict) {
    case 'listed':
      return afterRules(sweep, presence, scan);
    case 'no-match':
      return explanation.answer.rule === false
        ? 'This sweep lists no items of its kind.'
        : 'It does not meet the rules.';
    case 'not-entered':
      return `The scan does not look in ${path}, because of the “Look in” rule.`;
    case 'inside-listed':
      return `It is inside ${path}, which is listed whole.`;
    case 'stop':
      return `The scan stops at ${path}, because of the “Stop” rule.`;
    case 'skipped':
      return `${path} is skipped. ${explanation.reason}.`;
    case 'outside':
      return 'It is not inside any of the chosen folders. Add its folder to scan it.';
    case 'start-folder':
      return `${path} is one of the chosen folders, and those are never listed themselves.`;
    case 'too-deep':
      return `It lies past the depth limit of ${counted(sweep.maxDepth ?? 0, 'level')}: the scan goes no further than ${path}.`;
    case 'link-not-followed':
      return `The way to it leads through the link ${path}, and this sweep does not follow links.`;
    case 'link-entered':
      return 'It is a link to a folder. This sweep follows such links, and does not list them.';
  }
}
