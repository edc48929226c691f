import { named, rowsOf, type SignRow } from './row';

const output = rowsOf('artefact', 'build folder');
const installed = rowsOf('artefact', 'package folder');
const environment = rowsOf('artefact', 'Python environment');

const GRADLE = 'build.gradle|build.gradle.kts|settings.gradle|settings.gradle.kts';
const PYTHON_TOOLS = '.pytest_cache|.mypy_cache|.ruff_cache';

/**
 * What a build or an install makes again. These are offered for removal, so in doubt a folder is left out. A name that
 * people use too, such as `target` or `build`, needs evidence inside as well as beside.
 */
export const ARTEFACTS: SignRow[] = [
  installed(
    'npm',
    { named: 'node_modules', beside: ['package.json'] },
    named('node_modules', '.package-lock.json|.modules.yaml|.yarn-integrity|.yarn-state.yml'),
  ),
  output('Node.js', { named: '.next|.nuxt|.svelte-kit|.angular|.turbo|.parcel-cache', beside: ['package.json'] }),
  output('Cargo', named('target', 'CACHEDIR.TAG'), {
    ...named('target', '.rustc_info.json|debug/|release/'),
    beside: ['Cargo.toml'],
  }),
  output('Maven', {
    ...named('target', 'classes/|test-classes/|maven-*/|generated-sources/|surefire-reports/|*.jar|*.war'),
    beside: ['pom.xml'],
  }),
  output('sbt', { ...named('target', 'scala-*/|streams/|global-logging/|classes/'), beside: ['build.sbt'] }),
  output('Python', named(PYTHON_TOOLS, 'CACHEDIR.TAG'), named('__pycache__', '*.pyc'), {
    named: `__pycache__|${PYTHON_TOOLS}|.tox|.nox`,
    beside: ['*.py|pyproject.toml|setup.cfg|tox.ini'],
  }),
  environment('Python', { ...named('*env*', 'pyvenv.cfg'), lacks: '*.py|*.ipynb|pyproject.toml|requirements.txt|src' }),
  output(
    'Gradle',
    { named: '.gradle', beside: [GRADLE], lacks: `${GRADLE}|gradle.properties|*.sh` },
    {
      ...named('build', 'classes/|libs/|tmp/|intermediates/|generated/|outputs/|kotlin/|reports/|test-results/'),
      beside: [GRADLE],
      lacks: `${GRADLE}|gradle.properties|*.sh`,
    },
  ),
  output('.NET', {
    ...named('bin|obj', 'Debug/|Release/|x64/|x86/|project.assets.json|*.dll'),
    beside: ['*.csproj|*.fsproj|*.vbproj'],
    lacks: '*.sh|*.ps1|*.py|*.obj',
  }),
  output(
    'CMake',
    {
      ...named(
        'build|Build|build-*|build_*|build.*|*-build|*_build|*.build|cmake-build-*|out|debug|Debug|release|Release',
        'CMakeCache.txt',
      ),
      lacks: 'CMakeLists.txt',
    },
    { holds: ['CMakeCache.txt'], beside: ['CMakeLists.txt'], lacks: 'CMakeLists.txt|*.c|*.cc|*.cpp|*.h|*.hpp|*.md' },
  ),
  output('Swift', { named: '.build', beside: ['Package.swift'] }),
  output(
    'Dart',
    { named: '.dart_tool', beside: ['pubspec.yaml'], lacks: '*.dart|*.sh' },
    {
      ...named('build', '.last_build_id|flutter_assets/|native_assets/|*.dill|app/|ios/|web/|macos/|linux/|windows/'),
      beside: ['pubspec.yaml'],
      lacks: '*.dart|*.sh',
    },
  ),
  output('Mix', { ...named('_build', 'dev/|test/|prod/'), beside: ['mix.exs'] }),
  installed('Mix', { ...named('deps', '*/mix.exs|*/.hex|*/rebar.config'), beside: ['mix.exs'] }),
  output('Zig', { named: '.zig-cache|zig-cache|zig-out', beside: ['build.zig'] }),
  installed('Terraform', { named: '.terraform', beside: ['*.tf|*.tf.json'] }),
  output('Haskell', { named: '.stack-work|dist-newstyle', beside: ['stack.yaml|cabal.project|*.cabal'] }),
  output('Unity', {
    ...named('Library', 'ArtifactDB|SourceAssetDB|PackageCache/|ScriptAssemblies/|ShaderCache/|assetDatabase3'),
    beside: ['Assets', 'ProjectSettings'],
  }),
].flat();
