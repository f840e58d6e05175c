import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { join } from 'node:path';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { entryPointsOf } from '../../config/entry-points.js';
import { PACKAGES, Project, repo } from '../user/project.js';

const entryPoints = entryPointsOf(...PACKAGES);
const declarationsOf = ({ folder, output }) => join(folder, `dist/${output}.d.ts`);
const { folder } = new Project();

function configOf(entryPoint): ExtractorConfig {
  const projectFolder = entryPoint.folder;
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      newlineKind: 'lf',
      mainEntryPointFilePath: declarationsOf(entryPoint),
      compiler: {
        overrideTsconfig: {
          files: entryPoints.map(declarationsOf),
          compilerOptions: {
            target: 'es2022',
            module: 'node16',
            strict: true,
            types: [],
            skipLibCheck: true,
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: folder,
        // A type that users meet without its name being exported is a promise all the same.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: 'none' } } },
    },
  });
}

const compilerState = CompilerState.create(configOf(entryPoints[0]));

function reportOf(entryPoint): string {
  Extractor.invoke(configOf(entryPoint), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => (message.handled = true),
  });
  return readFileSync(join(folder, 'report.api.md'), 'utf8');
}

it.each(entryPoints)(
  'the API report of $name is current (`pnpm api` rewrites it)',
  async (entryPoint) => {
    const report = reportOf(entryPoint);
    expect(report.replace(/\/\/.*/g, '')).not.toMatch(/[:<|,=] ?any\b/);
    // The suffix marks a second copy of a type, which happens when two imports name it differently.
    expect(report).not.toMatch(/^(type|const|interface) \w+_2\b/m);
    await expect(report).toMatchFileSnapshot(
      join(repo, `api/${entryPoint.name.replace('/', '-')}.api.md`),
    );
  },
);
