import { holding, named, rowsOf, type SignRow } from './row';

const repository = rowsOf('version-control', 'repository|repositories');

/** A folder with one of these names holds the history of the folder above it. */
export const VERSION_CONTROL_OWNERS = new Map([
  ['.git', 'Git'],
  ['.hg', 'Mercurial'],
  ['.svn', 'Subversion'],
  ['.jj', 'Jujutsu'],
  ['.bzr', 'Bazaar'],
  ['_darcs', 'Darcs'],
  ['.pijul', 'Pijul'],
  ['.sl', 'Sapling'],
]);

export const VERSION_CONTROL: SignRow[] = [
  ...[...VERSION_CONTROL_OWNERS].map(([name, owner]) => repository(owner, named(name))),
  repository('Git', holding('HEAD', 'objects/', 'refs/'), named('.repo', 'manifests|manifest.xml')),
  repository('Subversion', holding('format', 'db/', 'hooks/|locks/|conf/')),
  repository('CVS', named('CVS', 'Entries|Root'), holding('CVSROOT/')),
  repository('DVC', named('.dvc')),
  repository('Plastic SCM', named('.plastic')),
].flat();
