import { holding, ITS_NAME, rowsOf, type SignRow } from './row';
import { VERSION_CONTROL_OWNERS } from './version-control';

/** One of these in a folder makes it a project. */
const MARKERS = [
  ...VERSION_CONTROL_OWNERS.keys(),
  'CVS/Entries|.fslckout|_FOSSIL_|.repo/|.plastic/',
  'package.json|deno.json|deno.jsonc|tsconfig.json|bower.json|elm.json',
  'pyproject.toml|setup.py|setup.cfg|Pipfile|tox.ini|manage.py|environment.yml|pixi.toml',
  'Cargo.toml|go.mod|go.work|build.zig|dub.json|dub.sdl|shard.yml|*.nimble|gleam.toml',
  'pom.xml|build.gradle|build.gradle.kts|settings.gradle|settings.gradle.kts|build.sbt|build.xml|project.clj|deps.edn',
  '*.sln|*.slnx|*.csproj|*.fsproj|*.vbproj|*.vcxproj|*.dproj|*.lpi',
  'CMakeLists.txt|Makefile|GNUmakefile|makefile|meson.build|configure.ac|SConstruct|MODULE.bazel|WORKSPACE.bazel',
  'Package.swift|*.xcodeproj|*.xcworkspace|Podfile|pubspec.yaml',
  'Gemfile|*.gemspec|composer.json|wp-config.php|Makefile.PL|cpanfile|*.rockspec',
  'mix.exs|rebar.config|stack.yaml|cabal.project|*.cabal|dune-project|lakefile.lean|lakefile.toml',
  '*.Rproj|renv.lock|Project.toml|_quarto.yml|mkdocs.yml|hugo.toml|book.toml|latexmkrc|.latexmkrc',
  'flake.nix|*.tf|Dockerfile|docker-compose.yml|docker-compose.yaml|compose.yaml|Vagrantfile|Chart.yaml',
  '.idea/|.project|nbproject/',
  'project.godot|*.uproject|*.yyp|ProjectSettings/ProjectVersion.txt|platformio.ini|*.ino|*.kicad_pro',
  // These refer to the sound and video files around them by path.
  '*.prproj|*.aep|*.kdenlive|*.veg|*.rpp|*.flp|*.bwproject|*.sesx',
];

export const PROJECTS: SignRow[] = rowsOf('project', 'project')(
  ITS_NAME,
  ...MARKERS.flatMap((markers) => markers.split('|')).map((marker) => holding(marker)),
  holding('requirements.txt', '*.py|*.ipynb|*/pyvenv.cfg'),
  holding('ProjectSettings/', 'Assets/'),
  holding('DESCRIPTION', 'NAMESPACE'),
);
