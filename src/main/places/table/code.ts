import { ITS_NAME, rowsOf, type SignRow } from './row';

const repository = rowsOf('version-control', 'repository|repositories');
const artefact = rowsOf('artefact', 'build folder');
const packages = rowsOf('dependencies', 'package folder');
const project = rowsOf('project', 'project');

export const VERSION_CONTROL_NAMES = ['.git', '.hg', '.svn', '.jj', '.bzr', '_darcs', '.pijul', '.sl'];

export const VERSION_CONTROL: SignRow[] = [
  repository('Git', { named: '.git' }, { holds: ['HEAD', 'objects/', 'refs/'] }),
  repository('Subversion', { named: '.svn' }),
].flat();

export const ARTEFACTS: SignRow[] = [artefact('npm', { named: 'node_modules', beside: ['package.json'] })].flat();

export const DEPENDENCIES: SignRow[] = [
  packages('npm', { named: 'node_modules' }),
  packages('Python', { holds: ['pyvenv.cfg'] }),
].flat();

export const PROJECTS: SignRow[] = project(
  ITS_NAME,
  { holds: [VERSION_CONTROL_NAMES.join('|')] },
  { holds: ['package.json|Cargo.toml'] },
);
